import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { PNG } from 'pngjs';
import { mean, rootMeanSquare } from '@remora/core/statistics';
import { runRemora, tempFolder } from '../support/process';
import { describeWith } from '../support/tools';
import { latLon, STATION, writeSurveyFiles } from './survey-files';

const folder = tempFolder();
const files = writeSurveyFiles(folder, ['=HYPERLINK(1)', 'b', 'c', 'd', 'e', 'f']);
const { site, write } = files;
const SURVEY = [files.survey, '--station', STATION];
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args: string[]) => runRemora(['map', '--grid', '48', ...args], { cwd: folder });
async function map(...args: string[]) {
  const finished = await run(...args);
  if (finished.status !== 0) throw new Error(finished.stderr);
  return finished;
}
const json = async (...args: string[]) => JSON.parse((await map(...args, '--json')).stdout);
const rowsOf = (csv: string) =>
  Papa.parse<Record<string, number>>(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
const read = (name: string) => readFileSync(join(folder, name));
const lines = (header: string, rows: unknown[][]) => [header, ...rows.map((row) => row.join())].join('\n');

const EAST = { x: 280, y: 150 };
const twoStations = write(
  'two.csv',
  lines('x,y,rssi,snr,gateway', [
    ...site.places(30).map((place) => [place.x, place.y, site.powerAt(place), place.x / 30, 'west']),
    ...site.places(30).map((place) => [place.x, place.y, site.powerAt(place, EAST), 0, '../east']),
  ]),
);
const BOTH = [twoStations, '--gateway', 'all', '--station', 'west=125,125', '--station', '../east=280,150'];
const planarPoints = write('xy.csv', 'x,y\n100,125\n285,150\n');

test('--at gives a row per point, in order, near the truth; names cannot become formulas', async () => {
  const rows = rowsOf((await map(...SURVEY, '--at', files.nodesFile)).stdout);
  expect(Object.keys(rows[0])).toEqual(['lat', 'lon', 'rssi', 'sd', 'psr', 'probability', 'name']);
  expect(rows.map(({ lat, lon }) => [lat, lon])).toEqual(files.nodes.map(latLon));
  expect(rootMeanSquare(rows.map(({ rssi, sd }, i) => (rssi - site.powerAt(files.nodes[i])) / sd))).toBeLessThan(2);
  expect(rows[0].name).toBe("'=HYPERLINK(1)");
});

test('--at keeps the place of a row that has no position', async () => {
  const points = write('gap.csv', `lat,lon\n${STATION}\nnone,-47.07\n${STATION}\n`);
  const rows = rowsOf((await map(...SURVEY, '--at', points)).stdout);
  expect(rows).toHaveLength(3);
  expect(rows[1].rssi).toBeNull();
  expect(rows[2]).toEqual(rows[0]);
});

test('--json gives the input, the fit, the covered area and the outliers by line', async () => {
  const samples = site.samples(80);
  samples[4].value -= 35;
  const file = write(
    'odd.csv',
    `${lines(
      'lat,lon,rssi',
      samples.map((each) => [...latLon(each), each.value]),
    )}\n0,0,-80\n`,
  );
  const { stdout, stderr } = await map(file, '--station', STATION, '--area', files.area, '--json');
  const { input, fit, coverage, stations } = JSON.parse(stdout);
  expect(input).toMatchObject({
    used: 80,
    skipped: 1,
    meanRssi: expect.closeTo(mean(samples.map(({ value }) => value)), 6),
  });
  expect(Math.abs(fit.beta - 4)).toBeLessThan(1);
  expect(coverage.totalM2).toBeCloseTo(90_000, -2);
  expect(Math.abs(coverage.fraction - site.coverage())).toBeLessThan(0.1);
  expect(stations[0].outliers.map(({ name }) => name)).toContain('line 6');
  expect(stderr).toContain('line 6');
});

test("with every parameter given, it reproduces the dissertation's worked example", async () => {
  const x = [61, 63, 64, 68, 71, 73, 75];
  const y = [139, 140, 129, 128, 140, 141, 128];
  const values = [477, 696, 227, 646, 606, 791, 783];
  const file = write(
    'worked.csv',
    lines(
      'x,y,ore',
      values.map((value, i) => [x[i], y[i], value]),
    ),
  );
  const model = ['--method', 'thesis', '--variogram', 'exponential', '--sill', '10', '--range', '10', '--nugget', '0'];
  const [row] = rowsOf((await map(file, '--metric', 'ore', ...model, '--at', write('p.csv', 'x,y\n66,137\n'))).stdout);
  expect(row.ore).toBeCloseTo(576.33, 2);
  expect(row.sd ** 2).toBeCloseTo(4.369, 3);
});

test('the trend, the PSR method, the radio and the target are selectable', async () => {
  const given = await json(
    ...SURVEY,
    '--p0=-20.87',
    '--beta',
    '4',
    '--psr',
    'theory',
    '--sf',
    '12',
    '--target-psr',
    '95%',
  );
  expect(given.fit).toMatchObject({ p0Dbm: -20.87, beta: 4 });
  expect(given.stations[0].psr).toMatchObject({ method: 'theory', curve: { radio: { kind: 'lora', sf: 12 } } });
  expect(given.target).toEqual({ minPsr: 0.95 });
  expect(given.coverage.fraction).toBeGreaterThan(0.99);
  const unplaced = await json(files.survey, '--psr', 'kriged', '--threshold', '-90');
  expect(unplaced).toMatchObject({
    fit: { beta: 0 },
    target: { minValue: -90 },
    stations: [{ psr: { method: 'kriged' } }],
  });
});

test('several stations give the best server, their count, and a file each inside the folder', async () => {
  const { stdout } = await map(
    ...BOTH,
    '--at',
    planarPoints,
    '--layer',
    'best-server',
    '--out',
    'server.tif',
    '--each-station',
  );
  expect(rowsOf(stdout)).toMatchObject([
    { x: 100, station: 'west' },
    { x: 285, station: '../east', station_count: expect.any(Number) },
  ]);
  for (const name of ['server.tif', 'server-west.tif', 'server-_east.tif'])
    expect(existsSync(join(folder, name))).toBe(true);
});

test('another metric maps under its own name', async () => {
  const [row] = rowsOf(
    (await map(twoStations, '--gateway', 'west', '--metric', 'snr', '--threshold', '8', '--at', planarPoints)).stdout,
  );
  expect(row).toMatchObject({ snr: expect.closeTo(100 / 30, 0), probability: expect.closeTo(0) });
});

test('a plan gives coverage before and after, its assumption, and a warning past the legal limit', async () => {
  const move = latLon({ x: 150, y: 150 }).join();
  const limits = ['--power-change', '1', '--tx-power', '14', '--legal-limit', '14'];
  const { coverage, plan, warnings } = await json(
    ...SURVEY,
    '--move',
    move,
    '--repeater',
    latLon({ x: 70, y: 70 }).join(),
    '--suggest',
    '2',
    ...limits,
  );
  expect(plan.repeaters).toHaveLength(3);
  expect(plan.coverage.low).toBeGreaterThan(coverage.high);
  expect(plan.assumption).toMatch(/^Shadowing/);
  expect(warnings.join()).toContain('1 dB over the legal limit');
});

test('--suggest with --nodes covers more nodes, and the summary says where', async () => {
  const { stdout } = await map(...SURVEY, '--nodes', files.nodesFile, '--suggest', '3');
  const [before, after] = [...stdout.matchAll(/(\d) of 6 nodes/g)].map((match) => Number(match[1]));
  expect(after).toBeGreaterThan(before);
  expect(stdout).toMatch(/Repeater 1 +-22\.82\d+,-47\.06\d+/);
});

describeWith(['gdal'], 'output files', () => {
  const gdal = (program: string, ...args: string[]) => execFileSync(program, args, { cwd: folder, encoding: 'utf8' });
  const valueAt = (file: string, ...place: unknown[]) =>
    Number(gdal('gdallocationinfo', '-valonly', '-geoloc', file, ...place.map(String)));
  beforeAll(() =>
    map(
      ...SURVEY,
      '--levels=-100,-90',
      ...['png', 'tif', 'geojson', 'csv'].flatMap((kind) => ['--out', `map.${kind}`]),
    ),
  );

  test('GDAL finds each cell of the CSV at its place in the GeoTIFF', () => {
    const cells = rowsOf(read('map.csv').toString());
    const { size, coordinateSystem } = JSON.parse(gdal('gdalinfo', '-json', 'map.tif'));
    expect(coordinateSystem.wkt).toContain('ID["EPSG",4326]');
    expect([Math.max(...size), size[0] * size[1]]).toEqual([48, cells.length]);
    for (const { lat, lon, rssi } of [cells[0], cells[1000], cells.at(-1)])
      expect(valueAt('map.tif', lon, lat)).toBeCloseTo(rssi, 3);
  });

  test('a GeoTIFF in metres is not placed on the globe', async () => {
    await map(...BOTH, '--out', 'metres.tif');
    expect(gdal('gdalinfo', 'metres.tif')).not.toContain('WGS 84');
    expect(valueAt('metres.tif', 280, 150)).toBeGreaterThan(valueAt('metres.tif', 280, 250) + 20);
  });

  test('contours lie where the map has their level', async () => {
    const { features } = JSON.parse(read('map.geojson').toString());
    expect(features.map(({ properties }) => properties.level)).toEqual([-100, -90]);
    const line = features[0].geometry.coordinates.flat();
    const points = write('line.csv', lines('lon,lat', line));
    for (const { rssi } of rowsOf((await map(...SURVEY, '--at', points)).stdout))
      expect(Math.abs(rssi + 100)).toBeLessThan(0.3);
  });

  test('the PNG has the map, and lettering in its title', () => {
    const { width, height, data } = PNG.sync.read(read('map.png'));
    const pixel = (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
    expect(Array.from({ length: 300 }, (_, x) => pixel(x, 34)[0]).filter((red) => red < 100).length).toBeGreaterThan(
      30,
    );
    const [red, , blue] = pixel(Math.round(width * 0.7), Math.round(height * 0.3));
    expect(blue).toBeGreaterThan(red + 20);
  });

  test('a survey across the date line stays in one small piece', async () => {
    const rows = site
      .samples(30)
      .map(({ x, y, value }) => [-16.8 + y / 1e5, ((179.9987 + x / 1e5 + 180) % 360) - 180, value]);
    await map(
      write('fiji.csv', lines('lat,lon,rssi', rows)),
      '--station',
      '-16.79875,179.99995',
      '--out',
      'fiji.tif',
      '--out',
      'fiji.geojson',
    );
    const { upperLeft, lowerRight } = JSON.parse(gdal('gdalinfo', '-json', 'fiji.tif')).cornerCoordinates;
    expect(lowerRight[0] - upperLeft[0]).toBeCloseTo(0.003, 2);
    const contours = JSON.parse(read('fiji.geojson').toString()).features.flatMap(
      ({ geometry }) => geometry.coordinates,
    );
    expect(new Set(contours.map((line) => [...new Set(line.map(([lon]) => Math.sign(lon)))].join()))).toEqual(
      new Set(['1', '-1']),
    );
  });
});

const square = (size: number) =>
  [
    [0, 0],
    [size, 0],
    [size, size],
    [0, size],
    [0, 0],
  ].map(([x, y]) => latLon({ x, y }).reverse());
const nested = write(
  'nested.geojson',
  JSON.stringify({ type: 'MultiPolygon', coordinates: [[square(300)], [square(100)]] }),
);

test.each([
  ['must end in .png', [...SURVEY, '--out', 'map.bmp']],
  ['would overwrite an input', [...SURVEY, '--out', files.survey]],
  ['there is no folder', [...SURVEY, '--out', 'absent/map.png']],
  ['Give LAT,LON', [files.survey, '--station', 'campus']],
  ['signs in --station', [files.survey, '--station', STATION.replaceAll('-', '')]],
  ['Give both alike', [...SURVEY, '--at', planarPoints]],
  ['overlap', [...SURVEY, '--area', nested]],
  ['Give --station', [files.survey, '--suggest', '1']],
  ['needs a plan', [...SURVEY, '--layer', 'change', '--out', 'change.png']],
  ['Say which one', [twoStations, '--gateway', 'all', '--station', '125,125']],
  ['Did you mean --threshold -100', [...SURVEY, '--threshold', '100']],
  ['needs measured PSR', [...BOTH, '--psr', 'kriged']],
])('a mistake gets one line: %s', async (message, args) => {
  const { status, stdout, stderr } = await run(...args);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr.trim().split('\n').at(-1)).toContain(message);
  expect(stderr).not.toMatch(/unexpected|\n +at /);
});
