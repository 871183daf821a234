import { listOf } from '@remora/core/coverage/group-samples';
import type { Survey, SurveyStation } from '@remora/core/survey/survey';
import { UserError } from '@remora/core/user-error';
import { positionOf, type TypedPlace } from './places';

/** The stations that were typed, then those of the file that they do not replace. */
export function stationsOf(survey: Survey, typed: TypedPlace[] = []): SurveyStation[] {
  if (typed.length === 0) return survey.stations;
  const named = new Set<string>();
  for (const { station } of survey.points) if (station !== undefined) named.add(station);
  const ids = [...named];
  const stations = typed.map((place, i) => ({
    id:
      ids.length > 0
        ? idAmong(ids, place, '--station')
        : (place.id ?? (typed.length > 1 ? `station ${i + 1}` : 'station')),
    ...positionOf(place, survey.planar, '--station'),
  }));
  const twice = stations.find(({ id }, i) => stations.findIndex((other) => other.id === id) < i);
  if (twice) throw new UserError(`--station gives "${twice.id}" two places. Give each station of the file one.`);
  return [
    ...stations,
    ...survey.stations.filter(({ id }) => named.has(id) && !stations.some((other) => other.id === id)),
  ];
}

/** The station that a typed place is about. With only one, it need not be named. */
export function idAmong(ids: string[], { id }: Pick<TypedPlace, 'id'>, flag: string): string {
  if (id === undefined && ids.length === 1) return ids[0];
  if (id === undefined)
    throw new UserError(`There are several stations: ${listOf(ids)}. Say which one, as in ${flag} ${ids[0]}=LAT,LON.`);
  const match = ids.find((each) => each === id) ?? ids.find((each) => each.toLowerCase() === id.toLowerCase());
  if (match === undefined)
    throw new UserError(`${flag} names "${id}", which is not among the survey's stations: ${listOf(ids)}.`);
  return match;
}
