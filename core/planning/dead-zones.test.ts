import { cellAt } from '../geo/grid';
import { deadZones } from './dead-zones';

function zonesOf(picture, area?) {
  const [columns, rows] = [picture[0].length, picture.length];
  const grid = { minX: 0, minY: 0, maxX: 10 * columns, maxY: 10 * rows, columns, rows };
  const probability = [...picture.join('')].map((cell) => (cell === '#' ? 0.2 : 0.8));
  return deadZones(grid, probability, area).map((zone) => ({ ...zone, centreCell: cellAt(grid, zone.centre) }));
}

test('patches are separate, the largest first, and do not wrap round the edge', () => {
  const zones = zonesOf(['...#', '#..#', '#..#']);
  expect(zones.map(({ areaM2 }) => areaM2)).toEqual([300, 200]);
});

test("a ring's centre lies on the ring, and a block's in its middle", () => {
  const [ring] = zonesOf(['###', '#.#', '###']);
  expect(ring.cells).toContain(ring.centreCell);
  expect(zonesOf(Array(5).fill('#####'))[0].centre).toEqual({ x: 25, y: 25 });
});

test('only the service area counts', () => {
  const westHalf = [
    [
      { x: 0, y: 0 },
      { x: 20, y: 0 },
      { x: 20, y: 10 },
      { x: 0, y: 10 },
    ],
  ];
  expect(zonesOf(['####'], westHalf).map(({ areaM2 }) => areaM2)).toEqual([200]);
});
