import type { Drift } from './drift';
import type { FixedParameters } from './fit-variogram';
import { deviance, type Trial } from './likelihood';
import { likelihoodBlocks } from './likelihood-blocks';
import { minimise } from './nelder-mead';
import type { Observations } from './observations';
import { clamp, variance } from '../statistics';
import type { Shape, VariogramModel } from './variogram-model';

export interface LikelihoodOptions extends FixedParameters {
  /** Default: an average of rough and smooth kernels, each weighted by its likelihood. */
  shape?: Shape;
  /** The residuals' sd to expect where the samples are too few to tell. */
  typicalSd: number;
  /** A drift with one more parameter, which is not linear and is standard normal beforehand. */
  drift: Drift | ((parameter: number) => Drift);
}

export interface LikelihoodFit {
  model: VariogramModel;
  driftParameter: number;
}

interface Candidate extends LikelihoodFit {
  cost: number;
}

const unitModels = new Map<string, VariogramModel>();

/** The same object for the same shape, so that its covariance table is built once. */
function unitModel(shape: Shape): VariogramModel {
  const key = `${shape.kernel} ${shape.alpha}`;
  const model = unitModels.get(key) ?? { nugget: 0, structures: [{ ...shape, sill: 1, rangeM: 1 }] };
  unitModels.set(key, model);
  return model;
}

/** Obstacles come in several sizes: two nested ranges. */
const NESTED: VariogramModel = {
  nugget: 0,
  structures: [0.4, 2.5].map((rangeM) => ({ kernel: 'exponential', sill: 0.5, rangeM })),
};
const SMOOTH: Shape[] = [{ kernel: 'stable', alpha: 1.9 }, { kernel: 'cubic' }, { kernel: 'matern52' }];

/** Kernels this much less likely than a rougher one end the search. */
const HOPELESS_DEVIANCE = 6;
/** Kernels with lower odds against the best are left out of the average. */
const LEAST_ODDS = 0.1;

/** The range is log-normal around a fifth of the typical distance between samples. */
const RANGE_PRIOR = { share: 0.2, logSd: 1.5 };

/**
 * Fields come in two kinds. Most are rough, and fade about as much as they are shadowed. A few are smooth and all
 * but free of noise; that kind has to earn its place. Penalties are -2 log of a prior.
 */
const KINDS = { rough: { penalty: 0, logNuggetRatio: 0 }, smooth: { penalty: 5, logNuggetRatio: -6 } };

type Kind = (typeof KINDS)['rough'];

/** Student's t with 3 degrees of freedom: its long tails give way to the data. */
const studentPenalty = (t: number): number => 4 * Math.log(1 + (t * t) / 3);

function searchOf(
  observations: Observations,
  options: LikelihoodOptions,
): (shape: VariogramModel, kind: Kind) => Candidate {
  const { sill, nugget, drift } = options;
  const driftAt = typeof drift === 'function' ? drift : () => drift;
  const blocks = likelihoodBlocks(observations, driftAt(0));
  const spanM = Math.sqrt(2 * (variance(observations.x) + variance(observations.y))) || 100;
  const fixedRatio = nugget === 0 ? 0 : nugget && sill && nugget / (sill - nugget);
  const isFree = [options.rangeM === undefined, fixedRatio === undefined, typeof drift === 'function'];
  const expand = (free: number[]): number[] => {
    let next = 0;
    return isFree.map((is) => (is ? clamp(free[next++], -16, 16) : 0));
  };
  const evaluate = (shape: VariogramModel, kind: Kind, [logRange, logRatio, driftParameter]: number[]): Candidate => {
    const nuggetRatio = fixedRatio ?? Math.exp(logRatio);
    const trial: Trial = {
      shape,
      rangeM: options.rangeM ?? RANGE_PRIOR.share * spanM * Math.exp(logRange),
      nuggetRatio,
      drift: driftAt(driftParameter),
      sill: sill ? sill / (1 + nuggetRatio) : nugget ? nugget / nuggetRatio : undefined,
    };
    const best = deviance(blocks, trial, options.typicalSd ** 2);
    const structures = shape.structures.map((part) => ({
      ...part,
      sill: part.sill * best.sill,
      rangeM: part.rangeM * trial.rangeM,
    }));
    const nuggetPenalty = fixedRatio === undefined ? studentPenalty(logRatio - kind.logNuggetRatio) : 0;
    const penalty = kind.penalty + nuggetPenalty + (logRange / RANGE_PRIOR.logSd) ** 2 + driftParameter ** 2;
    return {
      model: { nugget: nugget ?? nuggetRatio * best.sill, structures },
      driftParameter,
      cost: best.cost + penalty,
    };
  };
  // Each kernel's search starts where the last one ended, and so needs smaller steps.
  let start = isFree.filter(Boolean).map(() => 0);
  let step = -1;
  return (shape, kind) => {
    start = minimise((free) => evaluate(shape, kind, expand(free)).cost, start, {
      step,
      tolerance: 0.2,
      maxSteps: 60,
    }).at;
    step = -0.5;
    return evaluate(shape, kind, expand(start));
  };
}

/** The mean of the likely models' covariances, which is itself a covariance: one kriging pass serves them all. */
function average(candidates: Candidate[]): LikelihoodFit {
  const lowest = Math.min(...candidates.map(({ cost }) => cost));
  const likely = candidates
    .map((fit) => ({ ...fit, odds: Math.exp((lowest - fit.cost) / 2) }))
    .filter(({ odds }) => odds >= LEAST_ODDS);
  const total = likely.reduce((sum, { odds }) => sum + odds, 0);
  const meanOf = (part: (fit: Candidate) => number): number =>
    likely.reduce((sum, fit) => sum + (fit.odds / total) * part(fit), 0);
  const structures = likely.flatMap(({ model, odds }) =>
    model.structures.map((part) => ({ ...part, sill: (part.sill * odds) / total })),
  );
  return {
    model: { nugget: meanOf(({ model }) => model.nugget), structures },
    driftParameter: meanOf((fit) => fit.driftParameter),
  };
}

/** Kernel, range, sill and nugget by restricted maximum likelihood under weak priors. It needs no bins. */
export function fitByLikelihood(observations: Observations, options: LikelihoodOptions): LikelihoodFit {
  const search = searchOf(observations, options);
  if (options.shape) return search(unitModel(options.shape), KINDS.rough);
  const rough = options.rangeM === undefined ? NESTED : unitModel({ kernel: 'exponential' });
  const candidates = [search(rough, KINDS.rough)];
  for (const shape of SMOOTH) {
    const candidate = search(unitModel(shape), KINDS.smooth);
    if (candidates.some(({ cost }) => candidate.cost > cost + HOPELESS_DEVIANCE)) break;
    candidates.push(candidate);
  }
  return average(candidates);
}
