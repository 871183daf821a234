import { DAY_MS, HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { seededRandom } from '@remora/core/random';
import { readNewestFirst } from './newest-first';
import type { HistorySource } from './source';
import { bytesOf, historyOf, periodic } from './testing/memory-source';

const END_MS = Date.UTC(2026, 5, 1) + 999;
const value = 'x'.repeat(1000);

/** Reads items that have these times, newest first. */
async function read(timesOf: number[][], rangeMs: number, bytes: number) {
  const { history, sent } = historyOf((itemId, fromMs, toMs) =>
    timesOf[Number(itemId)].filter((at) => at >= fromMs && at <= toMs).map((timeMs) => ({ itemId, timeMs, value })),
  );
  const request = { itemIds: Object.keys(timesOf), type: 'text' as const, fromMs: END_MS + 1 - rangeMs, toMs: END_MS };
  const answer = await readNewestFirst({ history } as HistorySource, request, { bytes, lookBackMs: 3 * HOUR_MS });
  const found = new Map(answer.histories.map(({ itemId, times }) => [Number(itemId), times.toReversed()]));
  return { ...answer, ...sent, found: timesOf.map((_, item) => found.get(item) ?? []) };
}

const every = (everyMs: number, count: number, endMs = END_MS, offsetMs = 0) =>
  periodic(everyMs, offsetMs, 0, endMs, count);

test('a range that fits the budget is read whole, in one request', async () => {
  const times = Array(20).fill(every(MINUTE_MS, 30));
  const { found, completeFromMs, requests } = await read(times, 10 * MINUTE_MS, 4e6);
  expect([found, completeFromMs, requests]).toEqual([Array(20).fill(every(MINUTE_MS, 10)), undefined, 1]);
});

test('an item that is quiet in the range gives its latest value, if that is recent enough', async () => {
  const times = [every(MINUTE_MS, 5), every(MINUTE_MS, 50, END_MS - 2 * HOUR_MS), every(MINUTE_MS, 5, END_MS - DAY_MS)];
  expect((await read(times, 10 * MINUTE_MS, 4e6)).found).toEqual([times[0], [times[1][0]], []]);
});

test('a network too large for the budget gives each latest value, at little more than their cost', async () => {
  const polled = Array(1000).fill(every(MINUTE_MS, 70));
  const hourly = Array.from({ length: 1000 }, (_, at) => every(HOUR_MS, 3, END_MS, at * 3600));
  const { found, bytes, completeFromMs, requests } = await read([...polled, ...hourly], 30 * DAY_MS, 1e6);
  expect(found).toEqual([...polled, ...hourly].map(([latest]) => [latest]));
  expect(completeFromMs).toBe(END_MS);
  expect(bytes).toBeLessThan(1.1 * 2000 * bytesOf({ value }));
  expect(requests).toBeLessThan(16);
});

test.each(Array.from({ length: 40 }, (_, seed) => seed + 1))(
  'whatever the rhythms, all after completeFromMs is there once, within the budget (seed %d)',
  async (seed) => {
    const random = seededRandom(seed);
    const pick = <T>(choices: T[]) => choices[random.integer(choices.length)];
    const inStep = random.chance(0.5);
    const times = Array.from({ length: pick([1, 7, 60, 250]) }, () => {
      const everyMs = pick([5000, MINUTE_MS, 5 * MINUTE_MS, HOUR_MS]);
      return every(everyMs, 200, END_MS - pick([0, 0, 0, HOUR_MS]), inStep ? 0 : random.integer(everyMs));
    });
    const [rangeMs, budget] = [pick([10 * MINUTE_MS, 6 * HOUR_MS, 30 * DAY_MS]), pick([0.5e6, 1e6, 4e6])];
    const { found, bytes, completeFromMs = END_MS + 1 - rangeMs } = await read(times, rangeMs, budget);
    const expected = times.map((all) => all.filter((timeMs, at) => at === 0 || timeMs >= completeFromMs));
    expect(found.map(String)).toEqual(expected.map(String));
    expect(bytes).toBeLessThan(1.1 * budget);
  },
);
