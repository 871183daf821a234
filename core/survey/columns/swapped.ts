import type { SurveyPosition } from '../../geo/plane';
import { median } from '../../statistics';
import { AmbiguousFile } from '../read-options';
import type { PositionColumns } from './position-columns';
import { positionReader } from './position-reader';
import type { Source } from './source';

/** About 20 km. Nearer than that to its station, a survey is believable as it stands. */
const FAR_DEGREES = 0.2;
const SWAP = { label: 'Swap latitude and longitude', options: { swapCoordinates: true } };
const KEEP = { label: 'Keep them as they are', options: { swapCoordinates: false } };

/** Refuses coordinates that make clearly more sense the other way round. */
export function checkNotSwapped(source: Source, columns: PositionColumns): void {
  const { options, sample } = source;
  if (columns.planar || options.swapCoordinates !== undefined) return;
  const [given, swapped] = [false, true].map((swapCoordinates) =>
    sample
      .map(positionReader({ ...source, options: { ...options, swapCoordinates } }, columns))
      .filter((position) => typeof position !== 'string'),
  );
  if (swapped.length > 2 * given.length) {
    throw new AmbiguousFile(
      'Latitude and longitude look swapped: the latitudes are beyond 90° or marked east and west. If so, give --swap-coordinates.',
      [SWAP],
    );
  }
  if (!options.near || swapped.length === 0) return;
  const [asGiven, asSwapped] = [degreesFrom(options.near, given), degreesFrom(options.near, swapped)];
  if (asGiven > FAR_DEGREES && asSwapped < asGiven / 20) {
    throw new AmbiguousFile(
      'Latitude and longitude look swapped: the points lie far from the station, and would be beside it the other way round. ' +
        'If the file is wrong, give --swap-coordinates. If the station is, write it as LAT,LON. If neither, give --no-swap-coordinates.',
      [SWAP, KEEP],
    );
  }
}

function degreesFrom(near: SurveyPosition, positions: SurveyPosition[]): number {
  return median(positions.map(({ x, y }) => Math.hypot(x - near.x, y - near.y)));
}
