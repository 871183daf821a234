import { DEFAULT_TARGET, predictAt } from '../coverage/predict';
import type { CoverageModel, Layers, Target } from '../coverage/types';
import { distanceM, type Point, toColumns } from '../geo/point';
import { normalQuantile } from '../statistics';
import { powerForPsr, psrAt } from '../psr/curve';
import { UserError } from '../user-error';
import type { Plan, Shadowing } from './plan';
import type { Places, PowerLayers, Propagation, Source } from './propagation';
import { SurveyedPropagation } from './surveyed-propagation';

export interface PlanningOptions {
  /** Default: a PSR of 90%, from end to end. */
  target?: Target;
  shadowing?: Shadowing;
}

/** A repeater and its first hop. */
export interface Relay extends Source {
  /** The index in `model.maps` of the station that feeds it. */
  station: number;
  powerDbm: number;
  psr: number;
  /** That the first hop meets the target. */
  probability: number;
}

/** Why this model cannot be planned on, or null if it can. */
export function planningProblem({ quantity, maps }: CoverageModel): string | null {
  if (quantity !== 'power') return 'Planning needs a map of received power in dBm.';
  return maps.some(({ centre }) => centre) ? null : 'Planning needs the position of a station.';
}

/** Far under any receiver's floor. */
const SILENT_DBM = -200;

/** The layers of a station that is not there. */
export function silence(length: number): PowerLayers {
  const none = new Float64Array(length);
  return { estimate: none.map(() => SILENT_DBM), sd: none, guesswork: none, psr: none, probability: none };
}

/** The surveyed stations, and how a plan changes them and feeds its repeaters. */
export class Network {
  readonly target: Target;
  private readonly shadowing: Shadowing;

  constructor(
    readonly model: CoverageModel,
    options: PlanningOptions,
  ) {
    const problem = planningProblem(model);
    if (problem) throw new UserError(problem);
    this.target = options.target ?? DEFAULT_TARGET;
    this.shadowing = options.shadowing ?? 'fades';
  }

  /** One for each station. `surveyed` is what the stations give at these places. */
  propagations(places: Places, surveyed: Layers[]): SurveyedPropagation[] {
    return this.model.maps.map((map, i) => {
      const { psr, probability } = surveyed[i];
      if (!map.psr || !psr || !probability) throw new Error('A map of power always has a PSR.');
      return new SurveyedPropagation(map, map.psr.curve, places, { ...surveyed[i], psr, probability }, this.target);
    });
  }

  /** What the station gives under the plan, with no repeater. */
  directLayers(
    propagations: SurveyedPropagation[],
    station: number,
    { moves = [], powerChangeDb = 0 }: Plan,
  ): PowerLayers {
    const [propagation, { id, centre }] = [propagations[station], this.model.maps[station]];
    const move = centre && moves.find((each) => each.id === id && distanceM(each, centre) > 0);
    if (!move && powerChangeDb === 0) return propagation.surveyed;
    // Without a centre the trend is flat, so any place serves.
    const { x, y } = move ?? centre ?? { x: 0, y: 0 };
    const shadowing = move ? this.shadowing : 'kept';
    return propagation.layersFrom({ x, y, gainDb: powerChangeDb, shadowing, neededDbm: propagation.neededDbm });
  }

  /** A new gateway as a source for its propagation. */
  gatewayAt({ x, y }: Point, { neededDbm }: Propagation, { powerChangeDb = 0 }: Plan): Source {
    return { x, y, gainDb: powerChangeDb, shadowing: this.shadowing, neededDbm };
  }

  /** A repeater at each site, fed by the surveyed station that reaches it best. Nothing else feeds one. */
  relaysAt(sites: readonly Point[], plan: Plan): Relay[] {
    if (sites.length === 0) return [];
    const propagations = this.propagations(
      toColumns(sites),
      predictAt(this.model, sites, { target: this.target }).stations,
    );
    const feeders = this.model.maps.flatMap(({ id, centre }, station) => {
      if (!centre) return [];
      const layers = plan.removed?.includes(id)
        ? silence(sites.length)
        : this.directLayers(propagations, station, plan);
      return [{ station, layers }];
    });
    return sites.map(({ x, y }, i) => {
      const { station, layers } = feeders.reduce((a, b) => (b.layers.estimate[i] > a.layers.estimate[i] ? b : a));
      const hop = { powerDbm: layers.estimate[i], psr: layers.psr[i], probability: layers.probability[i] };
      const neededDbm = this.secondHopNeed(propagations[station], hop, layers.sd[i]);
      return {
        x,
        y,
        station,
        ...hop,
        gainDb: plan.powerChangeDb ?? 0,
        shadowing: this.shadowing,
        neededDbm,
      };
    });
  }

  /** PSRs multiply along a path, so the second hop must make up for what the first one loses. */
  private secondHopNeed(
    { curve, neededDbm }: Propagation,
    hop: { powerDbm: number; probability: number },
    sdDb: number,
  ): number {
    if ('minValue' in this.target) return neededDbm;
    // The median of the first hops that meet the target; the others count for nothing.
    const workingPsr = psrAt(curve, hop.powerDbm + sdDb * normalQuantile(1 - hop.probability / 2));
    return workingPsr > this.target.minPsr ? powerForPsr(curve, this.target.minPsr / workingPsr) : Infinity;
  }
}

/** The chance of coverage with one repeater to try besides the direct path. It helps only if its first hop works. */
export function chanceWithRelay(direct: number, firstHop: number, secondHop: number): number {
  return direct + firstHop * Math.max(0, secondHop - direct);
}
