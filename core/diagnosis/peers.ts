import { Nearest } from '../geo/nearest';
import type { LatLon } from '../geo/projection';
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

const NEIGHBOURS = 5;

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
  private nearest?: Nearest<LinkHistory>;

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
    this.nearest ??= new Nearest(new Map(this.links.filter(isLocated).map((one) => [one, one])), NEIGHBOURS);
    return this.nearest.to(link);
  }
}

function isLocated(link: LinkHistory): link is LinkHistory & LatLon {
  return link.lat !== null && link.lon !== null;
}
