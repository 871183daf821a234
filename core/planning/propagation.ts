import { trendAt } from '../coverage/trend';
import type { Layers, StationMap, Target } from '../coverage/types';
import type { Point, Points } from '../geo/point';
import { semivarianceAt } from '../kriging/variogram-model';
import { expectedPsr, powerForPsr, type PsrCurve } from '../psr/curve';
import { normalCdf } from '../statistics';
import type { Shadowing } from './plan';

/** A transmitter that borrows the propagation of a surveyed station. */
export interface Source extends Point {
  gainDb: number;
  shadowing: Shadowing;
  /** The mean power at which a place counts as covered. */
  neededDbm: number;
}

export interface PowerLayers extends Layers {
  psr: Float64Array;
  probability: Float64Array;
  siteSdDb?: Float64Array;
}

export interface Places extends Points {
  /** How much more signal the node there needs than the map's radio, for its faster spreading factor. */
  handicapDb?: Float64Array;
}

/** One surveyed path to each place. */
export interface KnownPaths extends Pick<Layers, 'sd' | 'guesswork'> {
  from: Points;
  shadowingDb: Float64Array;
}

/** A source's signal at each place, and the share of the known path's shadowing that went into it. */
export interface Reach extends Pick<Layers, 'estimate' | 'sd'> {
  kept: Float64Array;
  siteSdDb: Float64Array;
}

/** Two real receivers' shadowing correlates by 0.6 where a node sees them in one direction, falling with the angle. */
const ALIGNED_SHARE = 0.6;
const FADE_RADIANS = Math.PI / 3;
/** Over about this far, an antenna leaves its own surroundings. */
const SITE_M = 50;
/** How much two sites differ by height, antenna and cable. */
const SITE_SD_DB = 4;

/** What is known about the paths to a set of places, kept so that a new transmitter costs no kriging. */
export class Propagation {
  readonly neededDbm: number;
  private readonly unknownVariance: number;
  private readonly scatterDb: number;

  constructor(
    readonly map: StationMap,
    readonly curve: PsrCurve,
    readonly places: Places,
    readonly known: KnownPaths,
    private readonly target: Target,
  ) {
    this.neededDbm = 'minValue' in target ? target.minValue : powerForPsr(curve, target.minPsr);
    this.scatterDb = 'minPsr' in target && curve.kind === 'calibrated' ? curve.scatterDb : 0;
    this.unknownVariance = semivarianceAt(map.variogram, 1e12);
  }

  layersFrom(source: Source): PowerLayers {
    const reach = this.reachOf(source);
    const { estimate, sd, siteSdDb } = reach;
    const [psr, probability] = [this.psrWithin(reach), this.chancesFrom(source, reach)];
    return { estimate, sd, siteSdDb, guesswork: this.known.guesswork, psr, probability };
  }

  /** The chance at each place that the source meets the target. */
  chancesFrom(source: Source, reach = this.reachOf(source)): Float64Array {
    return this.curveChances(reach, source.neededDbm);
  }

  protected psrWithin({ estimate, sd }: Pick<Reach, 'estimate' | 'sd'>): Float64Array {
    return estimate.map((dbm, i) => expectedPsr(this.curve, dbm - (this.places.handicapDb?.[i] ?? 0), sd[i]));
  }

  protected curveChances({ estimate, sd }: Pick<Reach, 'estimate' | 'sd'>, neededDbm: number): Float64Array {
    const handicapDb = 'minPsr' in this.target ? this.places.handicapDb : undefined;
    return estimate.map((dbm, i) => {
      const marginDb = dbm - neededDbm - (handicapDb?.[i] ?? 0);
      const spreadDb = Math.sqrt(sd[i] * sd[i] + this.scatterDb * this.scatterDb);
      return spreadDb > 0 && Number.isFinite(marginDb) ? normalCdf(marginDb / spreadDb) : Number(marginDb >= 0);
    });
  }

  protected reachOf(source: Source): Reach {
    const { x, y } = this.places;
    const { from, shadowingDb, sd: knownSd } = this.known;
    const [estimate, sd, kept, siteSdDb] = [0, 1, 2, 3].map(() => new Float64Array(x.length));
    for (let i = 0; i < x.length; i++) {
      const [east, north] = [source.x - x[i], source.y - y[i]];
      if (source.shadowing === 'fades') {
        const [knownEast, knownNorth] = [from.x[i] - x[i], from.y[i] - y[i]];
        const angle = Math.atan2(
          Math.abs(east * knownNorth - north * knownEast),
          east * knownEast + north * knownNorth,
        );
        const sameSite = Math.exp(-Math.sqrt((east - knownEast) ** 2 + (north - knownNorth) ** 2) / SITE_M);
        kept[i] = sameSite + (1 - sameSite) * ALIGNED_SHARE * Math.exp(-angle / FADE_RADIANS);
        siteSdDb[i] = SITE_SD_DB * (1 - sameSite);
      } else kept[i] = Number(source.shadowing === 'kept');
      const trendDbm = trendAt(this.map.trend, Math.sqrt(east * east + north * north));
      estimate[i] = trendDbm + source.gainDb + kept[i] * shadowingDb[i];
      sd[i] = Math.sqrt((kept[i] * knownSd[i]) ** 2 + (1 - kept[i] ** 2) * this.unknownVariance + siteSdDb[i] ** 2);
    }
    return { estimate, sd, kept, siteSdDb };
  }
}
