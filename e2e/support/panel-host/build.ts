import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildHostPage } from '@remora/viewer/build';

const FOLDERS = ['e2e/support/panel-host', 'viewer/page/host', 'viewer/page/icons', 'grafana-plugin/build'];
const FILES = ['grafana-plugin/package.json', 'viewer/page/index.html', 'grafana-plugin/app/contract.ts'];

/** The folder of the test page, built once for each React version and state of its sources. */
export async function builtPanelHost(react: 18 | 19): Promise<string> {
  const sources = [...FILES, ...FOLDERS.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))];
  const hash = sources.reduce((sum, file) => sum.update(readFileSync(file)), createHash('sha256')).digest('hex');
  const folder = join('.cache', 'panel-host', `react-${react}-${hash.slice(0, 12)}`);
  if (existsSync(folder)) return folder;

  // Another test process may be building the same page, so it appears whole or not at all.
  const draft = `${folder}.${process.pid}`;
  const alias = react === 19 ? { react: 'react-19', 'react-dom': 'react-dom-19' } : undefined;
  await buildHostPage('e2e/support/panel-host/main.tsx', draft, alias);
  if (existsSync(folder)) rmSync(draft, { recursive: true });
  else renameSync(draft, folder);
  return folder;
}
