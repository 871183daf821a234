import KDBush from 'kdbush';
import { centreOf, localProjection, type LatLon, type Projection } from '../geo/projection';
import type { LinkHistory, Symptom } from './link-history';
import { CHANGED_DB, dropDb } from './symptom';

/** How the links of one station stand, taken together. */
export interface StationView {
  links: number;
  symptoms: Record<Symptom, number>;
  /** Links whose uplink alone is weak and has not always been. */
  fallenUplinks: number;
  /** A drop that four links in five have at least; a silent link counts as an endless drop. */
  sharedDropDb: number;
}

interface Located {
  links: (LinkHistory & LatLon)[];
  index: KDBush;
  projection: Projection;
}

const NEIGHBOURS = 5;
/** No fade reaches this far. */
const FARTHEST_M = 20_000;

/** A silent link has dropped further than can be measured. */
export function effectiveDropDb(link: LinkHistory): number | null {
  return link.symptom === 'silent' ? Infinity : dropDb(link);
}

function viewOf(links: LinkHistory[]): StationView {
  const symptoms = { none: 0, silent: 0, both: 0, down: 0, up: 0, loss: 0 };
  for (const link of links) symptoms[link.symptom]++;
  const drops = Float64Array.from(links, (link) => effectiveDropDb(link) ?? 0).sort();
  const fallenUplinks = links.filter((link) => link.symptom === 'up' && (dropDb(link) ?? 0) >= CHANGED_DB).length;
  return { links: links.length, symptoms, fallenUplinks, sharedDropDb: drops[Math.floor(drops.length / 5)] ?? 0 };
}

/** The other links that one link is compared with. Indexes are built on first use: a healthy network needs none. */
export class Peers {
  private views?: Map<string | null, StationView>;
  private located?: Located;

  constructor(private readonly links: LinkHistory[]) {}

  atStation(station: string | null): StationView {
    if (!this.views) {
      const groups = new Map<string | null, LinkHistory[]>();
      for (const link of this.links) {
        const group = groups.get(link.station);
        if (group) group.push(link);
        else groups.set(link.station, [link]);
      }
      this.views = new Map([...groups].map(([id, links]) => [id, viewOf(links)]));
    }
    return this.views.get(station) ?? viewOf([]);
  }

  /** The nearest links, nearest first. Empty when the link has no position. */
  neighbours(link: LinkHistory): LinkHistory[] {
    if (!isLocated(link)) return [];
    const { links, index, projection } = (this.located ??= locate(this.links.filter(isLocated)));
    const { x, y } = projection.toLocal(link);
    const wanted = Math.min(NEIGHBOURS + 1, links.length);
    let found: number[] = [];
    for (let radiusM = 25; found.length < wanted && radiusM < FARTHEST_M; radiusM *= 2)
      found = index.within(x, y, radiusM);
    return found
      .filter((at) => links[at] !== link)
      .map((at) => ({ other: links[at], point: projection.toLocal(links[at]) }))
      .map(({ other, point }) => ({ other, distanceM: Math.hypot(point.x - x, point.y - y) }))
      .sort((a, b) => a.distanceM - b.distanceM)
      .slice(0, NEIGHBOURS)
      .map(({ other }) => other);
  }
}

function isLocated(link: LinkHistory): link is LinkHistory & LatLon {
  return link.lat !== null && link.lon !== null;
}

function locate(links: Located['links']): Located {
  const projection = localProjection(centreOf(links));
  const index = new KDBush(links.length);
  for (const { x, y } of links.map(projection.toLocal)) index.add(x, y);
  return { links, index: index.finish(), projection };
}
