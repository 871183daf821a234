import { UserError } from '@remora/core/user-error';
import { version } from '../../package.json';
import { notOurs } from './ensure-object';
import { UNMADE_ID, type Run } from './run';
import type { Tag } from './tags';
import { TEMPLATE_SOURCES } from './zabbix-templates/all';
import { exportTemplate, TEMPLATE_FORMAT, type ExportedTemplate, type TemplateExport } from './zabbix-templates/export';

/** The name of a file in provisioning/zabbix. */
export type TemplateFile = keyof typeof TEMPLATE_SOURCES;
export type TemplateIds = Record<TemplateFile, string>;

export const TEMPLATES = Object.keys(TEMPLATE_SOURCES) as TemplateFile[];

interface Installed {
  templateid: string;
  host: string;
  uuid: string;
  description: string;
  macros: { macro: string }[];
  tags: Tag[];
}

/** Made once: the agent comes here with every new device. */
let templateExports: TemplateExport[] | undefined;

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
    graphs: update,
    templateDashboards: update,
    valueMaps: update,
  };
}

async function fetchInstalled(run: Run, names: string[]): Promise<Map<string, Installed>> {
  const found = await run.api.call<Installed[]>('template.get', {
    output: ['templateid', 'host', 'uuid', 'description'],
    selectMacros: ['macro'],
    selectTags: ['tag', 'value'],
    filter: { host: names },
  });
  return new Map(found.map((template) => [template.host, template]));
}

/** The revision is written last, so that an upgrade that was interrupted is made again. */
async function importTemplate(run: Run, content: TemplateExport): Promise<void> {
  const { template: name, description, macros, tags } = content.zabbix_export.templates[0];
  await run.api.call('configuration.import', {
    format: 'json',
    source: JSON.stringify(content),
    rules: importRules(run),
  });
  const [installed] = (await fetchInstalled(run, [name])).values();
  const { templateid } = installed;
  const missing = macros.filter(({ macro }) => !installed.macros.some((other) => other.macro === macro));
  if (missing.length > 0)
    await run.api.call(
      'usermacro.create',
      missing.map((macro) => ({ ...macro, hostid: templateid })),
    );
  await run.api.call('template.update', {
    templateid,
    description,
    tags: [...installed.tags, ...tags.filter(({ tag }) => !installed.tags.some((other) => other.tag === tag))],
    // The files are in 6.0's format, which has no vendor.
    ...(run.version.atLeast(6, 4) && { vendor_name: 'Remora', vendor_version: version }),
  });
}

function checkReplaceable(installed: Installed, template: ExportedTemplate): void {
  if (installed.uuid !== template.uuid) throw notOurs('Zabbix template', installed.host);
  if (Number(/Format (\d+)\./.exec(installed.description)?.[1]) > TEMPLATE_FORMAT) {
    throw new UserError(`The Zabbix template "${installed.host}" comes from a newer Remora. Upgrade this one.`);
  }
}

/** Imports the templates that are missing and, if `upgrade` is set, those of another revision. */
export async function ensureTemplates(run: Run, { upgrade }: { upgrade: boolean }): Promise<TemplateIds> {
  const exports = (templateExports ??= Object.values(TEMPLATE_SOURCES).map(exportTemplate));
  const names = exports.map((content) => content.zabbix_export.templates[0].template);

  let installed = await fetchInstalled(run, names);
  const stale = exports.filter(({ zabbix_export: { templates } }) => {
    const present = installed.get(templates[0].template);
    if (present) checkReplaceable(present, templates[0]);
    return !present || (upgrade && present.description !== templates[0].description);
  });
  for (const content of stale) {
    const name = content.zabbix_export.templates[0].template;
    await run.apply({ action: installed.has(name) ? 'update' : 'create', kind: 'template', name }, () =>
      importTemplate(run, content),
    );
  }
  if (stale.length > 0) installed = await fetchInstalled(run, names);
  const ids = TEMPLATES.map((file, at) => [file, installed.get(names[at])?.templateid ?? UNMADE_ID]);
  return Object.fromEntries(ids) as TemplateIds;
}
