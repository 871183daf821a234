import { createHash } from 'node:crypto';
import {
  closeSync,
  cpSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import { ITEMS } from '@remora/core/report/items';
import { waitFor } from '../../e2e/support/wait';
import { startFakeTrapper } from '../zabbix/testing/fake-trapper';
import { Database, spoolPath } from './database';
import { openHistory } from './history';
import { discardSetAside, retrySetAside, summarizeSpool } from './inspect';
import type { Spool } from './spool';
import { counting, series, START_MS, useSpools } from './testing/spools';

let trapper: Awaited<ReturnType<typeof startFakeTrapper>>;
let zabbix: object;
beforeEach(async () => {
  trapper = Object.assign(await startFakeTrapper(), { isDown: true });
  zabbix = { trapper: trapper.address };
});
const spools = useSpools();
afterEach(() => trapper.close());

/** Numbered values that hardly compress. */
const bulky = (count: number, from = 0, key = 'k') =>
  series('h', count, from, key).map((item) => ({
    ...item,
    value: `${item.value} ${createHash('shake256', { outputLength: 300 }).update(`${item.value}`).digest('base64')}`,
  }));

async function drain(spool: Spool) {
  trapper.isDown = false;
  await waitFor('the spool to drain', () => spool.status().depth === 0);
  return trapper.valuesOf('h').map((value) => value.split(' ')[0]);
}

function checkpoint() {
  const database = new Database(spoolPath(spools.stateDir), 'rw');
  database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
  database.close();
}

it('keeps state across a restart, by prefix and in key order', async () => {
  const first = spools.open();
  const many = counting(1200, 1000).map((at): [string, string] => [`node/${at}`, at]);
  first.commit([], [...many.toReversed(), ['nodes', 'other'], ['a/bytes', Uint8Array.of(0, 255)], ['a/gone', '']]);
  first.commit([], [['a/gone', null]]);
  await first.close();
  const second = spools.open();
  expect([...second.readState('node/')]).toEqual(many);
  expect([...second.readState('a/')]).toEqual([['a/bytes', Buffer.of(0, 255)]]);
});

it('does not take an empty state value for a corrupt one', () => {
  const spool = spools.open();
  spool.commit([], [['empty', '']]);
  expect([...spool.readState('')]).toEqual([['empty', '']]);
});

it('refuses a second agent until the first has closed', async () => {
  const first = spools.open();
  expect(() => spools.open()).toThrow(/Another agent is already running/);
  await first.close();
  expect(spools.open().status()).toEqual({ depth: 0, usedPercent: 0, dropped: 0, setAside: 0 });
});

it('refuses a newer format and leaves it as it is', async () => {
  await spools.open().close();
  new Database(spoolPath(spools.stateDir), 'rw').exec('PRAGMA user_version = 99');
  expect(() => spools.open()).toThrow(/format 99, from a newer Remora/);
  expect(() => openHistory(spools.stateDir).items()).toThrow(/format 99/);
});

it('sets aside what Zabbix would garble, and never retries it', async () => {
  const spool = spools.open({ zabbix });
  const [good] = series('h', 1);
  const flaws = [
    { timeMs: NaN },
    { timeMs: 3e12 },
    { value: NaN },
    { value: 'x'.repeat(70_000) },
    { value: 'a\0\ud800' },
  ];
  spool.commit([...flaws.map((flaw) => ({ ...good, ...flaw, key: 'app[x]' })), good]);
  expect(await drain(spool)).toEqual(['0']);
  expect(spool.status().setAside).toBe(5);
  expect(summarizeSpool(spools.stateDir).refused).toHaveLength(4);
  expect(retrySetAside(spools.stateDir, {})).toBe(0);
  expect(discardSetAside(spools.stateDir, { key: 'app[x]' })).toBe(5);
});

it('tells when it has drained, and not while Zabbix is down', async () => {
  const spool = spools.open({ zabbix });
  spool.commit(series('h', 3));
  const storedWhenDrained = spool.drained().then(() => trapper.stored.length);
  await waitFor('a failed request', () => trapper.requests > 0);
  trapper.isDown = false;
  expect(await storedWhenDrained).toBe(3);
});

it('tells when it has drained, although new values never let it run empty', async () => {
  const spool = spools.open({ zabbix });
  let count = 3;
  spool.commit(series('h', count));
  trapper.takes = ({ value }) => {
    if (value !== undefined) spool.commit(series('h', 1, count++));
    return true;
  };
  trapper.isDown = false;
  await spool.drained();
  expect([trapper.valuesOf('h'), spool.status().depth]).toEqual([counting(3), 3]);
  trapper.takes = () => true;
});

describe('the size limit', () => {
  it('drops the oldest values, counts them and says so', async () => {
    const spool = spools.open({ zabbix, spool: { maxSize: '200kB', historySize: '0MB' } });
    for (let from = 0; from < 3000; from += 50) spool.commit(bulky(50, from));
    const { depth, dropped, usedPercent } = spool.status();
    expect(depth + dropped).toBe(3000);
    expect(usedPercent).toBeGreaterThan(90);
    expect(spools.messages()).toMatch(/had to give up values/);
    checkpoint();
    expect(statSync(spoolPath(spools.stateDir)).size).toBeLessThan(350_000);
    expect(await drain(spool)).toEqual(counting(depth, dropped));
  });

  it('gives up refused values before those that Zabbix would take', async () => {
    Object.assign(trapper, { isDown: false, takes: ({ key }: { key: string }) => key === 'k' });
    const spool = spools.open({ zabbix, spool: { maxSize: '200kB' } });
    spool.commit(bulky(300, 0, 'unknown'));
    await waitFor('the refusal', () => summarizeSpool(spools.stateDir).held === 300);
    spool.commit(bulky(500));
    expect(spool.status().dropped).toBeGreaterThan(0);
    await waitFor('the good values', () => trapper.stored.length === 500);
  });
});

describe('a corrupt spool', () => {
  /** A copy, as SQLite would otherwise answer from what this process has cached. */
  async function damaged(damage: (path: string, size: number) => void) {
    const first = spools.open({ zabbix, spool: { historySize: '0MB' } });
    for (let from = 0; from < 2000; from += 20) first.commit(bulky(20, from), [['node', 'window']]);
    await first.close();
    checkpoint();
    const stateDir = join(spools.stateDir, 'copy');
    cpSync(spoolPath(spools.stateDir), spoolPath(stateDir));
    damage(spoolPath(stateDir), statSync(spoolPath(stateDir)).size);
    return stateDir;
  }

  function overwrite(path: string, position: number, length: number) {
    const file = openSync(path, 'r+');
    writeSync(file, Buffer.alloc(length, 0xff), 0, length, position);
    closeSync(file);
  }

  it('is moved aside whole, loudly, and the agent goes on', async () => {
    writeFileSync(spoolPath(spools.stateDir), 'not a database '.repeat(500));
    const spool = spools.open({ zabbix });
    const [{ level, movedTo }] = spools.logged;
    expect(level).toBe(50);
    expect(readFileSync(movedTo as string, 'utf8')).toMatch(/^not a database/);
    expect(spool.status().dropped).toBe(1);
    spool.commit(series('h', 2));
    expect(await drain(spool)).toEqual(['0', '1']);
  });

  it('with a byte changed in the saved state leaves that entry out', async () => {
    const stateDir = await damaged((path) => overwrite(path, readFileSync(path).indexOf('nodewindow') + 5, 1));
    expect([...spools.open({ stateDir }).readState('')]).toEqual([]);
    expect(spools.logged).toMatchObject([{ level: 50, key: 'node' }]);
  });

  it.each<[string, (path: string, size: number) => void, number]>([
    ['pages overwritten', (path, size) => overwrite(path, size >> 1, 20_000), 1800],
    ['a few bytes changed inside a block', (path, size) => overwrite(path, (size & ~0xfff) - 40_000, 8), 1980],
    ['its end cut off', (path, size) => truncateSync(path, size - 80_000), 1700],
  ])('with %s gives up only what cannot be read', async (_, damage, atLeast) => {
    const stateDir = await damaged(damage);
    const spool = spools.open({ zabbix, stateDir });
    const delivered = (await drain(spool)).map(Number);
    expect(delivered.length).toBeGreaterThanOrEqual(atLeast);
    expect(delivered).toEqual(delivered.toSorted((x, y) => x - y));
    expect(spool.status().dropped).toBe(2000 - delivered.length);
    expect([...spool.readState('')]).toEqual([['node', 'window']]);
    expect(readdirSync(stateDir).filter((name) => /corrupt-\w+$/.test(name))).toHaveLength(1);
  });
});

describe('the local history', () => {
  it('is empty before any agent has run, then follows it', () => {
    const history = openHistory(spools.stateDir);
    expect(history.items()).toEqual([]);
    const spool = spools.open();
    spool.commit([
      ...series('b', 9),
      ...series('a', 2, 0, 'y'),
      ...series('a', 2, 0, ITEMS.hourly.key),
      ...series('a', 2),
    ]);
    expect(history.items().map(({ host, key }) => `${host} ${key}`)).toEqual([
      'a k',
      `a ${ITEMS.hourly.key}`,
      'a y',
      'b k',
    ]);
    expect(history.read('b', 'k', START_MS + 2000, START_MS + 4000).map(({ value }) => value)).toEqual(['2', '3', '4']);
    expect(history.read('b', 'k', 0, Infinity, 1)).toEqual([{ timeMs: START_MS + 8000, value: '8' }]);
    expect(spool.status().depth).toBe(0);
  });

  it('keeps within its size, and keeps hourly roll-ups longer than reports', () => {
    const spool = spools.open({ spool: { historySize: '5MB' } });
    for (let hour = 0; hour < 100; hour++)
      spool.commit([...bulky(120, hour * 120), ...bulky(1, hour * 120, ITEMS.hourly.key)]);
    checkpoint();
    expect(statSync(spoolPath(spools.stateDir)).size).toBeLessThan(4.2e6);
    const history = openHistory(spools.stateDir);
    const reports = history.read('h', 'k', 0, Infinity).map(({ value }) => value.split(' ')[0]);
    expect(reports.length).toBeGreaterThan(7000);
    expect(reports).toEqual(counting(reports.length, 12_000 - reports.length));
    expect(history.read('h', ITEMS.hourly.key, 0, Infinity)).toHaveLength(100);
  });
});
