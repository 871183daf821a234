import { fitCoverage } from '@remora/core/coverage/fit';
import { predictGrid } from '@remora/core/coverage/predict';
import type { CoverageModel, Layers } from '@remora/core/coverage/types';
import { stationsFor } from '../../data/samples';
import type { NamedGrid } from './grids';
import { Memo } from './memo';
import type { MapRequest } from './request';

/** The map of a layer's own quantity: a metric, a change at the nodes, or the difference of two surveys. */
export class OwnMap {
  readonly model: CoverageModel;
  private readonly earlier: CoverageModel | undefined;
  private readonly memo = new Memo();

  constructor({ samples, earlier, stations }: NonNullable<MapRequest['own']>) {
    const options = earlier ? ({ psr: 'theory' } as const) : ({ quantity: 'other' } as const);
    const centres = earlier ? stations : stationsFor(samples, stations);
    this.model = fitCoverage(samples, centres, options);
    this.earlier = earlier && fitCoverage(earlier, centres, options);
  }

  predict({ name, grid }: NamedGrid): Layers {
    return this.memo.get(name, [grid], () => {
      const now = predictGrid(this.model, grid);
      if (!this.earlier) return now;
      const then = predictGrid(this.earlier, grid);
      return {
        ...now,
        estimate: now.estimate.map((dbm, i) => dbm - then.estimate[i]),
        sd: now.sd.map((sdDb, i) => Math.hypot(sdDb, then.sd[i])),
        guesswork: now.guesswork.map((share, i) => Math.max(share, then.guesswork[i])),
      };
    });
  }
}
