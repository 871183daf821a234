import fc from 'fast-check';
import { MINUTE_MS } from '@remora/core/durations';
import { ITEMS } from '@remora/core/report/items';
import { encodeSurvey } from '@remora/core/survey/chunks';
import { reportsOf, START_MS } from '../link-panel/testing/reports';
import { itemFrames, mergeIfWide, padLateStarts } from './testing/zabbix-frames';
import { textTable } from '../history-datasource/frames';
import { readFrames } from './read-frames';
import { ReportReader } from './read-reports';
import { samplesOf } from './samples';
import { sceneAt } from './scene';
import { buildSite } from './site';
import { table } from './testing/frames';

const textItem = (host, values, item = ITEMS.report) => ({
  host,
  ...item,
  times: values.map((value, i) => value.time ?? START_MS + i),
  values: values.map((value) => (typeof value === 'string' ? value : JSON.stringify(value))),
});
const text = (...series) => mergeIfWide(padLateStarts(itemFrames(series, 'string', 'A')));
const numbers = (...series) =>
  mergeIfWide(
    itemFrames(
      series.map(([host, name, values]) => ({ host, name, key: name, values, times: values.map((_, i) => i + 1) })),
      'number',
      'B',
    ),
  );
const scene = (frames, choice = {}) => sceneAt(buildSite(readFrames(frames, choice)));
const good = (node, count, settings = {}) => reportsOf(node, '1'.repeat(20 * count), settings);

describe('report items', () => {
  test('keep their own times in a merged wide frame with a short column', () => {
    const [long, short] = [good('n1', 5), good('n2', 5).filter((_, i) => i !== 2 && i !== 3)];
    const frames = text(textItem('s.n1', long), textItem('s.n2', short));
    expect(frames.map(({ name }) => name)).toEqual(['wide']);
    const { reports, hosts } = readFrames(frames);
    expect(reports.get('n1')).toEqual(long);
    expect(reports.get('n2')).toEqual(short);
    expect(hosts.get('n2')).toBe('s.n2');
  });

  test('are read past the stated length of a padded frame', () => {
    const late = good('n2', 2, { startMs: START_MS + 7 * MINUTE_MS });
    expect(readFrames(text(textItem('s.n1', good('n1', 3)), textItem('s.n2', late))).reports.get('n2')).toEqual(late);
  });

  test('are counted by reason when bad, and the rest are kept', () => {
    const [report] = good('n1', 1);
    const { reports, bad } = readFrames(text(textItem('s.n1', ['{"v":1,"ti', '[]', 'x', { ...report, v: 2 }, report])));
    expect(reports.get('n1')).toEqual([report]);
    expect(bad.count).toBe(4);
    expect(bad.reasons).toEqual([
      { reason: 'not JSON, or cut short', count: 2, source: 's.n1' },
      { reason: 'not a Remora report', count: 1, source: 's.n1' },
      { reason: 'a report from a newer Remora: upgrade the plugin', count: 1, source: 's.n1' },
    ]);
  });

  test('count each packet once beside roll-ups and repeats', () => {
    const plain = good('n1', 90, { startMs: START_MS + 90 * MINUTE_MS });
    const hourly = reportsOf('n1', '1'.repeat(3600), {
      perReport: 1200,
      everyMs: 60 * MINUTE_MS,
      all: { rollup: 'hour' },
    });
    const input = readFrames(text(textItem('s.n1', [...plain, ...plain]), textItem('s.n1', hourly, ITEMS.hourly)));
    expect(input.reports.get('n1').reduce((sum, { interval }) => sum + interval.sent, 0)).toBe(3600);
  });

  test('of two sites with the same node name stay apart', () => {
    const { reports } = readFrames(text(textItem('east.n1', good('n1', 1)), textItem('west.n1', good('n1', 1))));
    expect([...reports.keys()]).toEqual(['east.n1', 'west.n1']);
  });

  test('are read from a table of last values', () => {
    const value = JSON.stringify(good('n1', 1)[0]);
    const input = readFrames([table({ Host: ['s.n1'], Item: ['Remora report'], Key: ['k'], 'Last value': [value] })]);
    expect([...input.hosts]).toEqual([['n1', 's.n1']]);
    expect(input.seriesNodes.size).toBe(0);
  });

  test('read the same from one table as from a frame for each host', () => {
    const items = [textItem('s.n1', good('n1', 3)), textItem('s.n2', good('n2', 1))];
    expect(readFrames(textTable(items, 'A'))).toEqual(readFrames(text(...items)));
  });

  test('are parsed once over repeated refreshes', () => {
    const reader = new ReportReader();
    const first = () => readFrames(text(textItem('s.n1', good('n1', 2))), {}, reader).reports.get('n1')[0];
    expect(first()).toBe(first());
  });
});

test('a survey and a live node share one station, whatever each calls it', () => {
  const points = [
    { x: -47.068, y: -22.822, value: -70 },
    { x: -47.067, y: -22.823, value: -90, validation: true },
  ];
  const survey = {
    planar: false,
    metric: { name: 'rssi', unit: 'dBm', isPower: true },
    points,
    stations: [{ id: 'station', x: -47.0677, y: -22.8222 }],
  };
  const chunks = encodeSurvey(survey, { name: 'walk', importedMs: 1 });
  const result = scene(
    text(textItem('s._surveys', [...chunks, ...chunks], ITEMS.survey), textItem('s.n1', good('n1', 1))),
  );
  expect(result.site.stations.map(({ id }) => id)).toEqual(['base']);
  expect(samplesOf(result, 'power')).toMatchObject([
    { value: -70, station: 'base' },
    { value: -80, station: 'base', psr: 1 },
  ]);
  expect(samplesOf(result, 'uplink')).toMatchObject([{ value: -70 }, { value: -83 }]);
});

describe('tables', () => {
  const place = { lat: [50, 50.001], lon: [8, 8.001] };
  const values = (frames, choice?) => samplesOf(scene(frames, choice), 'power').map(({ value, psr }) => [value, psr]);

  test.each([
    ['plain names', { ...place, rssi: [-70, -80.5], psr: [1, 0.5] }],
    ['a column called value', { ...place, value: [-70, -80.5], psr: [1, 0.5] }],
    ['percentages', { ...place, RSSI: [-70, -80.5], PSR: [100, 50] }],
    ['loss rates', { ...place, rssi: [-70, -80.5], PER: [0, 0.5] }],
    ['packet counts', { ...place, rssi: [-70, -80.5], sent: [10, 10], received: [10, 5] }],
    ['metres', { x: [0, 9], y: [0, 9], rssi: [-70, -80.5], psr: [1, 0.5] }],
    [
      'text',
      {
        Latitude: ['50', '50,001'],
        Longitude: ['8', '8,001'],
        'Potência (dBm)': ['-70', '−80,5 dBm'],
        PSR: ['100%', '50%'],
      },
    ],
  ])('with %s', (_, columns) => {
    expect(values([table(columns)])).toEqual([
      [-70, 1],
      [-80.5, 0.5],
    ]);
  });

  test('with chosen fields ignore the ones that only look right', () => {
    const frame = table({ a: place.lat, b: place.lon, rssi: [-1, -2], c: [-70, -80] });
    expect(values([frame], { lat: 'a', lon: 'b', power: 'c' }).flat()).toEqual([-70, undefined, -80, undefined]);
    expect(readFrames([frame], { power: 'gone' }).warnings).toEqual([
      'There is no field “gone”, chosen for Power (dBm).',
    ]);
  });

  test('with two candidates for the power say which is mapped', () => {
    expect(readFrames([table({ ...place, rssi: [-70, -80], rsrp: [-90, -95] })]).warnings[0]).toMatch(
      /“rssi” is mapped.*“rsrp”/,
    );
  });

  test('count rows without a fix and impossible values', () => {
    const { bad, measurements } = readFrames([
      table({ lat: [0, null, 50, 50], lon: [0, 8, 8, 8], rssi: [-70, -70, 999, -70] }),
    ]);
    expect(bad.reasons.map(({ reason }) => reason).sort()).toEqual([
      'impossible power in “rssi”',
      'no GPS fix (0, 0)',
      'no position',
    ]);
    expect(measurements.map(({ powerDbm }) => powerDbm)).toEqual([undefined, -70]);
  });

  test('make a node of a name that stays put, and survey points of one that moves', () => {
    const frame = table({
      time: [2, 1, 1, 2],
      node: ['a', 'a', 'van', 'van'],
      lat: [50, 50, 50, 50.1],
      lon: [8, 8, 8, 8],
      rssi: [-60, -70, -80, -90],
    });
    const { nodes, points, site } = scene([frame]);
    expect(nodes).toMatchObject([{ name: 'a', powerDbm: -60 }]);
    expect(points.map(({ powerDbm }) => powerDbm)).toEqual([-80, -90]);
    expect(sceneAt(site, 1)).toMatchObject({ nodes: [{ powerDbm: -70 }], points: [{ powerDbm: -80 }] });
  });

  test('are flagged when latitude and longitude look swapped', () => {
    expect(scene([table({ lat: [139.7], lon: [35.7], rssi: [-70] })]).warnings[0]).toMatch(/look swapped/);
    const frame = table({ lat: place.lon, lon: place.lat, rssi: [-70, -80] });
    expect(scene([frame], { stationPositions: 'base = 50, 8' }).warnings[0]).toMatch(/look swapped for 2 places/);
    expect(scene([frame], { stationPositions: '8; 50,0' }).warnings).toEqual([]);
  });
});

describe('numeric series', () => {
  const powers = [
    ['a', 'Downlink power mean', [-70, -71, -72]],
    ['b', 'Downlink power mean', [-80, -81]],
  ];
  const expected = [
    { name: 'a', downDbm: -72 },
    { name: 'b', downDbm: -81 },
  ];

  test('are placed by other series of the host, in a wide frame', () => {
    const places = ['a', 'b'].flatMap((host, i) => [
      [host, 'Latitude', [50 + i, 50 + i]],
      [host, 'Longitude', [8, 8]],
    ]);
    const frames = numbers(...powers, ...places);
    expect(frames).toHaveLength(1);
    expect(scene(frames).nodes).toMatchObject(expected);
  });

  test('are placed by user macros', () => {
    const macros = table({
      Host: ['a', 'a', 'b', 'b'],
      Macros: ['{$LAT}', '{$LON}', '{$LAT}', '{$LON}'],
      Value: ['50', '8', '50.1', '8'],
    });
    expect(scene([macros, ...numbers(...powers)]).nodes).toMatchObject(expected);
  });

  test('are placed by labels', () => {
    const [frame] = numbers(powers[0]);
    Object.assign(frame.fields[1].labels, { lat: '50', lon: '8' });
    expect(scene([frame]).nodes).toMatchObject([expected[0]]);
  });

  test('become metrics of the node whose reports place them', () => {
    const { nodes } = scene([
      ...text(textItem('s.n1', good('n1', 1))),
      ...numbers(['s.n1', 'Reading: battery', [3.1, 3]]),
    ]);
    expect(nodes).toMatchObject([{ name: 'n1', metrics: { 'Reading: battery': 3 } }]);
  });

  test('of a tracker keep each reading at its own place', () => {
    const frame = table({ time: [1, 2], lat: [50, 50.001], lon: [8, 8], rssi: [-70, -80] });
    for (const field of frame.fields.slice(1)) field.labels = { device: 'van' };
    expect(scene([frame]).points).toMatchObject([{ label: 'van', powerDbm: -70 }, { powerDbm: -80 }]);
  });

  test('without a place are named in a warning', () => {
    expect(scene(numbers(...powers)).warnings).toEqual(['No position for 2 nodes: a, b.']);
  });
});

test('no frame, however odd, throws or gives a sample that is not finite', () => {
  const name = fc.constantFrom(
    'lat',
    'lon',
    'x',
    'y',
    'rssi',
    'psr',
    'node',
    'gateway',
    'time',
    'Host',
    'Item',
    'Value',
    '__proto__',
  );
  const cell = fc.oneof(
    fc.double(),
    fc.integer({ min: -90, max: 90 }),
    fc.string(),
    fc.constantFrom(null, true, {}, '{"v":1}'),
  );
  const frame = fc.dictionary(name, fc.array(cell, { maxLength: 4 }), { minKeys: 1 }).map((columns) => table(columns));
  const check = (frames) =>
    samplesOf(scene(frames), 'power').every(({ x, y, value }) => [x, y, value ?? 0].every(Number.isFinite));
  fc.assert(fc.property(fc.array(frame, { maxLength: 3 }), check), { seed: 1, numRuns: 300 });
});
