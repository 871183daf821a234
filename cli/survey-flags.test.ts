import { Command } from 'commander';
import { readTraceFiles } from '@remora/core/link/read-trace';
import { summariseRuns } from '@remora/core/link/summary';
import { summarizeInput } from '@remora/core/survey/survey';
import { caseFile, csv, read, scatter } from '@remora/core/survey/testing/read';
import { registerGem } from './gem';
import { addSurveyFileFlags } from './survey-flags';

/** Does as a user would: adds the first flags that each refusal spells out, and tries again. */
async function follow(commandOf: () => Command, attempt: (options) => Promise<unknown>, words: string[] = []) {
  const command = commandOf().exitOverride();
  command.parseOptions(words);
  try {
    return { result: await attempt(command.opts()), flags: words.join(' ') };
  } catch (error) {
    const value = String.raw`(?:'[^']*'|[\w.,:=/@-]*\w)`;
    const takesValue = command.options.filter((option) => option.required).map((option) => option.long);
    const flag = `(?:(?:${takesValue.join('|')})[ =]${value}|--[a-z-]+)`;
    const advice = new RegExp(`${flag}(?: ${flag})*`).exec(error.message)?.[0];
    if (!advice || words.length > 10) throw error;
    return follow(commandOf, attempt, [
      ...words,
      ...advice.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", '')),
    ]);
  }
}

const points = scatter(40);
const meanOf = (some) => some.reduce((sum, { dbm }) => sum + dbm, 0) / some.length;
const all = { used: 40, meanRssi: meanOf(points), lat: points[0].lat };
const table = (header: string, row: (point) => unknown[]) => csv(header, points.map(row));
const twoStations = (header: string, row: (point, station: number) => unknown[]) =>
  csv(
    header,
    points.flatMap((point) => [row(point, 0), row({ ...point, dbm: point.dbm - 20 }, 1)]),
  );
const minutes = (degrees: number) => (Math.trunc(degrees) * 100 + (degrees % 1) * 60).toFixed(5);

test.each([
  ['--gateway hilltop', caseFile('two-gateway-positions.csv'), { used: 12 }],
  ['--gateway AA555A0000000001', caseFile('unlisted-station-column.csv'), { used: 12 }],
  ['--gateway hill-gw', caseFile('hotspot-list.ndjson'), { used: 10 }],
  [
    '--lat-column Plan Y --lon-column Plan X --coordinates metres',
    caseFile('plan-pixels.csv'),
    { used: 24, meanRssi: -61 },
  ],
  ['--degrees-as e7', caseFile('integer-degrees.csv'), { used: 15, meanRssi: -93.333, lat: 47.101778 }],
  ['--metric path_loss', caseFile('path-loss-and-angle.csv'), { used: 20 }],
  [expect.stringMatching(/^--signal .*rsrp$/), caseFile('long-names.csv'), {}],
  ['--degrees-as e6', table('lat,lon,rssi', (p) => [Math.round(p.lat * 1e6), Math.round(p.lon * 1e6), p.dbm]), all],
  ['--degrees-as ddmm', table('lat,lon,rssi', (p) => [minutes(p.lat), minutes(p.lon), p.dbm]), all],
  [
    '--coordinates metres',
    table('lat,lon,rssi', (p) => [(p.lat * 111_000).toFixed(1), (p.lon * 50_000).toFixed(1), p.dbm]),
    { used: 40 },
  ],
  ['--coordinates metres', table('lat,lon,rssi', (p) => [p.index % 8, 2 * (p.index >> 3) + 1, p.dbm]), { used: 40 }],
  ['--columns c1,rssi,lat,lon,c5', table('', (p) => [p.index, p.dbm, p.lat, p.lon, 420]), all],
  [
    '--lat-column rx_lat --lon-column rx_lon',
    table('tx_lat,tx_lon,rx_lat,rx_lon,rssi', (p) => [47.1, 8.2, p.lat, p.lon, p.dbm]),
    all,
  ],
  ['--lat-column szer --lon-column dl', table('szer,dl,rssi', (p) => [p.lat, p.lon, p.dbm]), all],
  [
    '--lat-column all.lat --lon-column all.lon',
    JSON.stringify([{ lat: 47, lon: 8, all: points.map(({ lat, lon, dbm }) => ({ lat, lon, dbm })) }]),
    all,
  ],
  ['--signal reading', table('lat,lon,tilt,turn,reading', (p) => [p.lat, p.lon, -50 - p.index, -p.index, p.dbm]), all],
  ['--gateway 301', twoStations('lat,lon,rssi,pci', (p, s) => [p.lat, p.lon, p.dbm, 301 + s]), all],
  ['--gateway north', twoStations('lat,lon,rssi,ssid', (p, s) => [p.lat, p.lon, p.dbm, ['north', 'south'][s]]), all],
  ['--gateway-column k --gateway 1', twoStations('lat,lon,rssi,k', (p, s) => [p.lat, p.lon, p.dbm, 1 + s]), all],
  [
    '--gateway 47.1/8.2',
    twoStations('lat,lon,rssi,gw_lat,gw_lon', (p, s) => [p.lat, p.lon, p.dbm, [47.1, 47.3][s], 8.2]),
    all,
  ],
  ['--where mode=LTE', twoStations('lat,lon,rssi,mode', (p, s) => [p.lat, p.lon, p.dbm, ['LTE', 'UMTS'][s]]), all],
  [
    '--lost-value=0',
    table('lat,lon,rssi', (p) => [p.lat, p.lon, p.index < 10 ? p.dbm : 0]),
    { used: 40, meanRssi: meanOf(points.slice(0, 10)) },
  ],
  ['--skip-bad-rows', table('lat,lon,rssi', (p) => [p.lat, p.lon, p.index < 10 ? p.dbm : 'e#']), { used: 10 }],
])('the advice %s gives a right reading', async (flags, content, { lat, ...right }: Record<string, number>) => {
  const followed = await follow(
    () => addSurveyFileFlags(new Command()),
    (options) => read(content, options),
  );
  expect(followed.flags).toEqual(flags);
  for (const [key, value] of Object.entries(right)) expect(summarizeInput(followed.result)[key]).toBeCloseTo(value, 2);
  if (lat) expect(followed.result.points[0].y).toBeCloseTo(lat, 5);
});

const COUNTERS = Array.from({ length: 24 }, (_, i) => i + 1).filter((counter) => ![5, 6, 14, 20].includes(counter));

test.each([
  ['', caseFile('gem-random-packet-id.csv')],
  ['', caseFile('gem-counters.xlsx')],
  ['', caseFile('uplinks.ndjson')],
  ['--counter-column id', caseFile('gem-id-counter.csv')],
  ['--counter-column 2', caseFile('gem-no-header.csv')],
  [
    '--counter-column n',
    csv(
      'row,packet_id,n',
      COUNTERS.map((n, row) => [row, (n * 2654435761) % 2 ** 32, n]),
    ),
  ],
  [
    '--counter-column packet_no',
    csv(
      'seq,packet_no',
      COUNTERS.map((n, row) => [row, n]),
    ),
  ],
  [
    '--node-column who --counter-column seq',
    csv(
      'who,seq',
      COUNTERS.flatMap((n) => [
        ['a', n],
        ['b', n + 5000],
      ]),
    ),
  ],
])('for gem, the advice "%s" gives the right loss', async (flags, content) => {
  const gem = () => {
    const program = new Command();
    registerGem(program);
    return program.commands[0];
  };
  const followed = await follow(gem, (options) =>
    readTraceFiles([{ name: 'log', bytes: Buffer.from(content) }], options),
  );
  expect(followed.flags).toBe(flags);
  for (const runs of followed.result.links.values())
    expect(summariseRuns(runs)).toMatchObject({ sent: 24, received: 20 });
});
