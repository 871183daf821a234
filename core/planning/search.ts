import { distanceM } from '../geo/point';
import { chanceWithRelay, type Relay } from './network';
import type { Plan } from './plan';
import type { Planner } from './planner';

interface Option {
  relay: Relay;
  /** How many more places it is expected to cover. */
  gain: number;
}

const COARSE_SITES = 250;
const NEARBY_STEPS = 2.3;

/** Finds, among candidates on a lattice, the repeater that adds most to the others. */
export class Search {
  private readonly direct: Float64Array;
  private readonly planned: Float64Array;
  private readonly coarse: Relay[];
  private readonly chances = new Map<Relay, Float64Array>();

  constructor(
    private readonly planner: Planner,
    plan: Plan,
    private readonly candidates: Relay[],
  ) {
    this.planned = planner.evaluate(plan).probability;
    this.direct = planner.evaluate({ ...plan, repeaters: [] }).probability;
    // Golden-ratio steps spread over the lattice whatever its width.
    const share = COARSE_SITES / candidates.length;
    this.coarse = candidates.filter((_, i) => (i * 0.618034) % 1 < share);
  }

  /** The best of the coarse sites, then uphill among all. It is never worse than `present`. */
  *bestBeside(others: Relay[], present = this.candidates[0]): Generator<void, Option> {
    const covered = this.coveredWith(others);
    let best = this.bestOf([present, ...this.coarse], covered);
    for (;;) {
      yield;
      const next = this.bestOf([best.relay, ...this.nearby(best.relay)], covered);
      if (next.relay === best.relay) return best;
      best = next;
    }
  }

  /** Leaves out those that add less than `minGain`, which must be above 0. */
  byUsefulness(relays: Relay[], minGain: number): Relay[] {
    const ordered: Relay[] = [];
    while (ordered.length < relays.length) {
      const next = this.bestOf(relays, this.coveredWith(ordered));
      if (next.gain < minGain) break;
      ordered.push(next.relay);
    }
    return ordered;
  }

  /** The first wins a tie. */
  private bestOf(relays: Relay[], covered: Float64Array): Option {
    let best = { relay: relays[0], gain: 0 };
    for (const relay of relays) {
      const chances = this.chancesWith(relay);
      let gain = 0;
      for (let i = 0; i < chances.length; i++) if (chances[i] > covered[i]) gain += chances[i] - covered[i];
      if (gain > best.gain) best = { relay, gain };
    }
    return best;
  }

  private nearby(site: Relay): Relay[] {
    const distances = this.candidates.map((candidate) => distanceM(candidate, site));
    const stepM = distances.reduce((least, each) => (each > 0 && each < least ? each : least), Infinity);
    return this.candidates.filter((_, i) => distances[i] <= NEARBY_STEPS * stepM);
  }

  private coveredWith(relays: Relay[]): Float64Array {
    const each = relays.map((relay) => this.chancesWith(relay));
    return this.planned.map((chance, i) => each.reduce((best, chances) => Math.max(best, chances[i]), chance));
  }

  private chancesWith(relay: Relay): Float64Array {
    const chances =
      this.chances.get(relay) ??
      this.planner.propagations[relay.station]
        .chancesFrom(relay)
        .map((chance, i) => chanceWithRelay(this.direct[i], relay.probability, chance));
    this.chances.set(relay, chances);
    return chances;
  }
}
