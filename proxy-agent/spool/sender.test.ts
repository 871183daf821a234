import fc from 'fast-check';
import { waitFor } from '../../e2e/support/wait';
import { zabbixSchema } from '../config/zabbix';
import { sendValues } from '../zabbix/send-values';
import { startFakeTrapper } from '../zabbix/testing/fake-trapper';
import { findRefused } from '../zabbix/find-refused';
import { Router } from '../zabbix/router';
import { summarizeSpool } from './inspect';
import type { Spool } from './spool';
import { counting, series, useSpools } from './testing/spools';

// What only Zabbix 7 does, and what a real server cannot be made to do on cue. See e2e/delivery for the rest.

type Fake = Awaited<ReturnType<typeof startFakeTrapper>>;

let a: Fake, b: Fake, c: Fake;
beforeEach(async () => {
  [a, b, c] = await Promise.all([startFakeTrapper(), startFakeTrapper(), startFakeTrapper()]);
});
const spools = useSpools();
afterEach(() => [a, b, c].forEach((fake) => fake.close()));

const drained = (spool: Spool) => waitFor('the spool to drain', () => spool.status().depth === 0);
const hosts = counting(12).map((at) => `h${at}`);
const round = (count: number, from = 0) =>
  hosts.flatMap((host) => series(host, count, from)).sort((x, y) => x.timeMs - y.timeMs);

it('finds exactly the refused items, storing nothing', async () => {
  const router = new Router(zabbixSchema.parse({ trapper: a.address }));
  const property = fc.asyncProperty(fc.subarray(hosts), async (unknown) => {
    a.takes = ({ host }) => !unknown.includes(host);
    expect((await findRefused(router, round(2))).map(({ host }) => host)).toEqual(unknown);
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
  expect(a.stored).toEqual([]);
});

it('sets aside one bad value of an item that Zabbix otherwise takes', async () => {
  a.takes = ({ value }) => value !== '5';
  const spool = spools.open({ zabbix: { trapper: a.address } });
  spool.commit(series('h', 9));
  await drained(spool);
  expect(a.valuesOf('h')).toEqual(counting(9).filter((value) => value !== '5'));
  expect(summarizeSpool(spools.stateDir).refused).toMatchObject([
    { stage: 'aside', count: 1, cause: expect.stringMatching(/not this value/) },
  ]);
});

it('loses nothing when an item is refused for just one request', async () => {
  let refusals = 3;
  a.takes = ({ host, value }) => host !== 'h1' || value === undefined || refusals-- <= 0;
  const spool = spools.open({ zabbix: { trapper: a.address } });
  spool.commit(round(3));
  await drained(spool);
  for (const host of hosts) expect(a.valuesOf(host)).toEqual(counting(3));
});

describe('a server that keeps no sessions', () => {
  it('gets its latest values again after it was seen down, before newer ones', async () => {
    const spool = spools.open({ zabbix: { trapper: a.address } });
    spool.commit(series('h', 5));
    await drained(spool);
    Object.assign(a, { isDown: true, stored: [] });
    await waitFor('a failed check', () => /wait in the spool/.test(spools.messages()));
    spool.commit(series('h', 5, 5));
    a.isDown = false;
    await waitFor('all values', () => a.stored.length === 10);
    expect(a.valuesOf('h')).toEqual(counting(10));
  });

  it('gets a whole backlog over a link that keeps failing', async () => {
    const spool = spools.open({ zabbix: { trapper: a.address } });
    for (let from = 0; from < 2000; from += 500) spool.commit(series('h', 500, from));
    // After every batch, the next request fails.
    a.takes = ({ value }) => {
      if (value !== undefined) a.failuresToCome = 1;
      return true;
    };
    await waitFor('all values', () => a.stored.length === 2000);
    expect(a.duplicates).toBeGreaterThan(0);
  });

  it('gets them again after time when the agent was not looking', async () => {
    const first = spools.open({ zabbix: { trapper: a.address } });
    first.commit(series('h', 5));
    await first.close();
    expect(a.stored.splice(0)).toHaveLength(5);
    spools.open({ zabbix: { trapper: a.address } });
    await waitFor('the values', () => a.stored.length === 5);
  });
});

it('moves to a standby, and sends it what the failed node may have lost', async () => {
  const spool = spools.open({ zabbix: { trapper: a.address, standby: [b.address] } });
  spool.commit(series('h', 3));
  await drained(spool);
  a.isDown = true;
  spool.commit(series('h', 3, 3));
  await waitFor('all values', () => b.stored.length === 6);
  expect(b.valuesOf('h')).toEqual(counting(6));
});

describe('a proxy group', () => {
  let ownerOf: (host: string) => Fake;
  beforeEach(() => {
    ownerOf = (host) => [a, b, c][Number(host.slice(1)) % 3];
    for (const fake of [a, b, c]) {
      fake.takes = ({ host }) => host !== 'unknown';
      fake.redirectOf = (host) =>
        host === 'unknown' || ownerOf(host) === fake ? undefined : { address: ownerOf(host).address };
    }
  });

  it('gets each host at its own proxy, in order and once, then with no more redirects', async () => {
    const spool = spools.open({ zabbix: { trapper: a.address } });
    spool.commit(round(4));
    await drained(spool);
    const before = b.requests;
    spool.commit(round(4, 4));
    await spool.close();
    for (const host of hosts) expect(ownerOf(host).valuesOf(host)).toEqual(counting(8));
    expect(a.duplicates + b.duplicates + c.duplicates).toBe(0);
    expect(b.requests - before).toBeLessThan(hosts.length / 3);
  });

  it('is found although an unknown host leads every request', async () => {
    ownerOf = () => b;
    spools.open({ zabbix: { trapper: a.address } }).commit([...series('unknown', 1), ...round(2)]);
    await waitFor('the known hosts', () => b.stored.length === 2 * hosts.length);
  });

  it('serves the other hosts while one proxy is down, and follows its hosts when they move', async () => {
    const spool = spools.open({ zabbix: { trapper: a.address } });
    spool.commit(round(2));
    await drained(spool);
    b.isDown = true;
    spool.commit(round(2, 2));
    await waitFor('the other proxies', () => a.valuesOf('h0').length + c.valuesOf('h2').length === 8);
    ownerOf = (host) => (Number(host.slice(1)) % 3 === 0 ? a : c);
    await waitFor('the moved host', () => c.valuesOf('h1').length === 4);
    expect(c.valuesOf('h1')).toEqual(counting(4));
  });

  it('is asked at the configured address again after a reset', async () => {
    ownerOf = () => b;
    const spool = spools.open({ zabbix: { trapper: a.address } });
    spool.commit(series('h1', 2));
    await drained(spool);
    ownerOf = () => a;
    b.redirectOf = () => ({ reset: true });
    spool.commit(series('h1', 2, 2));
    await waitFor('the later values', () => a.valuesOf('h1').includes('3'));
  });

  it('is not followed round a loop', async () => {
    a.redirectOf = () => ({ address: b.address });
    b.redirectOf = () => ({ address: a.address });
    const sending = sendValues(zabbixSchema.parse({ trapper: a.address }), series('h1', 1), { waitMs: 0 });
    await expect(sending).rejects.toThrow(/refuses item k of host h1/);
    expect(a.requests + b.requests).toBe(4);
  });

  it('takes values sent with no spool', async () => {
    await sendValues(zabbixSchema.parse({ trapper: a.address }), round(3));
    for (const host of hosts) expect(ownerOf(host).valuesOf(host)).toEqual(counting(3));
  });
});
