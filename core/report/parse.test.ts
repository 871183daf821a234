import fc from 'fast-check';
import { emptyInterval, intervalStats } from './merge';
import { parseReport } from './parse';

const interval = {
  ...emptyInterval(1000),
  sent: 3,
  received: 2,
  n10: 1,
  n01: 1,
  trace: '+1-1+1',
  lostUp: 1,
  lostDown: 0,
  up: { n: 2, sum: -150, sumSq: 11_300, min: -80, max: -70 },
};
const report = {
  ...{ v: 1, time: 2000, node: 'n1', station: 'gw', lat: 1, lon: 2, stationLat: 3, stationLon: 4 },
  ...{ lastHeard: 1900, silent: false, stationDown: true, sf: 9, rollup: 'hour', simulated: true },
  window: { ...intervalStats(interval), snrDb: 4 },
  interval,
  gateways: [{ station: 'gw', lat: 3, lon: 4, received: 2, upDbm: -75, snrDb: null }],
  diagnosis: { cause: 'area-fade', dropDb: 9, text: 'Its neighbours fell too.' },
};

test('a report reads back whole', () => {
  expect(parseReport(JSON.stringify(report))).toEqual({ ok: true, report });
});

test('what is absent or wrong is unknown', () => {
  const parsed = parseReport({ v: 1, time: 5, node: 'n', lat: 91, window: { psr: '1', up: { mean: -70 } } });
  expect(parsed).toMatchObject({
    report: { lat: null, window: { psr: null, up: { mean: -70, sd: null } }, interval: emptyInterval(5) },
  });
});

test.each([
  ['{"v":1,', 'not-json'],
  ['42', 'not-a-report'],
  ['{"v":1,"time":1,"station":"base"}', 'not-a-report'],
  ['{"v":2}', 'newer-version'],
])('%s is %s', (text, problem) => expect(parseReport(text)).toMatchObject({ ok: false, problem }));

test('no value in any field makes it throw, and what it gives reads back the same', () => {
  const property = fc.property(fc.constantFrom(...Object.keys(report)), fc.jsonValue(), (key, value) => {
    const parsed = parseReport(JSON.stringify({ ...report, [key]: value }));
    if (parsed.ok) expect(parseReport(JSON.stringify(parsed.report))).toEqual(parsed);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
