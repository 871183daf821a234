import { residualsOf } from '../coverage/field';
import type { StationMap, Target } from '../coverage/types';
import type { PsrCurve } from '../psr/curve';
import { clamp } from '../statistics';
import { type Places, type PowerLayers, Propagation, type Reach, type Source } from './propagation';

/** Where measured PSR departs from the curve, the departure has faded out once the power has changed by this much. */
const DEPARTURE_FADES_DB = 10;

/** A surveyed station's own propagation. It gives the surveyed PSR and chances when nothing changes. */
export class SurveyedPropagation extends Propagation {
  private readonly curvePsr: Float64Array;
  private readonly curveChance: Float64Array;

  constructor(
    map: StationMap,
    curve: PsrCurve,
    places: Places,
    readonly surveyed: PowerLayers,
    target: Target,
  ) {
    const { x, y } = map.centre ?? { x: 0, y: 0 };
    const from = { x: places.x.map(() => x), y: places.y.map(() => y) };
    super(map, curve, places, { ...surveyed, from, shadowingDb: residualsOf(map, places, surveyed.estimate) }, target);
    this.curvePsr = super.psrWithin(surveyed);
    this.curveChance = this.curveChances(surveyed, this.neededDbm);
  }

  override chancesFrom(source: Source, reach = this.reachOf(source)): Float64Array {
    // Equal needs may both be infinite.
    const extraNeedDb = source.neededDbm === this.neededDbm ? 0 : source.neededDbm - this.neededDbm;
    const chances = super.chancesFrom(source, reach);
    return this.carryOver(chances, this.curveChance, this.surveyed.probability, reach, extraNeedDb);
  }

  protected override psrWithin(reach: Reach): Float64Array {
    return this.carryOver(super.psrWithin(reach), this.curvePsr, this.surveyed.psr, reach, 0);
  }

  /** Adds what is left of the surveyed shares' departure from the curve. On the same path, more power never harms. */
  private carryOver(
    shares: Float64Array,
    byCurve: Float64Array,
    surveyed: Float64Array,
    { estimate, kept }: Reach,
    extraNeedDb: number,
  ): Float64Array {
    return shares.map((fromCurve, i) => {
      const changeDb = estimate[i] - this.surveyed.estimate[i] - extraNeedDb;
      const left = kept[i] * Math.max(0, 1 - Math.abs(changeDb) / DEPARTURE_FADES_DB);
      const share = fromCurve + left * (surveyed[i] - byCurve[i]);
      if (kept[i] < 1) return clamp(share, 0, 1);
      return changeDb >= 0 ? clamp(share, surveyed[i], 1) : clamp(share, 0, surveyed[i]);
    });
  }
}
