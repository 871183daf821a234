import { gridOver } from '../geo/grid';
import { layerScale } from './colour-scale';
import { projector, surfaceFacets } from './surface';

const grid = gridOver({ minX: 0, minY: 0, maxX: 100, maxY: 100 }, 6);
const scale = layerScale('power', [-100, -50]);

test('from above it is a map, north up and not mirrored', () => {
  const project = projector(grid, scale, { azimuthDeg: 0, elevationDeg: 90 }, 200, 200);
  const northEast = project({ x: 90, y: 90 }, -80);
  expect([northEast.x > 100, northEast.y < 100]).toEqual([true, true]);
});

test.each([0, 45, 200])('facing %i°, all of it is in the picture, and far facets come first', (azimuthDeg) => {
  const project = projector(grid, scale, { azimuthDeg, elevationDeg: 30 }, 300, 120);
  const values = Array.from({ length: 36 }, (_, cell) => (cell % 2 ? -50 : -100));
  const facets = surfaceFacets(grid, values, scale, project);
  expect(facets).toHaveLength(25);
  expect(facets.flatMap(({ corners }) => corners).every(({ x, y }) => x >= 0 && x <= 300 && y >= 0 && y <= 120)).toBe(
    true,
  );
  expect(facets[0].corners[0].depth).toBeGreaterThan(facets[24].corners[0].depth);
});
