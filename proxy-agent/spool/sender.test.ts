import fc from 'fast-check';
import { MINUTE_MS } from '@remora/core/durations';
import { waitFor } from '../../e2e/support/wait';
import { zabbixSchema } from '../config/zabbix';
import { sendValues } from '../zabbix/send-values';
import { serveRequests, startFakeTrapper } from '../zabbix/testing/fake-trapper';
import { findRefused } from '../zabbix/find-refused';
import { Router } from '../zabbix/router';
import { summarizeSpool, withSpool } from './inspect';
import type { Spool } from './spool';
import { counting, series, useSpools } from './testing/spools';
import { readTotals } from './totals';

// What a real server cannot be made to do on cue, or in a test's time. See e2e/delivery for the rest.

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

it('delivers a whole backlog over a link that keeps failing', async () => {
  const spool = spools.open({ zabbix: { trapper: a.address } });
  for (let from = 0; from < 2000; from += 500) spool.commit(series('h', 500, from));
  // The first request fails, and so does the one after every batch.
  a.failuresToCome = 1;
  a.takes = ({ value }) => {
    if (value !== undefined) a.failuresToCome = 1;
    return true;
  };
  await waitFor('all values', () => a.stored.length === 2000);
  expect(a.duplicates).toBeGreaterThan(0);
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

  it('is found although an unknown host leads every request', async () => {
    ownerOf = () => b;
    spools.open({ zabbix: { trapper: a.address } }).commit([...series('unknown', 1), ...round(2)]);
    await waitFor('the known hosts', () => b.stored.length === 2 * hosts.length);
  });

  describe('over a long time', () => {
    let skippedMs: number;
    beforeEach(() => {
      const now = performance.now.bind(performance);
      skippedMs = 0;
      jest.spyOn(performance, 'now').mockImplementation(() => now() + skippedMs);
    });
    afterEach(() => jest.restoreAllMocks());

    let count: number;
    beforeEach(() => void (count = 0));
    /** Lets the minutes pass, then sends one value of h1. */
    async function sendAfter(minutes: number, spool: Spool) {
      skippedMs += minutes * MINUTE_MS;
      spool.commit(series('h1', 1, count++));
      await drained(spool);
    }
    const kept = () => withSpool(spools.stateDir, 'ro', (database) => readTotals(database).sent.count);
    const open = () => spools.open({ zabbix: { trapper: a.address, proxyGroup: 'east' } });

    /** Like the real one, it takes its hosts whatever the server has decided, but for one reset in each period. */
    function cutOff(member: Fake, periodMs: number) {
      let lastResetAt = performance.now();
      member.redirectOf = () => {
        if (performance.now() - lastResetAt < periodMs) return undefined;
        lastResetAt = performance.now();
        return { reset: true };
      };
    }

    it('keeps all that a cut-off member took, and sends it only once the host moves', async () => {
      const spool = open();
      await sendAfter(0, spool);
      cutOff(b, 15 * MINUTE_MS);
      for (let step = 0; step < 12; step++) await sendAfter(5, spool);
      expect([b.valuesOf('h1'), b.duplicates]).toEqual([counting(13), 0]);
      expect(spools.messages()).toMatch(/cut off/);

      ownerOf = () => a;
      await sendAfter(1, spool);
      await waitFor('the resend', () => a.stored.length === 14);
      expect(a.valuesOf('h1')).toEqual(counting(14));
      for (let step = 0; step < 5; step++) await sendAfter(5, spool);
      expect([a.valuesOf('h1'), a.duplicates]).toEqual([counting(19), 0]);
    });

    it('keeps all that a member took while another claims its host, though nothing shows which is cut off', async () => {
      ownerOf = () => b;
      a.redirectOf = () => undefined;
      const spool = spools.open({ zabbix: { trapper: a.address, standby: [b.address], proxyGroup: 'east' } });
      for (let step = 0; step < 8; step++) await sendAfter(5, spool);
      expect(spools.messages()).toMatch(/cut off/);
      a.redirectOf = () => ({ address: b.address });
      await sendAfter(1, spool);
      await waitFor('the resend', () => b.stored.length === 9);
      expect(b.valuesOf('h1')).toEqual(counting(9));
    });

    it('lets go of the values once the member is back with its host', async () => {
      const spool = open();
      cutOff(b, MINUTE_MS);
      await sendAfter(2, spool);
      b.redirectOf = () => undefined;
      await sendAfter(21, spool);
      expect([kept(), b.duplicates]).toEqual([1, 0]);
    });

    it('resends for a host that moved just after its only value', async () => {
      const spool = open();
      await sendAfter(0, spool);
      spool.commit(series('h4', 1));
      await drained(spool);
      ownerOf = (host) => (host === 'h4' ? c : b);
      await sendAfter(11, spool);
      await waitFor('the resend', () => c.valuesOf('h4').length === 1);
    });

    it('resends even what was sent too often for a mere suspicion', async () => {
      const spool = open();
      await sendAfter(0, spool);
      for (let failure = 0; failure < 4; failure++) {
        b.failuresToCome = 1;
        await sendAfter(0.1, spool);
      }
      ownerOf = () => c;
      await sendAfter(0.1, spool);
      await waitFor('the resend', () => c.stored.length === 6);
      expect(c.valuesOf('h1')).toEqual(counting(6));
    });

    it('is no place for values that have no spool, while it is cut off', async () => {
      cutOff(b, MINUTE_MS);
      skippedMs += MINUTE_MS;
      const sending = sendValues(zabbixSchema.parse({ trapper: a.address }), series('h1', 1));
      await expect(sending).rejects.toThrow(/is cut off from the Zabbix server/);
    });
  });

  it('gets its values while a member that has none of the hosts never answers', async () => {
    let asked = 0;
    const mute = await serveRequests(() => asked++);
    const zabbix = { trapper: a.address, standby: [mute.address], proxyGroup: 'east', timeout: '1h' };
    const spool = spools.open({ zabbix });
    spool.commit(series('h0', 1));
    await waitFor('the question', () => asked > 0);
    spool.commit(series('h0', 1, 1));
    await waitFor('the next value', () => a.stored.length === 2).finally(mute.close);
  });

  it('is not followed round a loop', async () => {
    a.redirectOf = () => ({ address: b.address });
    b.redirectOf = () => ({ address: a.address });
    const sending = sendValues(zabbixSchema.parse({ trapper: a.address }), series('h1', 1), { waitMs: 0 });
    await expect(sending).rejects.toThrow(/refuses item k of host h1/);
    expect(a.requests + b.requests).toBe(4);
  });
});
