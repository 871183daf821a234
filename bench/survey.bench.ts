// How much a planned survey beats a random one in the simulated study, and how fast large files are read.
import { predictField } from '@remora/core/coverage/field';
import { fitCoverage } from '@remora/core/coverage/fit';
import { cellCentres, gridOver } from '@remora/core/geo/grid';
import type { Point } from '@remora/core/geo/point';
import { mean, rootMeanSquare } from '@remora/core/statistics';
import { seededRandom } from '@remora/core/random';
import { STUDY_SITE, studyWorld } from '@remora/core/simulation/study';
import { planSurvey } from '@remora/core/survey/plan/plan-survey';
import { readSurvey } from '@remora/core/survey/read-survey';

const WORLDS = 200;
const PLANS = 10;
const ROWS = 1_000_000;
const { bounds, station, trend } = STUDY_SITE;
const CELLS = cellCentres(gridOver(bounds, 50));

async function cpuSeconds(work: () => unknown): Promise<string> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return `${((user + system) / 1e6).toFixed(1)} s of CPU`;
}

function plan(points: number, seed: number): Point[] {
  const { minX, minY, maxX, maxY } = bounds;
  const square = [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ].map(([x, y]) => ({ x, y }));
  return planSurvey({
    areas: [[square]],
    zones: [],
    avoid: [],
    points,
    validationPoints: 0,
    existing: [],
    stations: [station],
    seed,
  }).stops;
}

function rmseDb(places: Point[], powerAt: (point: Point) => number): number {
  const samples = places.map(({ x, y }) => ({ x, y, value: powerAt({ x, y }) }));
  const { estimate } = predictField(fitCoverage(samples, [station], { p0Dbm: trend.p0Dbm }).maps[0], CELLS);
  return rootMeanSquare(estimate.map((value, i) => value - powerAt({ x: CELLS.x[i], y: CELLS.y[i] })));
}

function planAgainstRandom(): void {
  const random = seededRandom(1);
  const plans = Array.from({ length: PLANS }, (_, index) => plan(50, index + 1));
  const anywhere = (): Point => ({
    x: random.uniform(bounds.minX, bounds.maxX),
    y: random.uniform(bounds.minY, bounds.maxY),
  });
  const runs = Array.from({ length: WORLDS }, (_, run) => {
    const powerAt = studyWorld(50, random);
    return [rmseDb(plans[run % PLANS], powerAt), rmseDb(Array.from({ length: 50 }, anywhere), powerAt)];
  });
  const [planned, drawn] = [0, 1].map((which) => mean(runs.map((run) => run[which])));
  const gain = 100 * (1 - planned / drawn);
  console.log(
    `50 points, ${WORLDS} simulated worlds: planned ${planned.toFixed(2)} dB, random ${drawn.toFixed(2)} dB RMSE, ${gain.toFixed(0)}% less (target: 25%)`,
  );
  if (gain < 25) process.exitCode = 1;
}

async function readLarge(
  name: string,
  head: string,
  row: (lat: string, lon: string, dbm: string) => string,
  tail = '',
): Promise<void> {
  const random = seededRandom(1);
  const rows = Array.from({ length: ROWS }, () =>
    row(random.uniform(-23, -22).toFixed(6), random.uniform(-48, -47).toFixed(6), random.uniform(-120, -50).toFixed(1)),
  );
  const bytes = Buffer.from(head + rows.splice(0).join('\n') + tail);
  let used = 0;
  const time = await cpuSeconds(async () => (used = (await readSurvey(bytes, name)).points.length));
  console.log(`${name}: ${used} rows, ${(bytes.length / 1e6).toFixed(0)} MB, ${time}`);
}

async function main(): Promise<void> {
  planAgainstRandom();
  for (const points of [50, 1000]) console.log(`Planning ${points} points: ${await cpuSeconds(() => plan(points, 1))}`);
  await readLarge('plain CSV', 'lat,lon,rssi\n', (...cells) => cells.join(','));
  await readLarge('semicolons and decimal commas', 'Latitude;Longitude;Potência (dBm)\n', (...cells) =>
    cells.join(';').replaceAll('.', ','),
  );
  await readLarge(
    'GeoJSON',
    '{"type":"FeatureCollection","features":[',
    (lat, lon, dbm) =>
      `{"type":"Feature","geometry":{"type":"Point","coordinates":[${lon},${lat}]},"properties":{"rssi":${dbm}}},`,
    '{}]}',
  );
  await readLarge(
    'GPX',
    '<gpx>',
    (lat, lon, dbm) => `<wpt lat="${lat}" lon="${lon}"><extensions><rssi>${dbm}</rssi></extensions></wpt>`,
    '</gpx>',
  );
}

void main();
