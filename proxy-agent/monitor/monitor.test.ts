import fc from 'fast-check';
import { MINUTE_MS } from '@remora/core/durations';
import { countRuns, runsOfBits } from '@remora/core/link/trace';
import { intervalStats, mergeIntervals } from '@remora/core/report/merge';
import { Monitor } from './monitor';
import { lorawanConfig, lost, polledConfig, reply, T0, uplink } from './testing/events';

function monitorOf(config) {
  const monitor = new Monitor(config);
  monitor.configure(config, T0);
  monitor.record({ kind: 'connection', station: config.stations[0].id, connected: true, timeMs: T0 });
  return monitor;
}

const disconnect = (station, timeMs) => ({
  kind: 'connection',
  station,
  connected: false,
  reason: 'unplugged',
  timeMs,
});

describe('reports', () => {
  test('a known pattern gives the known numbers', () => {
    const monitor = monitorOf(polledConfig(['a'], { simulated: true }));
    [...'01111111111111011111'].forEach((bit, at) =>
      monitor.record(bit === '1' ? reply('a', T0 + at, { downDbm: at % 2 ? -78 : -82 }) : lost('a', T0 + at)),
    );
    expect(monitor.round(T0 + MINUTE_MS).reports).toMatchObject([
      {
        ...{ node: 'a', station: 'base', lat: 11, stationLon: 20, lastHeard: T0 + 19, simulated: true },
        window: { psr: 0.9, p: 0.05882, r: 1, piGood: 0.94444, mu: -0.05882, asymmetryDb: 9.78 },
        interval: { start: T0, trace: '-1+13-1+5', down: { n: 18, sum: -1436, min: -82, max: -78 } },
      },
    ]);
  });

  test('however packets fall into reports, the intervals add up to the whole', () => {
    const step = fc.oneof(fc.constantFrom('0', '0', '?', 'round'), fc.integer({ min: -12_000, max: -3000 }));
    const config = polledConfig(['a']);
    const property = fc.property(fc.array(step, { maxLength: 300, size: 'max' }), (steps) => {
      const monitor = monitorOf(config);
      const reports = [...steps, 'round'].flatMap((what, at) => {
        if (what === 'round') return monitor.round(T0 + at).reports;
        if (typeof what === 'number') monitor.record(reply('a', T0 + at, { downDbm: what / 100 }));
        else monitor.record({ ...lost('a', T0 + at), kind: what === '0' ? 'lost' : 'gap' });
        return [];
      });
      const total = mergeIntervals(reports.map(({ interval }) => interval));
      const powers = steps.filter((what) => typeof what === 'number');
      const counts = countRuns(runsOfBits(steps.map((what) => (typeof what === 'number' ? 1 : what)).join('')));
      expect(total).toMatchObject(counts);
      expect(Math.round((total.down?.sumSq ?? 0) * 1e4)).toBe(powers.reduce((sum, power) => sum + power ** 2, 0));
      expect(reports.at(-1).window.mu ?? 9).toBeCloseTo(intervalStats(total).mu ?? 9, 4);
    });
    fc.assert(property, { seed: 9, numRuns: 60 });
  });

  test("a station's traffic is right from its first minutes", () => {
    const monitor = monitorOf(polledConfig(['a']));
    for (let second = 0; second < 600; second++) monitor.record(reply('a', T0 + second * 1000));
    expect(monitor.round(T0 + 10 * MINUTE_MS).statuses[0].framesPerHour).toBeCloseTo(3600, -1);
  });

  test('a long trace is cut, and the counts stay exact', () => {
    const monitor = monitorOf(polledConfig(['a']));
    for (let at = 0; at < 2000; at++) monitor.record((at % 2 ? reply : lost)('a', T0));
    const { interval } = monitor.round(T0 + MINUTE_MS).reports[0];
    expect(interval).toMatchObject({ sent: 2000, n01: 1000, traceCut: true });
    expect(interval.trace.length).toBeLessThanOrEqual(240);
  });

  test('time without a port is unmeasured, not loss or silence', () => {
    const monitor = monitorOf(polledConfig(['a']));
    monitor.record(reply('a', T0));
    monitor.record(disconnect('base', T0 + 1000));
    const away = monitor.round(T0 + 30 * MINUTE_MS);
    expect(away.statuses).toMatchObject([{ up: 0, reason: 'unplugged' }]);
    expect(away.reports).toMatchObject([
      { silent: false, stationDown: true, interval: { trace: '+1?', unmeasuredMs: 30 * MINUTE_MS - 1000 } },
    ]);

    monitor.record(reply('a', T0 + 30 * MINUTE_MS + 5));
    const back = monitor.round(T0 + 31 * MINUTE_MS);
    expect(back.statuses).toMatchObject([{ up: 1 }]);
    expect(back.reports).toMatchObject([{ window: { sent: 2, psr: 1 }, interval: { n11: 0, unmeasuredMs: 5 } }]);
  });

  test("a polled node's latest readings go with its report; an uplink's go at once", () => {
    const polled = monitorOf(polledConfig(['a']));
    expect([1, 2].flatMap((t) => polled.record(reply('a', T0 + t, { readings: { t } })))).toEqual([]);
    expect(polled.round(T0 + MINUTE_MS).readings).toEqual([{ node: 'a', metric: 't', value: 2, timeMs: T0 + 2 }]);
    expect(polled.round(T0 + 2 * MINUTE_MS).readings).toEqual([]);

    const lorawan = monitorOf(lorawanConfig(['a']));
    const sent = [1, 1, 2].flatMap((t) => lorawan.record({ ...uplink('a', T0, t), readings: { t } }));
    expect(sent.map(({ value }) => value)).toEqual([1, 2]);
  });

  test('each gateway has its own power, and the best is the station', () => {
    const monitor = monitorOf(lorawanConfig(['a']));
    monitor.record(uplink('a', T0, 1, { far: -110, near: -80 }));
    monitor.record(uplink('a', T0, 3, { far: -112, near: -84 }));
    const { reports, statuses } = monitor.round(T0 + MINUTE_MS);
    expect(statuses.map(({ station }) => station)).toEqual(['ns', 'far', 'near']);
    expect(reports[0]).toMatchObject({
      station: 'near',
      window: { sent: 3, up: { mean: -82 }, down: { mean: null }, snrDb: 5, asymmetryDb: null },
      gateways: [
        { station: 'near', received: 2, upDbm: -82 },
        { station: 'far', upDbm: -111 },
      ],
    });
  });

  test('an idle device is reported less often, with no hole between its intervals', () => {
    const monitor = monitorOf(lorawanConfig(['a'], { report: { idleEvery: '5m' } }));
    const reports = Array.from({ length: 12 }, (_, at) => monitor.round(T0 + (at + 1) * MINUTE_MS).reports).flat();
    const minutes = reports.map(({ time, interval }) => [interval.start, time].map((ms) => (ms - T0) / MINUTE_MS));
    expect(minutes).toEqual([
      [0, 1],
      [1, 6],
      [6, 11],
    ]);
  });
});

describe('hourly roll-ups', () => {
  const minute = (monitor, at) => {
    monitor.record((at % 7 ? reply : lost)('a', T0 + at * MINUTE_MS - 1));
    return monitor.round(T0 + at * MINUTE_MS);
  };

  test("each is the sum of its hour's reports", () => {
    const monitor = monitorOf(polledConfig(['a']));
    const rounds = Array.from({ length: 130 }, (_, at) => minute(monitor, at + 1));
    const hourly = rounds.flatMap((round) => round.hourly);
    expect(hourly.map(({ time, rollup }) => [time, rollup])).toEqual([
      [T0 + 60 * MINUTE_MS, 'hour'],
      [T0 + 120 * MINUTE_MS, 'hour'],
    ]);
    expect(hourly[1].interval).toEqual(mergeIntervals(rounds.slice(60, 120).map((round) => round.reports[0].interval)));
  });

  test('an hour that the agent left is closed at its own time', () => {
    const monitor = monitorOf(polledConfig(['a']));
    for (let at = 1; at <= 10; at++) minute(monitor, at);
    monitor.restart(T0 + 10 * MINUTE_MS, T0 + 200 * MINUTE_MS);
    expect(minute(monitor, 201).hourly).toMatchObject([
      { time: T0 + 10 * MINUTE_MS, interval: { sent: 10 } },
      { time: T0 + 201 * MINUTE_MS, interval: { sent: 1, unmeasuredMs: 191 * MINUTE_MS - 1 } },
    ]);
  });
});

/** Who is blamed, round by round, without the rounds in which that stays the same. */
function blameOver(monitor, minutes, play) {
  const silent = new Set();
  const blames = [];
  let round;
  for (let minute = 0; minute < minutes; minute++) {
    play(minute, T0 + minute * MINUTE_MS);
    round = monitor.round(T0 + (minute + 1) * MINUTE_MS);
    for (const report of round.reports) silent[report.silent ? 'add' : 'delete'](report.node);
    const blame = [...round.statuses.filter(({ up }) => !up).map(({ station }) => station), ...silent].join();
    if (blame !== blames.at(-1)) blames.push(blame);
  }
  return { blames, round };
}

describe('a base and its nodes', () => {
  function run(ids, isDead) {
    const monitor = monitorOf(polledConfig(ids));
    return blameOver(monitor, 15, (minute, startMs) => {
      for (let second = 0; second < 60; second++) {
        for (const id of ids)
          monitor.record((minute >= 2 && minute < 12 && isDead(id) ? lost : reply)(id, startMs + second * 1000));
      }
    });
  }

  test('a dead node is silent', () => expect(run(['a', 'b', 'c'], (id) => id === 'b').blames).toEqual(['', 'b', '']));

  test('an only node is blamed, since nothing speaks against the base', () => {
    expect(run(['a'], () => true).blames).toEqual(['', 'a', '']);
  });

  test('a base whose links all fall is one incident, and a slight shared fall is none', () => {
    const ids = [...'abcde'];
    const monitor = monitorOf(polledConfig(ids));
    const incidents = [0, 0, 0, 6, 6, 6, 15, 15, 15, 15, 0, 0, 0].map((dropDb, minute) => {
      const fallen = { downDbm: -70 - dropDb, receptions: [{ upDbm: -70 - dropDb }] };
      for (let at = 0; at < 100; at++) monitor.record(reply(ids[at % 5], T0 + minute * MINUTE_MS, fallen));
      const { statuses, reports } = monitor.round(T0 + (minute + 1) * MINUTE_MS);
      expect(reports.flatMap(({ problems }) => problems ?? [])).toEqual([]);
      return statuses[0].incidents.map(({ nodeCount }) => nodeCount).join();
    });
    expect(incidents).toEqual(['', '', '', '', '', '', '', '5', '5', '5', '0', '', '']);
  });

  test('a dead base is one fault, and leaves the windows nearly clean', () => {
    const { blames, round } = run([...'abcdefghij'], () => true);
    expect(blames).toEqual(['', 'base', '']);
    expect(round.reports[0].window).toMatchObject({ sent: 304, received: 300 });
  });
});

describe('a LoRaWAN network', () => {
  const HEARD_BY = { a: ['east'], b: ['east'], c: ['west'], d: ['west'], e: ['east', 'west'] };

  function run(isDead, heardBy = HEARD_BY, onMinute?) {
    const monitor = monitorOf(lorawanConfig(Object.keys(heardBy)));
    return blameOver(monitor, 300, (minute, timeMs) => {
      onMinute?.(monitor, minute);
      const works = (name) => minute < 150 || minute >= 250 || !isDead(name);
      Object.entries(heardBy).forEach(([id, gateways], at) => {
        const heard = gateways.filter(works).map((gateway) => [gateway, -90]);
        if (minute % 10 !== 2 * at || !works(id) || heard.length === 0) return;
        monitor.record(uplink(id, timeMs, Math.floor(minute / 10), Object.fromEntries(heard)));
      });
    });
  }

  test('a device is silent after eight of its usual pauses', () =>
    expect(run((name) => name === 'a').blames).toEqual(['', 'a', '']));

  test('a dead gateway is one fault', () => {
    const { blames, round } = run((name) => name === 'east');
    expect(blames).toEqual(['', 'east', '']);
    expect(round.reports.find(({ node }) => node === 'a').window.psr).toBe(1);
  });

  test('so is the only gateway', () => {
    expect(run((name) => name === 'east', { a: ['east'], b: ['east'] }).blames).toEqual(['', 'east', '']);
  });

  test('when every gateway stops, the server is blamed', () => expect(run(() => true).blames).toEqual(['', 'ns', '']));

  test('a lost broker is one fault, and the counter gaps across it are not loss', () => {
    const { blames, round } = run(
      () => true,
      HEARD_BY,
      (monitor, minute) => minute === 150 && monitor.record(disconnect('ns', T0 + minute * MINUTE_MS)),
    );
    expect(blames).toEqual(['', 'ns', '']);
    expect(round.hourly.map(({ interval }) => interval.sent - interval.received)).toEqual([0, 0, 0, 0, 0]);
  });
});

describe('what is said of the past', () => {
  /** A frame and a round every ten minutes. `stationAt` is undefined for a lost frame. */
  function roundsOf(frames, stationAt) {
    const monitor = monitorOf(lorawanConfig(['a']));
    return Array.from({ length: frames }, (_, counter) => {
      const [timeMs, station] = [T0 + 10 * counter * MINUTE_MS, stationAt(counter)];
      if (station) monitor.record(uplink('a', timeMs, counter, { [station]: -100 }));
      return monitor.round(timeMs + MINUTE_MS);
    });
  }

  test('a gateway that heard one frame, over a day ago, has no uptime', () => {
    const { statuses } = roundsOf(160, (counter) => (counter === 0 ? 'stray' : 'roof')).at(-1);
    const uptimeOf = (id) => statuses.find(({ station }) => station === id).uptimePercent;
    expect([uptimeOf('stray'), uptimeOf('roof')]).toEqual([undefined, 100]);
  });

  test('a link that is mending is not said to lose what it did', () => {
    const isLost = (counter) => counter < 300 && counter % 7 >= 4;
    const reports = roundsOf(500, (counter) => (isLost(counter) ? undefined : 'roof')).map(({ reports }) => reports[0]);
    expect(reports[294].diagnosis.text).toMatch(/only 5\d% of its last frames arrive/);
    expect(reports[340].problems).toMatchObject([{ alarm: 'low-psr' }]);
    expect(reports[340].diagnosis.text).toContain('100% of its last ones arrive');
    expect(reports[499].diagnosis).toMatchObject({ cause: 'none' });
  });
});
