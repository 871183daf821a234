import { seededRandom } from '../random';
import { decodeSurveys, encodeSurvey, MAX_CHUNK_BYTES } from './chunks';
import type { Survey } from './survey';
import { thinSurvey } from './thin';

const random = seededRandom(1);
const survey: Survey = {
  planar: false,
  metric: { name: 'rssi', unit: 'dBm', isPower: true },
  stations: [
    { id: 'telhado ☂', x: -47.07, y: -22.82 },
    { id: 'hill', x: -47.06, y: -22.81 },
  ],
  points: Array.from({ length: 6000 }, (_, index) => ({
    x: (random.integer(10_000) - 47_070_000) / 1e6,
    y: (random.integer(10_000) - 22_820_000) / 1e6,
    station: index % 2 ? 'hill' : 'telhado ☂',
    ...(index % 10 ? { value: (-5000 - random.integer(6000)) / 100 } : { value: null, psr: 0, sent: 61, received: 0 }),
    ...(index === 1 && { validation: true, timeMs: 1_700_000_000_000, sf: 9 }),
  })),
};
const chunks = encodeSurvey(survey, { name: 'campus', importedMs: 1000 });

test('a survey survives chunks that come repeated and out of order', () => {
  expect(chunks.length).toBeGreaterThan(1);
  expect(Math.max(...chunks.map((chunk) => Buffer.byteLength(chunk)))).toBeLessThanOrEqual(MAX_CHUNK_BYTES);
  expect(decodeSurveys([...chunks.toReversed(), ...chunks])).toEqual({
    surveys: [{ ...survey, name: 'campus', importedMs: 1000, missingChunks: 0 }],
    problems: [],
  });
});

test('any one chunk gives its own points and the stations', () => {
  const [part] = decodeSurveys(chunks.slice(-1)).surveys;
  expect(part).toMatchObject({ missingChunks: chunks.length - 1, stations: survey.stations });
  expect(part.points).toEqual(survey.points.slice(-part.points.length));
});

test('a later import replaces the survey of its name, and an empty one removes it', () => {
  const later = (count: number) =>
    encodeSurvey({ ...survey, points: survey.points.slice(0, count) }, { name: 'campus', importedMs: 2000 });
  expect(decodeSurveys([...later(3), ...chunks]).surveys.map(({ points }) => points.length)).toEqual([3]);
  expect(decodeSurveys([...chunks, ...later(0)]).surveys).toEqual([]);
});

test('unusable values are named and do no harm', () => {
  const { surveys, problems } = decodeSurveys([chunks[0].slice(0, 500), 'null', '{"v":1}', '{"v":2}', ...chunks]);
  expect(surveys[0].points).toHaveLength(6000);
  expect(problems).toHaveLength(4);
  expect(problems[3]).toContain('newer Remora');
});

test('version 1 stays readable', () => {
  const stored =
    '{"v":1,"name":"a","importedMs":5,"part":0,"parts":1,"planar":false,"metric":{"name":"rssi","unit":"dBm","isPower":true},"stations":[],"stationIds":["g"],"columns":{"x":[1500000,1],"y":[2000000,-2],"value":[-8050,null],"psr":[null,0],"station":[0,0]}}';
  expect(decodeSurveys([stored]).surveys[0].points).toEqual([
    { x: 1.5, y: 2, value: -80.5, station: 'g' },
    { x: 1.500001, y: 1.999998, value: null, psr: 0, station: 'g' },
  ]);
});

test('thinning meets the limit, keeps stations apart and averages', () => {
  const { points } = thinSurvey(survey, 500).survey;
  expect(points.length).toBeLessThanOrEqual(500);
  expect(points.length).toBeGreaterThan(250);
  const pair = [
    { x: 1, y: 1, value: -80, sent: 10, received: 10, psr: 1 },
    { x: 1, y: 1, value: null, sent: 30, received: 0, psr: 0 },
    { x: 1, y: 1, value: -60, station: 'hill' },
  ];
  expect(thinSurvey({ ...survey, points: pair }, 2).survey.points).toEqual([
    { x: 1, y: 1, value: -80, sent: 40, received: 10, psr: 0.25 },
    pair[2],
  ]);
});
