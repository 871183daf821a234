import { runSteps } from '@remora/core/steps';
import fc from 'fast-check';
import { MINUTE_MS } from '@remora/core/durations';
import { linkStats } from '@remora/core/link/gem';
import { countRuns, runsOfBits } from '@remora/core/link/trace';
import type { Report } from '@remora/core/report/report';
import { presentReadings } from '../data/present';
import { watchAt } from '../data/states';
import { linksInSteps, type LinkSettings } from './link';
import { reportsOf, START_MS } from './testing/reports';

function links(all: Report[][], { toMs, ...settings }: Partial<LinkSettings> & { toMs?: number } = {}) {
  const reports = new Map(all.map((own) => [own[0].node, own]));
  const input = { reports, hosts: new Map(), statuses: new Map(), seriesNodes: new Map() };
  const usual = { fromMs: 0, statistics: 'range', targetPsr: 0.9, minPackets: 20, flatVolts: 2.4 } as const;
  const watch = watchAt(input, toMs ?? Math.max(...all.flat().map(({ time }) => time)));
  return runSteps(linksInSteps(input, watch, { ...usual, ...settings }));
}

test('however the packets are split into reports, the range has the statistics of the whole sequence', () => {
  const sequences = fc.array(fc.constantFrom('0', '1'), { minLength: 1, maxLength: 300 }).map((bits) => bits.join(''));
  const property = fc.property(sequences, fc.integer({ min: 1, max: 40 }), (bits, perReport) => {
    const [{ stats }] = links([reportsOf('n1', bits, { perReport })]);
    expect(stats).toMatchObject({ ...linkStats(countRuns(runsOfBits(bits))) });
  });
  fc.assert(property, { seed: 4 });
});

test('reports outside the time range are left out', () => {
  const reports = reportsOf('n1', '0'.repeat(20) + '1'.repeat(40) + '0'.repeat(20));
  const [link] = links([reports], { fromMs: START_MS + 1.5 * MINUTE_MS, toMs: START_MS + 3 * MINUTE_MS });
  expect(link.stats).toMatchObject({ sent: 40, received: 40 });
  expect(links([reports], { toMs: START_MS })).toEqual([]);
});

test('the worst state comes first, and then the lowest PSR and power', () => {
  const perfect = '1'.repeat(40);
  const order = links([
    reportsOf('strong', perfect, { dbm: () => -60 }),
    reportsOf('weak', perfect, { dbm: () => -95 }),
    reportsOf('new', '111'),
    reportsOf('three-quarters', '1110'.repeat(10)),
    reportsOf('half', '1100'.repeat(10)),
    reportsOf('just-failed', perfect, { last: { diagnosis: { cause: 'node-fault', dropDb: 25 } } }),
    reportsOf('silent', perfect, { last: { silent: true } }),
  ]).map(({ node }) => node);
  expect(order).toEqual(['silent', 'just-failed', 'half', 'three-quarters', 'weak', 'new', 'strong']);
});

test('"auto" takes the window only where the range has too few packets', () => {
  const { window } = reportsOf('n1', '1'.repeat(500), { perReport: 500 })[0];
  const sentOf = (bits: string, statistics: LinkSettings['statistics']) =>
    links([reportsOf('n1', bits, { last: { window } })], { statistics })[0].stats.sent;
  expect([sentOf('11', 'auto'), sentOf('11', 'range')]).toEqual([500, 2]);
  expect([sentOf('1'.repeat(30), 'auto'), sentOf('1'.repeat(30), 'window')]).toEqual([30, 500]);
});

test('"present" counts the packets that the map counts', () => {
  const reports = reportsOf('n1', '1'.repeat(400) + '10000'.repeat(8));
  expect(links([reports], { statistics: 'present' })[0].stats).toMatchObject({ sent: 40, psr: 0.2 });
  expect(presentReadings(reports)).toMatchObject({ sent: 40, psr: 0.2 });
});

test('a node whose last report is older than the range keeps its row', () => {
  const [link] = links([reportsOf('n1', '1'.repeat(40))], { fromMs: START_MS + 5 * MINUTE_MS, statistics: 'auto' });
  expect(link).toMatchObject({ state: 'healthy', reports: [], isWindow: true });
});

test('a silent node that speaks unasked has no present PSR', () => {
  const [link] = links([reportsOf('n1', '1'.repeat(40), { last: { silent: true, gateways: [] } })]);
  expect(link).toMatchObject({ state: 'silent', hasOldFigures: true });
});
