import type { Page } from 'playwright-core';
import { runRemora } from '../support/process';

/** The entries of `released` that `today` lacks. */
export function missing(released: Record<string, string[]>, today: Record<string, string[]>) {
  return Object.entries(released).flatMap(([name, entries]) =>
    entries.filter((entry) => !today[name]?.includes(entry)).map((entry) => `${name}: ${entry}`),
  );
}

/** What `--help` offers, by command: `--flag`, `-f`, `--flag VALUE` where it takes one, and `--flag=choice`. */
export async function offeredFlags(command: string[] = []): Promise<Record<string, string[]>> {
  const { stdout } = await runRemora([...command, '--help']);
  const flags = stdout.split(/\n(?= {2}-|\S)/).flatMap((entry) => {
    const [, short, long, value] = /^ {2}(?:(-\w), )?(--[\w-]+)( [<[])?/.exec(entry) ?? [];
    if (!long) return [];
    const choices = /\(choices:((?:\s+"[^"]*",?)+)/.exec(entry)?.[1].match(/[^\s",]+/g) ?? [];
    return [short ?? [], value ? `${long} VALUE` : long, ...choices.map((choice) => `${long}=${choice}`)].flat();
  });
  const offered = { [['remora', ...command].join(' ')]: flags };
  const names = /\nCommands:\n([^]*?)(\n\n|$)/.exec(stdout)?.[1].match(/(?<=^ {2})[a-z][\w-]*/gm) ?? [];
  for (const name of names.filter((it) => it !== 'help'))
    Object.assign(offered, await offeredFlags([...command, name]));
  return offered;
}

/** Each built panel's options, as `path` and `path=choice`, from a page of the viewer. */
export async function offeredPanelOptions(page: Page): Promise<Record<string, string[]>> {
  await page.locator('[data-testid^="panel "]').first().waitFor();
  return page.evaluate(`(async () => {
    const { PanelOptionsEditorBuilder } = await System.import('@grafana/data');
    const offered = {};
    for (const name of ['map-panel', 'link-panel', 'model-panel']) {
      const { plugin } = await System.import('/public/plugins/remora-radio-app/' + name + '/module.js');
      const builder = new PanelOptionsEditorBuilder();
      plugin.getPanelOptionsSupplier()(builder, { data: [] });
      offered['remora-' + name] = builder.getItems().flatMap(({ path, settings }) =>
        [path, ...(settings?.options ?? []).map(({ value }) => path + '=' + value)]);
    }
    return offered;
  })()`);
}
