import { distanceM, type Point } from '../geo/point';
import { median } from '../statistics';
import { countOf, formatDistance } from '../render/format';
import type { Sample, Station } from './types';

/** The samples of one station, as indexes into the input. */
export interface Group {
  id: string;
  centre: Point | null;
  members: number[];
}

export interface Grouping {
  groups: Group[];
  excluded: number[];
  warnings: string[];
}

/** A fix is stray when it is at least this far from the rest, and this many times farther out than any of them. */
export const STRAY_M = 20_000;
export const STRAY_RATIO = 10;
/** Larger numbers are codes for "none", and would overflow the sums of squares. */
const LARGEST = 1e12;

export const nameOf = (label: string | undefined, index: number): string => label ?? `sample ${index + 1}`;

export function listOf(names: string[]): string {
  return names.slice(0, 5).join(', ') + (names.length > 5 ? ` and ${names.length - 5} more` : '');
}

function isUsable({ x, y, value, psr }: Sample): boolean {
  return Math.abs(x) + Math.abs(y) < LARGEST && (value === null ? psr === 0 : Math.abs(value) < LARGEST);
}

export function nearestStation(stations: readonly Station[], point: Point): Station | undefined {
  let best = stations[0];
  for (let i = 1; i < stations.length; i++)
    if (distanceM(stations[i], point) < distanceM(best, point)) best = stations[i];
  return best;
}

function middleOf(samples: readonly Sample[], members: number[]): Point {
  const stride = Math.ceil(members.length / 1000);
  const some = members.filter((_, i) => i % stride === 0).map((member) => samples[member]);
  return { x: median(some.map(({ x }) => x)), y: median(some.map(({ y }) => y)) };
}

/** The few members beyond a wide empty ring around the others. */
function straysOf(samples: readonly Sample[], { members, centre }: Group): number[] {
  // Of two samples, only the station can tell which one is astray.
  const middle = members.length === 2 && centre ? centre : middleOf(samples, members);
  const distances = members.map((member) => distanceM(samples[member], middle));
  const far = distances.filter((distance) => distance > STRAY_M).sort((a, b) => a - b);
  let edgeM = distances.reduce((max, distance) => (distance > STRAY_M ? max : Math.max(max, distance)), 0);
  for (const [i, distance] of far.entries()) {
    if (distance > STRAY_RATIO * edgeM && far.length - i <= members.length / 2) break;
    edgeM = distance;
  }
  return members.filter((_, i) => distances[i] > edgeM);
}

/** The stations of the samples that name none, where the other samples settle that. */
function ownersOfUnnamed(samples: readonly Sample[], stations: readonly Station[]): string[] {
  const named = new Set<string>();
  let areAllDead = true;
  for (const { station, value } of samples) {
    if (station !== undefined) named.add(station);
    else if (value !== null) areAllDead = false;
  }
  // Where nobody heard a packet there is no gateway to name, and the spot is dead for each.
  return areAllDead || (named.size === 1 && stations.length === 0) ? [...named] : [];
}

/** Sorts the samples by station, and sets aside those that no map can use. */
export function groupSamples(samples: readonly Sample[], stations: readonly Station[]): Grouping {
  const byId = new Map<string, Group>(stations.map(({ id, x, y }) => [id, { id, centre: { x, y }, members: [] }]));
  const excluded = new Set<number>();
  const warnings: string[] = [];
  const exclude = (all: number[], reason: string): void => {
    const indexes = all.filter((index) => !excluded.has(index));
    if (indexes.length === 0) return;
    for (const index of indexes) excluded.add(index);
    warnings.push(
      `Left out ${countOf(indexes.length, 'sample')} ${reason}: ${listOf(indexes.map((i) => nameOf(samples[i].label, i)))}.`,
    );
  };
  const unusable: number[] = [];
  let guessed = 0;
  const join = (id: string, index: number): void => {
    if (!byId.has(id)) byId.set(id, { id, centre: null, members: [] });
    byId.get(id)?.members.push(index);
  };
  const owners = ownersOfUnnamed(samples, stations);
  samples.forEach((sample, index) => {
    if (!isUsable(sample)) return void unusable.push(index);
    if (sample.station !== undefined) return join(sample.station, index);
    if (owners.length > 0) return owners.forEach((id) => join(id, index));
    if (stations.length > 1) guessed++;
    join(nearestStation(stations, sample)?.id ?? '', index);
  });
  exclude(unusable, 'with no position or value');
  if (guessed > 0) warnings.push(`${countOf(guessed, 'sample')} named no station and went to the nearest one.`);

  const groups = [...byId.values()].filter((group) => {
    const strays = new Set(group.members.length > 0 ? straysOf(samples, group) : []);
    exclude([...strays], `over ${formatDistance(STRAY_M)} from the rest, probably from a bad GPS fix`);
    if (strays.size > 0) group.members = group.members.filter((member) => !strays.has(member));
    const isHeard = group.members.some((member) => samples[member].value !== null);
    if (!isHeard && group.id) warnings.push(`Station ${group.id} has no sample with a value, so it has no map.`);
    return isHeard;
  });
  return { groups, excluded: [...excluded].sort((a, b) => a - b), warnings };
}

/** Whether each station has its own value of the metric at a place, so that the best one counts. A spreading factor has not. */
export const isPathMetric = (name: string): boolean =>
  /snr|sinr|lqi|margin|qual|rsrq|loss|rssi|signal|level/i.test(name);
