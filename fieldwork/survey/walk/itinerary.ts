import type { LatLon } from '@remora/core/geo/projection';
import { directionsTo, metresBetween } from '@remora/core/survey/walk/fix';
import { UserError } from '@remora/core/user-error';
import { readPositionsFile } from '../../input/survey-file';

export interface PlannedStop extends LatLon {
  name: string;
  isValidation: boolean;
}

/** A measurement this near to a planned stop counts as that stop. */
const NEAR_M = 30;

/** The stops of a plan that are still to be measured. */
export class Itinerary {
  private readonly skipped = new Set<string>();
  private readonly stops: PlannedStop[];

  constructor(
    planned: PlannedStop[],
    private readonly done: ReadonlyMap<string, LatLon>,
  ) {
    // A second plan has a P1 of its own, which the first plan's P1 in the file must not tick off.
    const ownName = (stop: PlannedStop, round = 1): string => {
      const name = round === 1 ? stop.name : `${stop.name}.${round}`;
      return metresBetween(done.get(name) ?? stop, stop) <= 2 * NEAR_M ? name : ownName(stop, round + 1);
    };
    this.stops = planned.map((stop) => ({ ...stop, name: ownName(stop) }));
  }

  get remaining(): PlannedStop[] {
    return this.stops.filter(({ name }) => !this.done.has(name) && !this.skipped.has(name));
  }

  skip(): void {
    const [next] = this.remaining;
    if (next) this.skipped.add(next.name);
  }

  /** The stop that a measurement here stands for, in whatever order the user walks. */
  stopAt(position: LatLon, isValidation = false): PlannedStop | undefined {
    const away = (stop: PlannedStop): number => metresBetween(position, stop);
    const open = this.stops.filter((stop) => !this.done.has(stop.name) && away(stop) <= NEAR_M);
    // A validation point takes no part in the map, so it cannot stand for a sample.
    return open.filter((stop) => stop.isValidation || !isValidation).sort((a, b) => away(a) - away(b))[0];
  }

  describeNext(from?: LatLon): string | undefined {
    const { remaining } = this;
    if (remaining.length === 0) return this.stops.length > 0 ? 'The plan is complete' : undefined;
    const [next] = remaining;
    const where = from ? directionsTo(from, next) : `${next.lat.toFixed(6)},${next.lon.toFixed(6)}`;
    return `Next ${next.name}: ${where} (${remaining.length} to go)`;
  }
}

export async function readPlannedStops(path: string): Promise<PlannedStop[]> {
  const { planar, rows } = await readPositionsFile(path);
  if (planar) throw new UserError(`${path} is in metres. A walk needs latitude and longitude.`);
  const names = new Set<string>();
  return rows.flatMap(({ position, label, validation }, index) => {
    const given = label?.replace(/^'/, '').replace(/\p{Cc}/gu, ' ');
    // Bare numbers are the names of points measured off the plan.
    let name = !given || /^\d+$/.test(given) ? `P${given || index + 1}` : given;
    if (names.has(name)) name += `-${index + 1}`;
    names.add(name);
    return position ? [{ name, lat: position.y, lon: position.x, isValidation: validation === true }] : [];
  });
}
