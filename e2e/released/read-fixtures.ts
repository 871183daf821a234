import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { openHistory } from '@remora/agent/spool/history';
import { tempFolder } from '../support/process';

/** The files in fixtures/ are the release's own, and never change. */
export const fixture = (name: string) => join(__dirname, 'fixtures', name);

export const readFixture = (name: string) => JSON.parse(readFileSync(fixture(name), 'utf8'));

/** A new folder with the old site's remora.yaml and state, as the release left them. The caller removes it. */
export function releasedFolder() {
  const folder = tempFolder();
  cpSync(fixture('remora.yaml'), join(folder, 'remora.yaml'));
  mkdirSync(join(folder, 'state'));
  writeFileSync(join(folder, 'state/spool.db'), gunzipSync(readFileSync(fixture('spool.db.gz'))));
  for (const name of ['surveys', 'clients']) cpSync(fixture(name), join(folder, 'state', name), { recursive: true });
  return folder;
}

export const timeOf = ({ clock, ns }: { clock?: number; ns?: number }) => clock * 1000 + Math.floor(ns / 1e6);

/** Every item of the local history up to a time, with its values and their digest. */
export function historyOf(stateDir: string, toMs = 2 ** 42) {
  const history = openHistory(stateDir);
  const items = history.items().map(({ host, key }) => {
    const values = history.read(host, key, 0, toMs);
    const text = values.map(({ timeMs, value }) => `${timeMs} ${value}`).join('\n');
    return { host, key, values, digest: createHash('sha256').update(text).digest('hex').slice(0, 16) };
  });
  history.close();
  return items.filter(({ values }) => values.length > 0);
}
