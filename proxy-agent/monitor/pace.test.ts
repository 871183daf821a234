import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { mergeIntervals } from '@remora/core/report/merge';
import { Monitor } from './monitor';
import { lorawanConfig, lost, polledConfig, reply, T0, uplink } from './testing/events';

const minuteOf = (timeMs) => (timeMs - T0) / MINUTE_MS;

/** A round a minute, of which the last is the agent's last. */
function run(config, minutes, eventsIn) {
  const monitor = new Monitor(config);
  monitor.configure(config, T0);
  monitor.record({ kind: 'connection', station: config.stations[0].id, connected: true, timeMs: T0 });
  const rounds = Array.from({ length: minutes }, (_, at) => {
    for (const event of eventsIn(at, T0 + at * MINUTE_MS)) monitor.record(event);
    return monitor.round(T0 + (at + 1) * MINUTE_MS, { isLast: at === minutes - 1 });
  });
  const all = (kind) => rounds.flatMap((round) => round[kind]).filter(({ node }) => node === 'a');
  return { reports: all('reports'), hourly: all('hourly'), readings: all('readings') };
}

const total = (reports) => mergeIntervals(reports.map(({ interval }) => interval));
const minutesOf = (reports) => reports.map(({ time }) => minuteOf(time));

describe('a polled node', () => {
  const polls = (isDead) => (minute, startMs) =>
    Array.from({ length: 60 }, (_, second) => {
      const timeMs = startMs + second * 1000;
      const isLost = isDead(minute) || second === 30;
      return [isLost ? lost('a', timeMs) : reply('a', timeMs, { readings: { soil: minute } }), reply('b', timeMs)];
    }).flat();
  const polled = (report, minutes, isDead = () => false) =>
    run(polledConfig(['a', 'b'], { report }), minutes, polls(isDead));

  test('is reported each round while it is new, then every five minutes, and when the agent stops', () => {
    expect(minutesOf(polled({}, 17).reports)).toEqual([1, 2, 3, 5, 10, 15, 17]);
  });

  test.each([{ every: '60s' }, { idleEvery: '5m' }, { sparse: false }])('is reported each round with %j', (report) => {
    expect(polled(report, 17).reports).toHaveLength(17);
  });

  test('loses no packet, reading, change or roll-up to that', () => {
    const [sparse, dense] = [{}, { sparse: false }].map((report) => polled(report, 128, (at) => at >= 41 && at < 72));
    const changes = ({ reports }) =>
      reports
        .map(({ time, silent, diagnosis, problems }) => ({
          time,
          state: JSON.stringify([silent, diagnosis.cause, problems]),
        }))
        .filter(({ state }, at, all) => state !== all[at - 1]?.state);
    expect(changes(dense).length).toBeGreaterThan(3);
    expect(changes(sparse)).toEqual(changes(dense));
    expect(total(sparse.reports)).toEqual(total(dense.reports));
    expect(sparse.hourly).toEqual(dense.hourly);
    expect(sparse.readings).toEqual(dense.readings);
    expect(sparse.reports.length).toBeLessThan(40);
  });
});

describe('a device', () => {
  const config = lorawanConfig(['a']);
  const every = (period) => (minute, startMs) =>
    minute % period === 3 ? [uplink('a', startMs, (minute - 3) / period)] : [];

  test('that speaks hourly has one report and one roll-up an hour, which add up', () => {
    const { reports, hourly } = run(config, 6 * 60 + 4, every(60));
    const settled = (list) => minutesOf(list).filter((minute) => minute > 2 * 60 + 4);
    expect([settled(reports), settled(hourly)]).toEqual(Array(2).fill([184, 244, 304, 364]));
    expect(total(hourly)).toEqual(total(reports));
    expect(total(hourly).received).toBe(7);
  });

  test("that speaks often has its roll-ups on the clock's hours", () => {
    expect(run(config, 150, every(10)).hourly.map(({ time }) => (time - T0) / HOUR_MS)).toEqual([1, 2]);
  });

  test('that speaks seldom is still reported every 70 minutes', () => {
    const minutes = minutesOf(run(config, 20 * 60, every(6 * 60)).reports);
    expect(Math.max(...minutes.slice(1).map((minute, at) => minute - minutes[at]))).toBe(70);
  });

  test('is reported at once when its server goes away, and when it returns', () => {
    const connection = (minute, timeMs) =>
      [20, 33].includes(minute)
        ? [{ kind: 'connection', station: 'ns', connected: minute === 33, reason: 'Off', timeMs }]
        : [];
    const { reports } = run(config, 38, connection);
    expect(reports.map(({ time, unmeasured }) => [minuteOf(time), unmeasured])).toEqual([
      [1, undefined],
      [21, true],
      [34, undefined],
    ]);
  });
});
