import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * For each parent, its folders from the top down. A folder imports only those after it, so no two import each other.
 * `*` stands for the folders not named, which may not import one another; it comes last where it is left out.
 */
export const IMPORT_ORDER = {
  '.': '* cli viewer fieldwork proxy-agent grafana-plugin core',
  core: 'simulation survey planning coverage psr kriging paths diagnosis alarms report link records render text radio geo',
  'core/survey': 'plan packets columns formats walk',
  fieldwork: 'study survey map gem input',
  'fieldwork/map': 'output figure',
  'grafana-plugin': 'build app dashboards * components data worker',
  'grafana-plugin/link-panel': 'many one charts',
  'grafana-plugin/map-panel': 'ui hooks export map model compute layers options',
  'proxy-agent': 'doctor replay agent sla provision monitor surveys spool zabbix config sources config-fields files',
  'proxy-agent/sources': '* webhook mqtt discovery',
  viewer: 'demo server page protocol',
  'viewer/page': 'dashboard file stand-ins host zabbix',
};

const root = fileURLToPath(new URL('..', import.meta.url));

function foldersIn(parent) {
  return readdirSync(join(root, parent), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
    .map((entry) => entry.name);
}

function zonesIn(parent) {
  const order = (IMPORT_ORDER[parent] ?? '*').split(' ');
  const rankOf = (name) => [name, '*'].map((entry) => order.indexOf(entry)).find((at) => at >= 0) ?? order.length;
  const folders = foldersIn(parent);
  return folders.flatMap((name) => {
    const target = join(parent, name);
    const from = folders.filter((other) => other !== name && rankOf(other) <= rankOf(name));
    const message = order.includes(name)
      ? `${name}/ may import only the folders after it in "${order.join(' ')}" (tooling/import-order.mjs).`
      : `${name}/ has no place of its own under '${parent}' in tooling/import-order.mjs: add it before what it imports.`;
    const zone = { target, from: from.map((other) => join(parent, other)), message };
    const inside = parent !== '.' || order.includes(name) ? zonesIn(target) : [];
    return from.length > 0 ? [zone, ...inside] : inside;
  });
}

/** The order as options of `import-x/no-restricted-paths`. */
export const importZones = () => ({ basePath: root, zones: zonesIn('.') });
