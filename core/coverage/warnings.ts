import { boundsOf, diagonalM, distanceM, type Points } from '../geo/point';
import { mean, quantile, variance } from '../statistics';
import { psrAt } from '../psr/curve';
import { countOf, formatDistance } from '../render/format';
import { STRAY_M, STRAY_RATIO } from './group-samples';
import type { FitOptions, StationMap } from './types';

const FEW_PLACES = 10;

/** Whether the places are under a twentieth as wide as they are long, in any direction. */
function isOneLine({ x, y }: Points): boolean {
  const [xx, yy] = [variance(x), variance(y)];
  const xy = (variance(x.map((east, i) => east + y[i])) - xx - yy) / 2;
  return xx * yy - xy * xy < (0.05 * (xx + yy)) ** 2;
}

/** How far the station is from its samples, if that is too far to be true. */
export function strayStationM({ centre, observations }: StationMap): number | null {
  if (!centre) return null;
  const awayM = distanceM(centre, { x: mean(observations.x), y: mean(observations.y) });
  return awayM > Math.max(STRAY_M, STRAY_RATIO * diagonalM(boundsOf(observations))) ? awayM : null;
}

function aboutSamples(map: StationMap, options: FitOptions): string | null {
  const { value } = map.observations;
  if (value.length < FEW_PLACES)
    return `With only ${countOf(value.length, 'place')} measured, the map is mostly guesswork. About 50 make a good one.`;
  if (value.every((each) => each === value[0]))
    return `Every sample has the value ${value[0]}. Check that it is the right column.`;
  if (isOneLine(map.observations)) return 'The samples lie along one line, so the map is guesswork away from it.';
  const isFlat = map.centre && options.quantity !== 'other' && options.beta === undefined && map.trend.beta < 0.5;
  return isFlat ? "The signal hardly falls with distance. Check the station's position." : null;
}

function aboutPsr({ psr, observations }: StationMap, options: FitOptions): string | null {
  if (psr?.method !== 'theory') return null;
  if (options.psr && options.psr !== 'theory')
    return 'No sample has a measured PSR, so PSR comes from the theoretical curve, which is optimistic.';
  const weakest = quantile(observations.value, 0.1);
  if (psr.curve.kind !== 'theory' || psr.curve.radio.kind !== 'fsk' || psrAt(psr.curve, weakest) > 0.001) return null;
  return `Packets were heard below ${Math.ceil(weakest)} dBm, where the 2-FSK curve allows none, so its PSR is too low. If the radio is LoRa, give the spreading factor.`;
}

/** What a reader should know before trusting one station's map. */
export function warningsFor(map: StationMap, options: FitOptions): string[] {
  const awayM = strayStationM(map);
  const aboutStation =
    awayM &&
    `The station is ${formatDistance(awayM)} from the samples. Check its position, and that latitude comes first.`;
  return [aboutStation, aboutSamples(map, options), aboutPsr(map, options)].filter((text) => typeof text === 'string');
}
