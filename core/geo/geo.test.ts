import fc from 'fast-check';
import { cellAt, cellCentre, cellCentres, cellsInside, gridOver } from './grid';
import { distanceM } from './point';
import { polygonAreaM2, polygonContains } from './polygon';
import { centreOf, localProjection } from './projection';

const square = (min, max) =>
  [
    [min, min],
    [max, min],
    [max, max],
    [min, max],
  ].map(([x, y]) => ({ x, y }));

test('a degree has its WGS 84 length', () => {
  expect(localProjection({ lat: 0, lon: 0 }).metresPerDegree).toEqual({
    lat: expect.closeTo(110574.3, 0),
    lon: expect.closeTo(111319.5, 0),
  });
  expect(localProjection({ lat: 45, lon: 0 }).metresPerDegree).toEqual({
    lat: expect.closeTo(111131.8, 0),
    lon: expect.closeTo(78846.8, 0),
  });
});

test('any nearby point comes back from degrees', () => {
  const between = (max) => fc.double({ min: -max, max, noNaN: true });
  const property = fc.property(between(85), between(180), between(5e4), between(5e4), (lat, lon, x, y) => {
    const { toLocal, toLatLon } = localProjection({ lat, lon });
    expect(Math.abs(toLatLon({ x, y }).lon)).toBeLessThanOrEqual(180);
    expect(distanceM(toLocal(toLatLon({ x, y })), { x, y })).toBeLessThan(1e-6);
  });
  fc.assert(property, { seed: 1 });
});

test('the date line is no gap, and a stray fix does not move the centre', () => {
  const positions = [179.999, -179.999, 179.998, -179.998].map((lon) => ({ lat: -16.8, lon }));
  const { toLocal } = localProjection(centreOf([...positions, { lat: 0, lon: 0 }]));
  expect(distanceM(toLocal(positions[0]), toLocal(positions[1]))).toBeCloseTo(213.2, 0);
  expect(Math.max(...positions.map((position) => Math.abs(toLocal(position).x)))).toBeLessThan(500);
});

test('polygons have holes and parts', () => {
  const polygon = [square(0, 10), square(4, 6), square(20, 21)];
  expect([1, 5, 15, 20.5].map((at) => polygonContains(polygon, { x: at, y: at }))).toEqual([true, false, false, true]);
  expect(polygonAreaM2(polygon)).toBe(97);
});

test('a grid has square cells and starts in the north-west', () => {
  const grid = gridOver({ minX: 0, minY: 0, maxX: 100, maxY: 45 }, 10);
  expect(grid).toEqual({ minX: 0, minY: -2.5, maxX: 100, maxY: 47.5, columns: 10, rows: 5 });
  expect(cellCentre(grid, 0)).toEqual({ x: 5, y: 42.5 });
  const { x, y } = cellCentres(grid);
  expect(x.every((east, cell) => cellAt(grid, { x: east, y: y[cell] }) === cell)).toBe(true);
  expect(cellAt(grid, { x: 101, y: 0 })).toBeNull();
  expect(cellsInside(grid, [square(0, 20)]).reduce((sum, isInside) => sum + isInside)).toBe(4);
});
