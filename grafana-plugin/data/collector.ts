import { BadValueCounter } from './bad-values';
import type { Measurement, Place, SeriesNode, StationSite } from './panel-input';

export const SWAPPED_ADVICE = 'Latitude and longitude look swapped';

/** What the readers of each kind of frame add to. */
export class Collector {
  readonly seriesNodes = new Map<string, SeriesNode>();
  readonly measurements: Measurement[] = [];
  readonly stations = new Map<string, StationSite>();
  readonly units = new Map<string, string>();
  readonly bad = new BadValueCounter();
  readonly warnings = new Set<string>();
  simulated = false;

  node(name: string): SeriesNode {
    let node = this.seriesNodes.get(name);
    if (!node) this.seriesNodes.set(name, (node = { series: [] }));
    return node;
  }

  /** The first position given for a station stands. */
  addStation(id: string, place: Place | undefined): void {
    if (!this.stations.get(id)?.place) this.stations.set(id, { id, place });
  }

  /** The place, if it is a possible one; otherwise it is counted as bad. */
  checkedPlace(x: number, y: number, planar: boolean, source: string): Place | undefined {
    const problem = placeProblem(x, y, planar);
    if (!problem) return { x, y, planar };
    this.bad.add(problem, source);
    if (!planar && Math.abs(y) > 90 && !placeProblem(y, x, false)) {
      this.warnings.add(`${SWAPPED_ADVICE} in ${source}: latitudes go beyond 90°. Choose them under Fields.`);
    }
    return undefined;
  }
}

function placeProblem(x: number, y: number, planar: boolean): string | undefined {
  if (!Number.isFinite(x + y)) return 'no position';
  if (planar) return undefined;
  if (x === 0 && y === 0) return 'no GPS fix (0, 0)';
  return Math.abs(y) > 90 || Math.abs(x) > 180 ? 'impossible latitude or longitude' : undefined;
}
