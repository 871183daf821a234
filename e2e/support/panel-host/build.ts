import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildHostPage } from '@remora/viewer/build';

const FOLDERS = ['e2e/support/panel-host', 'viewer/page/host', 'viewer/page/icons', 'grafana-plugin/build'];
const FILES = ['grafana-plugin/package.json', 'viewer/page/index.html', 'grafana-plugin/app/contract.ts'];

const LEFT_OUT = ['', '/lib/generate/moment', '/lib/locale/en_US', '/assets/index.css'].map((it) => `rc-picker${it}`);

/** Grafana 12.3's packages, on the dependencies of the current ones. Some of those have been renamed since. */
const OLDEST_GRAFANA = Object.fromEntries([
  ...['data', 'runtime', 'ui'].map((name) => [`@grafana/${name}`, `@grafana-oldest/${name}`]),
  ...['cascader', 'drawer', 'slider', 'tooltip'].map((name) => [`rc-${name}`, `@rc-component/${name}`]),
  ...LEFT_OUT.map((name) => [name, './e2e/support/panel-host/left-out.ts']),
]);

/** The folder of the test page, built once for each set of packages and state of its sources. */
export async function builtPanelHost(react: 18 | 19, grafana?: 'oldest'): Promise<string> {
  const sources = [...FILES, ...FOLDERS.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))];
  const hash = sources.reduce((sum, file) => sum.update(readFileSync(file)), createHash('sha256')).digest('hex');
  const folder = join('.cache', 'panel-host', `react-${react}-${grafana ?? 'current'}-${hash.slice(0, 12)}`);
  if (existsSync(folder)) return folder;

  // Another test process may be building the same page, so it appears whole or not at all.
  const draft = `${folder}.${process.pid}`;
  const alias = react === 19 ? { react: 'react-19', 'react-dom': 'react-dom-19' } : undefined;
  await buildHostPage('e2e/support/panel-host/main.tsx', draft, { ...alias, ...(grafana && OLDEST_GRAFANA) });
  if (existsSync(folder)) rmSync(draft, { recursive: true });
  else renameSync(draft, folder);
  return folder;
}
