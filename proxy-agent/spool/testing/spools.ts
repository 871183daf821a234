import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pino from 'pino';
import { spoolSchema } from '../../config/spool';
import { zabbixSchema } from '../../config/zabbix';
import type { ItemValue } from '../../zabbix/item-value';
import { openSpool } from '../open-spool';
import type { Spool } from '../spool';

export const START_MS = Math.floor(Date.now() / 1000 - 3600) * 1000;

/** Values `from`, `from + 1`, … of one item, a second apart. */
export const series = (host: string, count: number, from = 0, key = 'k'): ItemValue[] =>
  Array.from({ length: count }, (_, at) => ({ host, key, value: from + at, timeMs: START_MS + (from + at) * 1000 }));

export const counting = (count: number, from = 0) => Array.from({ length: count }, (_, at) => String(from + at));

/** Gives each test a state folder, and closes what it opened there. */
export function useSpools() {
  const opened: Spool[] = [];
  const spools = {
    stateDir: '',
    logged: [] as Record<string, string | number>[],
    open(settings: { zabbix?: object; spool?: object; stateDir?: string } = {}) {
      const log = pino({}, { write: (line) => void spools.logged.push(JSON.parse(line)) });
      const zabbix = settings.zabbix && zabbixSchema.parse(settings.zabbix);
      const stateDir = settings.stateDir ?? spools.stateDir;
      opened.push(openSpool({ stateDir, zabbix, spool: spoolSchema.parse(settings.spool ?? {}) }, log));
      return opened[opened.length - 1];
    },
    messages: () => spools.logged.map(({ msg }) => msg).join('\n'),
  };
  beforeEach(() => {
    // Characters that mean something in the URI that SQLite is given.
    spools.stateDir = mkdtempSync(join(tmpdir(), 'remora #%20?é-'));
    spools.logged = [];
  });
  afterEach(async () => {
    await Promise.all(opened.splice(0).map((spool) => spool.close()));
    rmSync(spools.stateDir, { recursive: true });
  });
  return spools;
}
