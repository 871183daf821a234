import { contourLines } from './contours';

const raster = (size, value) => ({
  columns: size,
  rows: size,
  values: Float32Array.from({ length: size * size }, (_, i) => value((i % size) + 0.5, Math.floor(i / size) + 0.5)),
});
const asIs = (column, row) => [column, row];

test('a cone gives a closed circle', () => {
  const cone = raster(40, (x, y) => -Math.hypot(x - 20, y - 20));
  const [circle] = contourLines(cone, [-10], asIs).features[0].geometry.coordinates;
  expect(circle[0]).toEqual(circle.at(-1));
  for (const [x, y] of circle) expect(Math.hypot(x - 20, y - 20)).toBeCloseTo(10, 1);
});

test('a slope gives one open line, with nothing along the border', () => {
  const slope = raster(10, (x) => x);
  const { features } = contourLines(slope, [4.2, 99, -99], asIs);
  expect(features.map((feature) => feature.properties.level)).toEqual([4.2]);
  expect(features[0].geometry.coordinates).toHaveLength(1);
  expect(features[0].geometry.coordinates[0].map(([x]) => x.toFixed(3))).toEqual(Array(10).fill('4.200'));
});

test('lines stop at missing cells and do not outline them', () => {
  const holed = raster(10, (x, y) => (y > 4 && y < 6 && x > 2 ? NaN : x));
  const lines = contourLines(holed, [4.2], asIs).features[0].geometry.coordinates;
  expect(lines).toHaveLength(2);
  for (const [x] of lines.flat()) expect(x).toBeCloseTo(4.2, 3);
});
