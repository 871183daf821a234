import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { reportsOf } from '../link-panel/testing/reports';
import { focusOf } from './focus';
import { conditionOf, stationConditions, watchAt } from './states';
import { statusOf } from './testing/statuses';

const [report] = reportsOf('n1', '1'.repeat(20));
const NOW = report.time;

function watchOf(statuses: ReturnType<typeof statusOf>[], nowMs = NOW) {
  return watchAt({ reports: new Map(), statuses: new Map(statuses.map((it) => [it.station, [it]])) }, nowMs);
}

function conditionWith(readings: object, change: object, watch = watchOf([])) {
  const { state, cause } = conditionOf({ ...readings, report: { ...report, ...change } }, watch, 0.9);
  return [state, cause];
}

test.each([
  [{ psr: 0.9 }, {}, 'healthy', undefined],
  [{}, {}, 'unrated', undefined],
  [{ psr: 0.897 }, {}, 'degraded', 'PSR under 90%'],
  [{ psr: 0.8, sent: 5 }, {}, 'healthy', undefined],
  [{ psr: 0.3 }, {}, 'critical', 'PSR under 90%'],
  [{ psr: 1, downDbm: -70, upDbm: -84 }, {}, 'degraded', 'Asymmetric link'],
  [{ psr: 1 }, { diagnosis: { cause: 'area-fade', dropDb: 9 } }, 'degraded', 'Area fade'],
  [{ psr: 1 }, { diagnosis: { cause: 'node-fault', dropDb: 25 } }, 'critical', 'Node fault'],
  [{ psr: 1, received: 20, downDbm: -105 }, {}, 'critical', 'Power drop'],
  [{ psr: 0 }, { silent: true }, 'silent', 'Not heard'],
  [{ psr: 0 }, { stationDown: true }, 'cut-off', 'Station down'],
  [{ psr: 1 }, { time: NOW - 20 * MINUTE_MS }, 'stale', 'No recent report'],
])('a report that the agent has not judged: %j with %j is %s', (readings, change, state, cause) => {
  expect(conditionWith(readings, change)).toEqual([state, cause]);
});

describe('a report that the agent has judged', () => {
  const hourly = { evidence: {}, problems: [], gateways: [], periodMs: HOUR_MS, silentAfterMs: 5 * HOUR_MS };
  const open = (alarm: string, evidence = {}) => ({ evidence, problems: [{ alarm, since: 1 }] });

  test.each([
    [{}, 'healthy', undefined],
    [{ time: NOW - HOUR_MS, lastHeard: NOW - HOUR_MS }, 'healthy', undefined],
    [{ time: NOW - HOUR_MS, lastHeard: NOW - 3 * HOUR_MS }, 'overdue', 'Missed frames'],
    [{ lastHeard: NOW - 3 * HOUR_MS, silentAfterMs: 12 * HOUR_MS }, 'healthy', undefined],
    [{ lastHeard: null }, 'unrated', 'Not heard yet'],
    [open('low-psr', { psrPercent: 70 }), 'degraded', 'Low PSR'],
    [open('power-drop', { dropDb: 25 }), 'critical', 'Power drop'],
    [open('duty-cycle'), 'degraded', 'Duty cycle exceeded'],
    [{ ...open('not-accepted'), silent: true }, 'critical', 'Not accepted'],
    [{ silent: true, incident: { alarm: 'area-fade', station: 'ns' } }, 'silent', 'Area fade'],
    [{ incident: { alarm: 'station-deaf', station: 'silo' } }, 'degraded', 'Gateway deaf'],
    [{ stationDown: true }, 'cut-off', 'Gateway down'],
    [{ stationDown: true, unmeasured: true }, 'stale', 'Not measured'],
  ])('with %j is %s, at a PSR of 0.6', (change, state, cause) => {
    expect(conditionWith({ psr: 0.6, sent: 5000 }, { ...hourly, ...change })).toEqual([state, cause]);
  });

  test('a node in trouble is failing once most of its packets are lost', () => {
    const incident = { alarm: 'station-down', station: 'silo' };
    expect(conditionWith({ psr: 0.2, sent: 30 }, { ...hourly, incident })).toEqual(['critical', 'Gateway down']);
    expect(conditionWith({ psr: 0.2, sent: 5 }, { ...hourly, incident })).toEqual(['degraded', 'Gateway down']);
  });
});

describe('statuses', () => {
  test('when they stop, the agent is away and nothing is known', () => {
    const watch = watchOf([statusOf('silo', NOW, { up: 0 })], NOW + 6 * MINUTE_MS);
    expect(watch.outages).toEqual([{ sinceMs: NOW }]);
    expect(conditionWith({ psr: 1 }, {}, watch)).toEqual(['stale', 'Agent away']);
    expect(stationConditions(watch, []).get('silo')?.state).toBe('unknown');
    expect(watchOf([statusOf('silo', NOW, { everyMs: 10 * MINUTE_MS })], NOW + 12 * MINUTE_MS).outages).toEqual([]);
  });

  test('a broker that is away is one outage, and no fault of its gateways', () => {
    const away = { up: 0, unreachable: true, since: 5 } as const;
    const watch = watchOf([statusOf('ns', NOW, { ...away, kind: 'server' }), statusOf('silo', NOW, away)]);
    expect(watch.outages).toMatchObject([{ status: { station: 'ns' }, sinceMs: 5 }]);
    expect([...stationConditions(watch, [])]).toMatchObject([['silo', { state: 'unknown' }]]);
  });

  test('a gateway that has not been heard for a day is not called up', () => {
    const heard = (id: string, hours: number) =>
      statusOf(id, NOW, { server: 'ns', lastContact: NOW - hours * HOUR_MS });
    const watch = watchOf([statusOf('ns', NOW, { kind: 'server' }), heard('near', 3), heard('far', 30)]);
    expect([...stationConditions(watch, []).values()].map(({ state }) => state)).toEqual(['up', 'unknown']);
  });

  test('a retired station is left out', () => {
    expect([...watchOf([statusOf('old', NOW - HOUR_MS), statusOf('silo', NOW)]).statuses.keys()]).toEqual(['silo']);
  });

  test('without them, the newest report says which gateways are down', () => {
    const heardAt = (time: number, down?: true) => {
      const gateways = [{ station: 'silo', lat: null, lon: null, received: 1, upDbm: -90, snrDb: null, down }];
      return { report: { ...report, time, gateways } };
    };
    expect(stationConditions(watchOf([]), [heardAt(2, true), heardAt(1)]).get('silo')?.state).toBe('down');
    expect(stationConditions(watchOf([]), [heardAt(2), heardAt(1, true)]).size).toBe(0);
  });

  test('an incident’s nodes are those that it lists and those that name it, until it ends', () => {
    const incident = { alarm: 'station-down', cause: 'station-fault', since: 1, text: '', nodes: ['a'], nodeCount: 2 };
    const focus = focusOf('station-down:silo', watchOf([statusOf('silo', NOW, { up: 0, incidents: [incident] })]));
    const nodes = [{ node: 'a' }, { node: 'b', incident: { alarm: 'station-down', station: 'silo' } }, { node: 'c' }];
    const has = (change: object) => focus?.has({ state: 'healthy', report: { ...report, ...change } });
    expect(nodes.map(has)).toEqual([true, true, false]);
    expect(focusOf('station-down:silo', watchOf([statusOf('silo', NOW)]))).toBeUndefined();
  });
});
