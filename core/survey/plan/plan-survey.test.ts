import { predictField } from '../../coverage/field';
import { fitCoverage } from '../../coverage/fit';
import { cellCentres, gridOver } from '../../geo/grid';
import { distanceM, type Point } from '../../geo/point';
import { polygonContains } from '../../geo/polygon';
import { rootMeanSquare } from '../../statistics';
import { seededRandom } from '../../random';
import { STUDY_SITE, studyWorld } from '../../simulation/study';
import { durationMinutes, planSurvey, planWithin } from './plan-survey';
import { roundTripM, walkingOrder } from './route';
import { worthOf } from './worth';

const box = (west: number, south: number, east: number, north: number) => [
  [
    { x: west, y: south },
    { x: east, y: south },
    { x: east, y: north },
    { x: west, y: north },
  ],
];
const SQUARE = {
  areas: [box(0, 0, 300, 300)],
  zones: [],
  avoid: [],
  points: 50,
  validationPoints: 0,
  existing: [],
  stations: [],
  seed: 1,
};
const even = planSurvey(SQUARE);
const modelOf = (places: Point[], powerAt: (point: Point) => number) =>
  fitCoverage(
    places.map(({ x, y }) => ({ x, y, value: powerAt({ x, y }) })),
    [STUDY_SITE.station],
    { p0Dbm: STUDY_SITE.trend.p0Dbm },
  );

test('in the study, 50 planned points give at least 25% less error than 50 random ones', () => {
  const random = seededRandom(1);
  const cells = cellCentres(gridOver(STUDY_SITE.bounds, 25));
  const totals = [0, 0];
  for (let run = 0; run < 16; run++) {
    const powerAt = studyWorld(50, random);
    const drawn = even.stops.map(() => ({ x: random.uniform(0, 300), y: random.uniform(0, 300) }));
    [even.stops, drawn].forEach((places, which) => {
      const { estimate } = predictField(modelOf(places, powerAt).maps[0], cells);
      totals[which] += rootMeanSquare(estimate.map((value, i) => value - powerAt({ x: cells.x[i], y: cells.y[i] })));
    });
  }
  expect(totals[0] / totals[1]).toBeLessThan(0.75);
});

test('stops stay on ground that can be walked, and validation points keep off the samples', () => {
  const [ring, lake] = [[...box(0, 0, 300, 300), ...box(60, 60, 240, 240)], box(0, 0, 60, 150)];
  const { stops, spacingM } = planSurvey({ ...SQUARE, areas: [ring], avoid: [lake], points: 12, validationPoints: 5 });
  expect(stops.filter((stop) => polygonContains(ring, stop) && !polygonContains(lake, stop))).toHaveLength(17);
  const [samples, checks] = ['sample', 'validation'].map((role) => stops.filter((stop) => stop.role === role));
  expect(checks.map((stop) => stop.name)).toEqual(['V1', 'V2', 'V3', 'V4', 'V5']);
  expect(Math.min(...checks.flatMap((check) => samples.map((sample) => distanceM(check, sample))))).toBeGreaterThan(
    spacingM / 5,
  );
});

test('a zone of priority 3 gets about three times the density', () => {
  const { stops } = planSurvey({ ...SQUARE, points: 60, zones: [{ polygon: box(0, 0, 150, 300), priority: 3 }] });
  expect(Math.abs(stops.filter(({ x }) => x < 150).length - 45)).toBeLessThanOrEqual(3);
});

test('further points fill the gap, and are worth it only while there is one', () => {
  const world = studyWorld(50, seededRandom(2));
  const noise = seededRandom(3);
  const measure = (point: Point) => world(point) + noise.normal(0, 3);
  const west = even.stops.filter(({ x }) => x < 150);
  const plan = planSurvey({ ...SQUARE, existing: west, points: 15 });
  expect(plan.stops.filter(({ x }) => x > 150)).toHaveLength(15);
  expect(worthOf(modelOf(west, measure), plan).isWorthIt).toBe(true);

  const dense = planSurvey({ ...SQUARE, points: 150 }).stops;
  expect(worthOf(modelOf(dense, measure), planSurvey({ ...SQUARE, existing: dense, points: 5 })).isWorthIt).toBe(false);
});

test('one point stands beside the station', () => {
  const { stops } = planSurvey({ ...SQUARE, stations: [STUDY_SITE.station, { x: 5000, y: 0 }] });
  expect(stops).toHaveLength(50);
  expect(distanceM(stops.filter(({ rank }) => rank === 1)[0], STUDY_SITE.station)).toBeLessThan(8);
});

test('a time budget is nearly used up, and never passed', () => {
  const minutes = durationMinutes(planWithin(SQUARE, 60, 2), 2);
  expect(minutes).toBeLessThanOrEqual(60);
  expect(minutes).toBeGreaterThan(54);
  expect(() => planWithin(SQUARE, 3, 2)).toThrow('too short');
});

test('the route round a circle is the circle', () => {
  const onCircle = (step: number) => ({
    x: 100 * Math.cos((step * Math.PI) / 15),
    y: 100 * Math.sin((step * Math.PI) / 15),
  });
  const shuffled = Array.from({ length: 29 }, (_, index) => onCircle(((index + 1) * 7) % 30));
  expect(roundTripM(onCircle(0), walkingOrder(onCircle(0), shuffled))).toBeCloseTo(
    30 * distanceM(onCircle(0), onCircle(1)),
  );
});

test('an area with no inside is refused', () => {
  expect(() => planSurvey({ ...SQUARE, areas: [box(0, 0, 300, 0)] })).toThrow('The area is empty');
});
