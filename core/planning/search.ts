import { distanceM, type Point } from '../geo/point';

interface Option<Site> {
  site: Site;
  gain: number;
}

/** Given the sites chosen so far, how many more places each other site is expected to cover. */
export type Gains<Site> = (others: Site[]) => (site: Site) => number;

const COARSE_SITES = 250;
const NEARBY_STEPS = 2.3;
const MAX_PASSES = 6;

/** Finds the candidates that add most together. On a lattice it need not try them all. */
export class Search<Site extends Point> {
  private readonly coarse: Site[];

  constructor(
    private readonly candidates: Site[],
    private readonly gainsBeside: Gains<Site>,
    private readonly isLattice: boolean,
  ) {
    // Golden-ratio steps spread over the lattice whatever its width.
    const share = isLattice ? COARSE_SITES / candidates.length : 1;
    this.coarse = candidates.filter((_, i) => (i * 0.618034) % 1 < share);
  }

  /** Greedy placement, then each in turn is placed anew. Each adds at least `minGain`, which must be above 0. */
  *best(count: number, minGain: number): Generator<void, Site[]> {
    const chosen: Site[] = [];
    while (chosen.length < Math.min(count, this.candidates.length)) {
      const next = yield* this.bestBeside(chosen);
      if (next.gain < minGain) break;
      chosen.push(next.site);
    }
    for (let pass = 0, isMoving = chosen.length > 1; isMoving && pass < MAX_PASSES; pass++) {
      isMoving = false;
      for (const [i, site] of chosen.entries()) {
        chosen[i] = (yield* this.bestBeside(chosen.toSpliced(i, 1), site)).site;
        isMoving ||= chosen[i] !== site;
      }
    }
    return this.byUsefulness(chosen, minGain);
  }

  /** The best of the coarse sites, then uphill among all. It is never worse than `present`. */
  private *bestBeside(others: Site[], present = this.candidates[0]): Generator<void, Option<Site>> {
    const bestOf = this.chooser(others);
    let best = bestOf([present, ...this.coarse]);
    for (;;) {
      yield;
      const next = this.isLattice ? bestOf([best.site, ...this.nearby(best.site)]) : best;
      if (next.site === best.site) return best;
      best = next;
    }
  }

  private byUsefulness(sites: Site[], minGain: number): Site[] {
    const ordered: Site[] = [];
    while (ordered.length < sites.length) {
      const next = this.chooser(ordered)(sites);
      if (next.gain < minGain) break;
      ordered.push(next.site);
    }
    return ordered;
  }

  /** The first wins a tie. */
  private chooser(others: Site[]): (sites: Site[]) => Option<Site> {
    const gainOf = this.gainsBeside(others);
    return (sites) =>
      sites
        .map((site) => ({ site, gain: others.includes(site) ? 0 : gainOf(site) }))
        .reduce((best, next) => (next.gain > best.gain ? next : best));
  }

  private nearby(site: Site): Site[] {
    const distances = this.candidates.map((candidate) => distanceM(candidate, site));
    const stepM = distances.reduce((least, each) => (each > 0 && each < least ? each : least), Infinity);
    return this.candidates.filter((_, i) => distances[i] <= NEARBY_STEPS * stepM);
  }
}
