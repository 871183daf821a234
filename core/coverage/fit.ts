import { boundsOf, padBounds, type Bounds } from '../geo/point';
import { UserError } from '../user-error';
import { checkInput } from './check-input';
import { fitField } from './fit-field';
import { fitPsr } from './fit-psr';
import { groupSamples, type Group } from './group-samples';
import { mergeSamples, weighPlaces } from './merge-samples';
import type { CoverageModel, FitOptions, Sample, Station, StationMap } from './types';

function fitStation(samples: readonly Sample[], { id, centre, members }: Group, options: FitOptions): StationMap {
  const places = mergeSamples(samples, members);
  const heard = places.filter(({ packets }) => packets > 0);
  const field = fitField(weighPlaces(heard, samples), centre, options);
  return {
    ...field,
    id,
    sampleIndex: Uint32Array.from(heard, ({ sample }) => sample),
    labels: heard.map(({ sample }) => samples[sample].label),
    psr: fitPsr(places, field, options),
  };
}

function mapBounds(samples: readonly Sample[], groups: Group[]): Bounds {
  const bounds = boundsOf(groups.flatMap(({ members, centre }) => [...members.map((i) => samples[i]), ...(centre ? [centre] : [])]));
  return padBounds(bounds, 0.05 * Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY) || 50);
}

/** Fits a map for each station. With no stations, the trend is a constant. */
export function fitCoverage(samples: readonly Sample[], stations: readonly Station[], options: FitOptions = {}): CoverageModel {
  checkInput(samples.length, stations, options);
  const { groups, excluded, warnings } = groupSamples(samples, stations);
  if (groups.length === 0) throw new UserError('There is nothing to map: no sample has both a position and a value.');
  const maps = groups.map((group) => fitStation(samples, group, options));
  const { method = 'auto', quantity = 'power' } = options;
  return { method, quantity, maps, bounds: mapBounds(samples, groups), excluded, warnings };
}
