import { polygonAreaM2 } from '@remora/core/geo/polygon';
import { readFrames } from '../../data/read-frames';
import { sceneAt } from '../../data/scene';
import { buildSite } from '../../data/site';
import { table } from '../../data/testing/frames';
import { areaOf } from './area';

const sceneOf = (columns) => sceneAt(buildSite(readFrames([table(columns)])));
const indoors = sceneOf({ x: [0, 100, 50], y: [0, 100, 20], rssi: [-60, -80, -70] });
const triangle = [
  [
    [0, 0],
    [40, 0],
    [0, 30],
    [0, 0],
  ],
];

test.each([
  ['corners', '0, 0\n40, 0\n0, 30'],
  ['corners from a spreadsheet', '\ufeff0\t0\r\n\r\n40\t0\r\n0\t30\r\n'],
  ['corners with decimal commas', '0,0; 0\n40,0; 0\n0; 30,0'],
  ['a GeoJSON polygon', JSON.stringify({ type: 'Polygon', coordinates: triangle })],
  [
    'GeoJSON features',
    JSON.stringify({
      type: 'FeatureCollection',
      features: [{ type: 'Feature', geometry: { type: 'MultiPolygon', coordinates: [triangle] } }],
    }),
  ],
])('a service area is read from %s', (_, text) => {
  expect(polygonAreaM2(areaOf(indoors, text).serviceArea)).toBe(600);
});

test.each([
  ['0, 0\n40, 0', /three or more corners/],
  ['0, 0\nnorth gate', /“north gate” should be “x, y”/],
  ['{"type":', /not valid GeoJSON/],
  ['9e6, 0\n9e6, 9\n9.1e6, 9', /far from the data/],
])('the service area %j is ignored with a reason', (text, reason) => {
  const { serviceArea, warnings } = areaOf(indoors, text);
  expect(serviceArea).toBeNull();
  expect(warnings[0]).toMatch(reason);
});

test('a stray fix does not stretch the map', () => {
  const { bounds } = areaOf(
    sceneOf({ lat: [50, 50.001, 50.002, 59], lon: [8, 8.001, 8, 8], rssi: [-60, -70, -80, -90] }),
  );
  expect(bounds.maxY - bounds.minY).toBeLessThan(300);
});
