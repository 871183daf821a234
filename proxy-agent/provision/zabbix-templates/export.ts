import { createHash } from 'node:crypto';
import { exportDashboard, exportGraph } from './export-screens';
import { FIRST_UUIDS } from './first-uuids';
import { LONG_HISTORY, type Item, type Macro, type Template, type Trigger } from './template';

/** A Remora refuses to replace a template of a higher format than its own. */
export const TEMPLATE_FORMAT = 2;

export const TEMPLATE_GROUP = { uuid: '3d5a8ca4fd774d3ca896a69527f7a901', name: 'Templates/Remora' };

const TAGS = [
  { tag: 'class', value: 'network' },
  { tag: 'target', value: 'remora' },
];

const HISTORY = '{$REMORA.HISTORY}';
const ALLOWED_HOSTS = '{$REMORA.ALLOWED_HOSTS}';

export interface ExportedTemplate {
  uuid: string;
  template: string;
  description: string;
  tags: { tag: string; value: string }[];
  macros: Macro[];
}

export interface TemplateExport {
  zabbix_export: { templates: [ExportedTemplate] };
}

const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

/** Zabbix insists on the version and variant digits of a random uuid. */
function uuidOf({ name }: Template, part: string): string {
  const hex = sha256(`${name}/${part}`);
  return FIRST_UUIDS[name]?.[part] ?? `${hex.slice(0, 12)}4${hex.slice(13, 16)}8${hex.slice(17, 32)}`;
}

function macrosOf({ items, macros = [] }: Template): Macro[] {
  const long = { macro: LONG_HISTORY, value: '400d', description: 'How long hourly roll-ups and causes are kept.' };
  return [
    { macro: ALLOWED_HOSTS, value: '0.0.0.0/0,::/0', description: 'Addresses that may send values.' },
    { macro: HISTORY, value: '14d', description: 'How long single values are kept. An older backlog is not stored.' },
    ...(items.some(({ history }) => history === LONG_HISTORY) ? [long] : []),
    ...macros,
  ];
}

function exportItem({ key, name, description, type, master, history = HISTORY, ...item }: Item): object {
  const hasTrends = item.hasTrends ?? (type !== 'CHAR' && type !== 'TEXT');
  return {
    name,
    type: master ? 'DEPENDENT' : 'TRAP',
    key,
    delay: '0',
    history,
    trends: hasTrends ? '365d' : '0',
    value_type: type ?? 'FLOAT',
    units: item.units,
    description,
    valuemap: item.valueMap && { name: item.valueMap.name },
    preprocessing: item.steps,
    ...(master ? { master_item: { key: master } } : { allowed_hosts: ALLOWED_HOSTS }),
    tags: [{ tag: 'component', value: item.component }],
  };
}

function expressionsOf(template: Template, { name, item, opens, recovers }: Trigger): object {
  const filled = (expression?: string): string | undefined =>
    expression?.replaceAll('ITEM', `/${template.name}/${item}`);
  return { name, expression: filled(opens), recovery_expression: filled(recovers) };
}

function exportTrigger(template: Template, trigger: Trigger): object {
  const master = template.triggers?.find(({ name }) => name === trigger.dependsOn);
  return {
    ...expressionsOf(template, trigger),
    recovery_mode: trigger.recovers ? 'RECOVERY_EXPRESSION' : 'EXPRESSION',
    event_name: trigger.problemName,
    opdata: trigger.operationalData,
    priority: trigger.priority,
    description: trigger.advice,
    manual_close: 'YES',
    dependencies: master && [expressionsOf(template, master)],
    tags: [
      { tag: 'scope', value: trigger.scope },
      { tag: 'alarm', value: trigger.alarm },
    ],
  };
}

/**
 * The template in Zabbix 6.0's export format, which later servers convert. Its description ends with a revision, by
 * which provisioning knows that it need not import again.
 */
export function exportTemplate(template: Template): TemplateExport {
  const { name, items, triggers, graphs, dashboard } = template;
  const uuid = (part: string): { uuid: string } => ({ uuid: uuidOf(template, part) });
  const valueMaps = items.flatMap(({ valueMap }) => valueMap ?? []);
  const exported = {
    ...uuid('template'),
    template: name,
    name,
    description: `${template.description} Format ${TEMPLATE_FORMAT}.`,
    groups: [{ name: TEMPLATE_GROUP.name }],
    items: items.map((item) => ({ ...uuid(`item ${item.key}`), ...exportItem(item) })),
    tags: TAGS,
    macros: macrosOf(template),
    dashboards: dashboard && [{ ...uuid('dashboard'), ...exportDashboard(template, dashboard) }],
    valuemaps: valueMaps.map((map) => ({
      ...uuid(`valuemap ${map.name}`),
      name: map.name,
      mappings: Object.entries(map.names).map(([value, newvalue]) => ({ value, newvalue })),
    })),
  };
  const content = {
    version: '6.0',
    groups: [TEMPLATE_GROUP],
    templates: [exported] as [ExportedTemplate],
    triggers: triggers?.map((trigger) => ({ ...uuid(`trigger ${trigger.name}`), ...exportTrigger(template, trigger) })),
    graphs: graphs?.map((graph) => ({ ...uuid(`graph ${graph.name}`), ...exportGraph(template, graph) })),
  };
  exported.description += ` Revision ${sha256(JSON.stringify(content)).slice(0, 16)}.`;
  return { zabbix_export: content };
}
