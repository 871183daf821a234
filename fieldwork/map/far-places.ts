import { listOf, STRAY_M, STRAY_RATIO } from '@remora/core/coverage/group-samples';
import type { CoverageModel, Sample } from '@remora/core/coverage/types';
import { diagonalM, distanceM, type Point } from '@remora/core/geo/point';
import { countOf, formatDistance } from '@remora/core/render/format';

/** How far the place is from the survey, if that is too far to be true. */
function strayM({ bounds }: CoverageModel, place: Point): number | null {
  const awayM = distanceM(place, { x: (bounds.minX + bounds.maxX) / 2, y: (bounds.minY + bounds.maxY) / 2 });
  return awayM > Math.max(STRAY_M, STRAY_RATIO * diagonalM(bounds)) ? awayM : null;
}

/** A warning for the first of the places that a wrong sign or order has put far away. */
export function farWarnings<T extends Point>(
  model: CoverageModel,
  places: T[],
  nameOf: (place: T) => string,
): string[] {
  const [first, ...others] = places.filter((place) => strayM(model, place));
  if (!first) return [];
  const more = others.length > 0 ? `, and ${others.length} more far away too` : '';
  return [
    `${nameOf(first)} is ${formatDistance(strayM(model, first) ?? 0)} from the survey${more}. Check the order and signs of the coordinates.`,
  ];
}

/** One bad fix would be all of the map's error, so it is left out with a warning on the model, as a sample is. */
export function nearChecks(model: CoverageModel, checks: Sample[]): Sample[] {
  const strays = checks.filter((check) => strayM(model, check));
  if (strays.length > 0) {
    model.warnings.push(
      `Left out ${countOf(strays.length, 'validation point')} far from the survey, probably from a bad GPS fix: ${listOf(strays.map(({ label = '' }) => label))}.`,
    );
  }
  return checks.filter((check) => !strayM(model, check));
}
