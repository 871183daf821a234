import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPositions } from '@remora/core/survey/read-survey';
import { runRemora, tempFolder } from '../support/process';
import { program } from '../support/programs';
import { describeWith } from '../support/tools';

const BOX = ['--box', '-22.8235,-47.069,-22.8208,-47.0661'];
const folder = tempFolder();
const path = (name: string) => join(folder, name);
const plan = (...args: string[]) => runRemora(['survey', 'plan', ...args]);
const stopsOf = async (name: string) =>
  (await readPositions(readFileSync(path(name)), name)).rows.map(({ label, position, validation }) => ({
    label,
    ...position,
    validation,
  }));

beforeAll(() =>
  plan(...BOX, '--budget', '30', ...['plan.csv', 'plan.gpx', 'plan.geojson'].flatMap((name) => ['--out', path(name)])),
);
afterAll(() => rmSync(folder, { recursive: true }));

test('the three formats hold the same stops in the same order', async () => {
  const stops = await stopsOf('plan.csv');
  expect([stops.length, stops.filter((stop) => stop.validation).length]).toEqual([40, 10]);
  expect(await stopsOf('plan.gpx')).toEqual(stops);
  expect(await stopsOf('plan.geojson')).toEqual(stops);
});

describeWith(['gdal'], 'another program', () => {
  test.each([
    ['plan.gpx', 'waypoints'],
    ['plan.gpx', 'route_points'],
    ['plan.geojson', 'plan'],
  ])('reads %s (%s)', (name, layer) => {
    expect(execFileSync(program('ogrinfo'), ['-so', path(name), layer], { encoding: 'utf8' })).toMatch(
      /Count: 40\s+Extent: \(-47\.06/,
    );
  });
});

test('with samples, it fills the gap and says what that is worth', async () => {
  const west = (await stopsOf('plan.csv')).filter(({ x }) => x < -47.0675);
  writeFileSync(
    path('walk.csv'),
    `lat,lon,rssi\n${west.map(({ x, y }) => `${y},${x},${-80 + 8 * Math.sin(x * 4000) * Math.cos(y * 4000)}\n`).join('')}`,
  );
  const { stdout, stderr } = await plan(...BOX, '--samples', path('walk.csv'), '--budget', '6', '--json');
  const { points, worth } = JSON.parse(stdout);
  expect(points.filter(({ lon }) => lon > -47.0675)).toHaveLength(6);
  expect(worth.steps.at(-1).error).toBeLessThan(worth.errorNow);
  expect(stderr).toContain('are worth it');
});

test.each([
  [[], '--area FILE or --box'],
  [['--box', '1,2,3'], 'not a box'],
  [[...BOX, '--out', 'plan.txt'], '.gpx, .geojson or .csv'],
  [[...BOX, '--station', '-47.0677,-22.8222'], 'LON,LAT'],
])('%j gets one plain line', async (args, message) => {
  const { status, stderr } = await plan(...args);
  expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(message)]]);
});

test('a weighted zone is not overwritten by the plan', async () => {
  writeFileSync(path('labs.csv'), 'lat,lon\n-22.823,-47.069\n-22.823,-47.068\n-22.822,-47.068\n');
  const { stderr } = await plan(...BOX, '--priority', `${path('labs.csv')}=3`, '--out', path('labs.csv'));
  expect(stderr).toContain('would overwrite an input');
});

test("a polygon's priority may be in any letter case, or left empty", async () => {
  const planWith = async (name: string, value: string) => {
    const data = `<ExtendedData><Data name="${name}"><value>${value}</value></Data></ExtendedData>`;
    const outline = '<Polygon><coordinates>-47.069,-22.823 -47.067,-22.823 -47.067,-22.821</coordinates></Polygon>';
    writeFileSync(path('zone.kml'), `<kml><Placemark>${data}${outline}</Placemark></kml>`);
    return (await plan(...BOX, '--budget', '12', '--priority', path('zone.kml'))).stdout;
  };
  expect(await planWith('Priority', '20')).toBe(await planWith('priority', '20'));
  expect(await planWith('priority', '')).toBe(await planWith('priority', '3'));
});

test('a file past the size limit is refused unread', async () => {
  writeFileSync(path('huge.csv'), '');
  truncateSync(path('huge.csv'), 5e9);
  expect((await plan('--samples', path('huge.csv'))).stderr).toContain('limit of 400 MB');
});
