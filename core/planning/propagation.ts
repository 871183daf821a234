import { trendAt } from '../coverage/trend';
import type { Layers, StationMap, Target } from '../coverage/types';
import type { Point, Points } from '../geo/point';
import { clamp, normalCdf } from '../statistics';
import { semivarianceAt } from '../kriging/variogram-model';
import { expectedPsr, powerForPsr, type PsrCurve } from '../psr/curve';

/** A transmitter that borrows the propagation of a surveyed station. */
export interface Source extends Point {
  gainDb: number;
  /** False when the surveyed shadowing says nothing about its paths. */
  sharesShadowing: boolean;
  /** The mean power at which a place counts as covered. */
  neededDbm: number;
}

export interface PowerLayers extends Layers {
  psr: Float64Array;
  probability: Float64Array;
}

/** Where measured PSR departs from the curve, the departure has faded out once the power has changed by this much. */
const DEPARTURE_FADES_DB = 10;

/** What one station's survey taught about a set of places, kept so that a new transmitter costs no kriging. */
export class Propagation {
  readonly neededDbm: number;
  private readonly shadowingDb: Float64Array;
  private readonly psrDeparture: Float64Array;
  private readonly chanceDeparture: Float64Array;
  private readonly unknownSdDb: number;
  private readonly scatterDb: number;

  constructor(
    private readonly map: StationMap,
    readonly curve: PsrCurve,
    private readonly places: Points,
    readonly surveyed: PowerLayers,
    target: Target,
  ) {
    const { estimate, sd, psr, probability } = surveyed;
    this.neededDbm = 'minValue' in target ? target.minValue : powerForPsr(curve, target.minPsr);
    this.scatterDb = 'minPsr' in target && curve.kind === 'calibrated' ? curve.scatterDb : 0;
    this.unknownSdDb = Math.sqrt(semivarianceAt(map.variogram, 1e12));
    this.shadowingDb = estimate.map((dbm, i) => dbm - this.trendDbm(map.centre ?? { x: 0, y: 0 }, i));
    this.psrDeparture = psr.map((value, i) => value - expectedPsr(curve, estimate[i], sd[i]));
    this.chanceDeparture = probability.map(
      (value, i) => value - this.chanceOfMargin(estimate[i] - this.neededDbm, sd[i]),
    );
  }

  layersFrom(source: Source): PowerLayers {
    const { surveyed, psrDeparture } = this;
    const estimate = this.powersFrom(source);
    const sd = source.sharesShadowing ? surveyed.sd : new Float64Array(estimate.length).fill(this.unknownSdDb);
    const psr = estimate.map((dbm, i) => {
      const fromCurve = expectedPsr(this.curve, dbm, sd[i]);
      return source.sharesShadowing
        ? carryOver(fromCurve, psrDeparture[i], surveyed.psr[i], dbm - surveyed.estimate[i])
        : fromCurve;
    });
    return { estimate, sd, guesswork: surveyed.guesswork, psr, probability: this.chancesFrom(source, estimate) };
  }

  /** The chance at each place that the source meets the target. */
  chancesFrom(source: Source, powersDbm = this.powersFrom(source)): Float64Array {
    const { surveyed, chanceDeparture } = this;
    // Equal needs may both be infinite.
    const extraNeedDb = source.neededDbm === this.neededDbm ? 0 : source.neededDbm - this.neededDbm;
    return powersDbm.map((dbm, i) => {
      if (!source.sharesShadowing) return this.chanceOfMargin(dbm - source.neededDbm, this.unknownSdDb);
      const fromCurve = this.chanceOfMargin(dbm - source.neededDbm, surveyed.sd[i]);
      return carryOver(
        fromCurve,
        chanceDeparture[i],
        surveyed.probability[i],
        dbm - surveyed.estimate[i] - extraNeedDb,
      );
    });
  }

  private powersFrom(source: Source): Float64Array {
    const share = source.sharesShadowing ? 1 : 0;
    return this.shadowingDb.map((shadowingDb, i) => this.trendDbm(source, i) + source.gainDb + share * shadowingDb);
  }

  private trendDbm(from: Point, place: number): number {
    return trendAt(
      this.map.trend,
      Math.sqrt((this.places.x[place] - from.x) ** 2 + (this.places.y[place] - from.y) ** 2),
    );
  }

  private chanceOfMargin(marginDb: number, sdDb: number): number {
    const spreadDb = Math.sqrt(sdDb * sdDb + this.scatterDb * this.scatterDb);
    return spreadDb > 0 && Number.isFinite(marginDb) ? normalCdf(marginDb / spreadDb) : Number(marginDb >= 0);
  }
}

/** Equals the surveyed share when nothing changes, and never falls as the power rises. */
function carryOver(fromCurve: number, departure: number, surveyed: number, changeDb: number): number {
  const share = fromCurve + departure * Math.max(0, 1 - Math.abs(changeDb) / DEPARTURE_FADES_DB);
  return changeDb >= 0 ? clamp(share, surveyed, 1) : clamp(share, 0, surveyed);
}
