import fc from 'fast-check';
import { MINUTE_MS } from '@remora/core/durations';
import { linkStats } from '@remora/core/link/gem';
import { countRuns, runsOfBits } from '@remora/core/link/trace';
import type { Report } from '@remora/core/report/report';
import { linksOf, type LinkSettings } from './link';
import { reportsOf, START_MS } from './testing/reports';

function links(all: Report[][], settings: Partial<LinkSettings> = {}) {
  const input = { reports: new Map(all.map((reports) => [reports[0].node, reports])), hosts: new Map() };
  const usual = { fromMs: 0, toMs: Infinity, statistics: 'range', targetPsr: 0.9, minPackets: 20 } as const;
  return linksOf(input, { ...usual, ...settings });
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

test('dead links come first, then those with a diagnosis, then the rest by PSR and by power', () => {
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
  expect(order).toEqual(['silent', 'just-failed', 'half', 'three-quarters', 'new', 'weak', 'strong']);
});

test('"auto" takes the window only where the range has too few packets', () => {
  const { window } = reportsOf('n1', '1'.repeat(500), { perReport: 500 })[0];
  const sentOf = (bits: string, statistics: LinkSettings['statistics']) =>
    links([reportsOf('n1', bits, { last: { window } })], { statistics })[0].stats.sent;
  expect([sentOf('11', 'auto'), sentOf('11', 'range')]).toEqual([500, 2]);
  expect([sentOf('1'.repeat(30), 'auto'), sentOf('1'.repeat(30), 'window')]).toEqual([30, 500]);
});

test('a station that is down is named, and does not make its links dead', () => {
  const [link] = links([reportsOf('n1', '1'.repeat(40), { last: { stationDown: true } })]);
  expect(link).toMatchObject({ verdict: 'degraded', fault: { name: 'Station down' } });
});
