import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { UserError } from '@remora/core/user-error';
import { distPath } from '../dist-path';
import { notOurs } from './ensure-object';
import { fingerprint, UNMADE_ID, type Run } from './run';

export const TEMPLATES = [
  'node',
  'station',
  'client',
  'surveys',
  'battery-volts',
  'battery-percent',
  'battery-status',
  'battery-voltage',
] as const;

/** The name of a file in provisioning/zabbix. */
export type TemplateFile = (typeof TEMPLATES)[number];
export type TemplateIds = Record<TemplateFile, string>;

interface Template {
  uuid: string;
  description: string;
}

interface Macro {
  macro: string;
}

interface TemplateExport {
  zabbix_export: { templates: [Template & { template: string; macros: Macro[] }] };
}

type Installed = Template & { templateid: string; host: string; macros: Macro[] };

/** Read once: the agent comes here with every new device. */
let templateExports: TemplateExport[] | undefined;

/** The file with its revision in the description, by which a later run knows that it need not import again. */
function readTemplate(file: TemplateFile): TemplateExport {
  const text = readFileSync(distPath('provisioning', 'zabbix', `${file}.yaml`), 'utf8');
  const content = parse(text) as TemplateExport;
  content.zabbix_export.templates[0].description += ` Revision ${fingerprint(JSON.stringify(content))}.`;
  return content;
}

function importRules(run: Run): object {
  const create = { createMissing: true };
  const update = { ...create, updateExisting: true };
  // Nothing is deleted: an operator may have added items or triggers, and a deleted item takes its history along.
  return {
    [run.version.atLeast(6, 2) ? 'template_groups' : 'groups']: create,
    // Updating the template itself would replace its macros, tags and groups. Its items are imported all the same.
    templates: create,
    items: update,
    triggers: update,
    valueMaps: update,
  };
}

/** The revision is written last, so that an upgrade that was interrupted is made again. */
async function importTemplate(run: Run, content: TemplateExport, present: Installed | undefined): Promise<void> {
  const { description, macros } = content.zabbix_export.templates[0];
  await run.api.call('configuration.import', {
    format: 'json',
    source: JSON.stringify(content),
    rules: importRules(run),
  });
  if (!present) return;
  const { templateid } = present;
  const missing = macros.filter(({ macro }) => !present.macros.some((other) => other.macro === macro));
  if (missing.length > 0)
    await run.api.call(
      'usermacro.create',
      missing.map((macro) => ({ ...macro, hostid: templateid })),
    );
  await run.api.call('template.update', { templateid, description });
}

function checkReplaceable(installed: Installed, template: Template): void {
  if (installed.uuid !== template.uuid) throw notOurs('Zabbix template', installed.host);
  const format = ({ description }: Template): number => Number(/Format (\d+)\./.exec(description)?.[1] ?? 0);
  if (format(installed) > format(template)) {
    throw new UserError(`The Zabbix template "${installed.host}" comes from a newer Remora. Upgrade this one.`);
  }
}

/** Imports the templates that are missing and, if `upgrade` is set, those of another revision. */
export async function ensureTemplates(run: Run, { upgrade }: { upgrade: boolean }): Promise<TemplateIds> {
  const exports = (templateExports ??= TEMPLATES.map(readTemplate));
  const names = exports.map((content) => content.zabbix_export.templates[0].template);
  const query = { output: ['templateid', 'host', 'uuid', 'description'], selectMacros: ['macro'] };
  const fetchInstalled = async (): Promise<Map<string, Installed>> => {
    const found = await run.api.call<Installed[]>('template.get', { ...query, filter: { host: names } });
    return new Map(found.map((template) => [template.host, template]));
  };

  let installed = await fetchInstalled();
  const stale = exports.filter(({ zabbix_export: { templates } }) => {
    const present = installed.get(templates[0].template);
    if (present) checkReplaceable(present, templates[0]);
    return !present || (upgrade && present.description !== templates[0].description);
  });
  for (const content of stale) {
    const name = content.zabbix_export.templates[0].template;
    await run.apply({ action: installed.has(name) ? 'update' : 'create', kind: 'template', name }, () =>
      importTemplate(run, content, installed.get(name)),
    );
  }
  if (stale.length > 0) installed = await fetchInstalled();
  const ids = TEMPLATES.map((file, at) => [file, installed.get(names[at])?.templateid ?? UNMADE_ID]);
  return Object.fromEntries(ids) as TemplateIds;
}
