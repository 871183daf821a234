import KDBush from 'kdbush';
import type { LinkHistory, Symptom } from './link-history';
import { dropDb } from './symptom';

/** How the links of one station stand, taken together. */
export interface StationView {
  links: number;
  symptoms: Record<Symptom, number>;
  /** A drop that four links in five have at least; a silent link counts as an endless drop. */
  sharedDropDb: number;
}

const NEIGHBOURS = 5;
const DEGREE_M = 111_320;

/** A silent link has dropped further than can be measured. */
export function effectiveDropDb(link: LinkHistory): number | null {
  return link.symptom === 'silent' ? Infinity : dropDb(link);
}

function viewOf(links: LinkHistory[]): StationView {
  const symptoms = { none: 0, silent: 0, both: 0, down: 0, up: 0, loss: 0 };
  for (const link of links) symptoms[link.symptom]++;
  const drops = Float64Array.from(links, (link) => effectiveDropDb(link) ?? 0).sort();
  return { links: links.length, symptoms, sharedDropDb: drops[Math.floor(drops.length / 5)] ?? 0 };
}

/** The other links that one link is compared with. Indexes are built on first use: a healthy network needs none. */
export class Peers {
  private views?: Map<string | null, StationView>;
  private located?: { links: LinkHistory[]; index: KDBush; eastScale: number };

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
    if (link.lat === null || link.lon === null) return [];
    const { links, index, eastScale } = (this.located ??= this.locate());
    const x = link.lon * eastScale;
    const y = link.lat * DEGREE_M;
    const wanted = Math.min(NEIGHBOURS + 1, links.length);
    let found: number[] = [];
    for (let radiusM = 25; found.length < wanted && radiusM < 50_000; radiusM *= 2) found = index.within(x, y, radiusM);
    const distanceM = (other: LinkHistory): number =>
      Math.hypot((other.lon ?? 0) * eastScale - x, (other.lat ?? 0) * DEGREE_M - y);
    return found
      .map((at) => links[at])
      .filter((other) => other !== link)
      .sort((a, b) => distanceM(a) - distanceM(b))
      .slice(0, NEIGHBOURS);
  }

  private locate(): NonNullable<Peers['located']> {
    const links = this.links.filter((link) => link.lat !== null && link.lon !== null);
    const eastScale = DEGREE_M * Math.cos(((links[0]?.lat ?? 0) * Math.PI) / 180);
    const index = new KDBush(links.length);
    for (const link of links) index.add((link.lon ?? 0) * eastScale, (link.lat ?? 0) * DEGREE_M);
    return { links, index: index.finish(), eastScale };
  }
}
