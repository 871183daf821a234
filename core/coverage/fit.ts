import { boundsOf, padBounds, type Bounds, type Point } from '../geo/point';
import { UserError } from '../user-error';
import { checkInput } from './check-input';
import { fitField } from './fit-field';
import { fitPsr } from './fit-psr';
import { groupSamples, type Group } from './group-samples';
import { mergeSamples, weighPlaces } from './merge-samples';
import type { CoverageModel, FitOptions, Sample, Station, StationMap } from './types';
import { withUnheard } from './unheard';
import { strayStationM, warningsFor } from './warnings';

const MARGIN = 0.05;
const LONE_MARGIN_M = 50;

function fitStation(samples: readonly Sample[], { id, centre, members }: Group, options: FitOptions): StationMap {
  const places = mergeSamples(samples, members);
  const heard = places.filter(({ packets }) => packets > 0);
  const fitted = fitField(weighPlaces(heard, samples), centre, options);
  const isCensored = options.method !== 'thesis' && options.quantity !== 'other';
  const field = isCensored
    ? withUnheard(
        fitted,
        places.filter(({ packets }) => packets === 0),
      )
    : fitted;
  return {
    ...field,
    id,
    sampleIndex: Uint32Array.from(heard, ({ sample }) => sample),
    labels: heard.map(({ sample }) => samples[sample].label),
    psr: fitPsr(places, field, options),
  };
}

function mapBounds(samples: readonly Sample[], groups: Group[], maps: StationMap[]): Bounds {
  const places: Point[] = maps.flatMap((map) => (map.centre && !strayStationM(map) ? [map.centre] : []));
  for (const { members } of groups) for (const member of members) places.push(samples[member]);
  const bounds = boundsOf(places);
  const sideM = Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY);
  const { minX, minY, maxX, maxY } = padBounds(bounds, MARGIN * sideM || LONE_MARGIN_M);
  // One street still gets a map with some width.
  const widening = (lengthM: number): number => Math.max(0, sideM / 3 - lengthM) / 2;
  const [eastM, northM] = [widening(maxX - minX), widening(maxY - minY)];
  return { minX: minX - eastM, minY: minY - northM, maxX: maxX + eastM, maxY: maxY + northM };
}

/** Fits a map for each station. With no stations, the trend is a constant. */
export function fitCoverage(
  samples: readonly Sample[],
  stations: readonly Station[],
  options: FitOptions = {},
): CoverageModel {
  checkInput(samples.length, stations, options);
  const { groups, excluded, warnings } = groupSamples(samples, stations);
  if (groups.length === 0) throw new UserError('There is nothing to map: no sample has both a position and a value.');
  const maps = groups.map((group) => fitStation(samples, group, options));
  for (const map of maps) {
    warnings.push(...warningsFor(map, options).map((text) => (maps.length > 1 ? `Station ${map.id}: ${text}` : text)));
  }
  const { method = 'auto', quantity = 'power' } = options;
  return { method, quantity, maps, bounds: mapBounds(samples, groups, maps), excluded, warnings };
}
