import { trendAt } from '../../coverage/trend';
import type { Sample } from '../../coverage/types';
import { cellCentre, gridOver } from '../../geo/grid';
import { distanceM, type Point } from '../../geo/point';
import { theoreticalPsr } from '../../psr/theory';
import { seededRandom } from '../../random';
import { shadowingField } from '../../simulation/shadowing';

// The setting of the dissertation's study.
export const BOUNDS = { minX: 0, minY: 0, maxX: 300, maxY: 300 };
export const BASE = { id: 'base', x: 125, y: 125 };
const TREND = { p0Dbm: -20.87, beta: 4, heightM: 0 };
const points = (...pairs: number[][]): Point[] => pairs.map(([x, y]) => ({ x, y }));
export const SQUARE = [points([0, 0], [300, 0], [300, 300], [0, 300])];
export const HAND_PLACED = points([68, 75], [200, 100], [100, 200], [200, 200]);

const TRUTH_GRID = gridOver(BOUNDS, 50);
const CELLS = Array.from({ length: 2500 }, (_, cell) => cellCentre(TRUTH_GRID, cell));

/**
 * A simulated site whose truth is known. Its shadowing belongs to the receiver's place, as in the dissertation; with
 * `ownShadowing`, each repeater has an independent field instead.
 */
export function simulatedSite(seed: number, { ownShadowing = false } = {}) {
  const random = seededRandom(seed);
  const newField = () => shadowingField({ bounds: BOUNDS, sigmaDb: 5, decorrelationM: 50 }, random);
  const shadowing = newField();
  const fields = Array.from({ length: 8 }, () => (ownShadowing ? newField() : shadowing));
  const powerAt = (place: Point, from: Point = BASE, field = shadowing) =>
    trendAt(TREND, distanceM(from, place)) + field(place);
  const psrOf = (powerDbm: number) => theoreticalPsr({ kind: 'fsk' }, powerDbm);
  const psrAt = (place: Point, repeaters: Point[] = []) =>
    Math.max(
      psrOf(powerAt(place)),
      ...repeaters.map((site, i) => psrOf(powerAt(site)) * psrOf(powerAt(place, site, fields[i]))),
    );
  const places = (count: number): Point[] =>
    Array.from({ length: count }, () => ({ x: random.uniform(0, 300), y: random.uniform(0, 300) }));
  return {
    powerAt,
    psrAt,
    places,
    samples: (count: number): Sample[] => places(count).map((place) => ({ ...place, value: powerAt(place) })),
    /** With fading of 1.5 dB, and PSR counted over 200 packets on a radio whose curve is softer than the theory's. */
    noisySamples: (count: number): Sample[] =>
      places(count).map((place) => {
        const powerDbm = powerAt(place);
        const chance = 0.995 / (1 + Math.exp(-(powerDbm + random.normal(0, 1) + 110) / 2));
        const packets = Array.from({ length: 200 }).filter(() => random.chance(chance)).length;
        return {
          ...place,
          value: packets > 0 ? powerDbm + random.normal(0, 1.5) : null,
          psr: packets / 200,
          sent: 200,
          packets: packets || undefined,
        };
      }),
    /** The share of the square that truly has a PSR of 90%. */
    coverage: (repeaters: Point[] = []) => CELLS.filter((cell) => psrAt(cell, repeaters) >= 0.9).length / CELLS.length,
  };
}
