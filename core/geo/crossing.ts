import { boundsOf, type Point } from './point';

const SCAN_LINES = 200;
/** A walked outline has small loops, where the GPS wandered or the walk passed its start. */
const MAX_LOOP_SHARE = 0.05;

/** Whether the rings cross themselves so much that their inside is unclear, as when corners are out of order. */
export function areTangled(rings: Point[][]): boolean {
  const areas = rings.map(scannedAreas);
  const doubtful = areas.reduce((sum, { inside, signed }) => sum + Math.abs(inside - Math.abs(signed)), 0);
  const whole = areas.reduce((sum, { inside, signed }) => sum + Math.max(inside, Math.abs(signed)), 0);
  // Under a square metre, all is rounding error.
  return whole > 1 && doubtful > MAX_LOOP_SHARE * whole;
}

/** The area by the even-odd rule, and by the direction of the edges. They agree unless the ring crosses itself. */
function scannedAreas(ring: Point[]): { inside: number; signed: number } {
  const { minY, maxY } = boundsOf(ring);
  const stepM = (maxY - minY) / SCAN_LINES;
  let [inside, signed] = [0, 0];
  for (let line = 0; line < SCAN_LINES; line++) {
    const y = minY + (line + 0.5) * stepM;
    const crossings: number[] = [];
    ring.forEach((a, i) => {
      const b = ring[(i + 1) % ring.length];
      if (a.y > y === b.y > y) return;
      const x = a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);
      crossings.push(x);
      signed += b.y > a.y ? x : -x;
    });
    inside += crossings.sort((a, b) => a - b).reduce((sum, x, i) => sum + (i % 2 ? x : -x), 0);
  }
  return { inside: inside * stepM, signed: signed * stepM };
}
