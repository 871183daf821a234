import type { Points } from '../geo/point';
import { estimateProblem } from '../kriging/krige';
import { clamp, normalCdf } from '../statistics';
import { expectedPsr, powerForPsr } from '../psr/curve';
import { predictField, problemOf, type FieldPrediction } from './field';
import type { Field, Layers, PredictOptions, PsrModel, StationMap } from './types';

/** The chance that a normal value is at least the threshold. */
function chanceOver(threshold: number, mean: number, sd: number): number {
  return sd > 0 ? normalCdf((mean - threshold) / sd) : Number(mean >= threshold);
}

function layerOf(length: number, at: (i: number) => number): Float64Array {
  const layer = new Float64Array(length);
  for (let i = 0; i < length; i++) layer[i] = at(i);
  return layer;
}

/** The PSR layer, and the chance of a least PSR. */
interface PsrLayers {
  psr: Float64Array;
  chanceOf(minPsr: number): Float64Array;
}

function krigedPsr(field: Field, targets: Points, path: PredictOptions['path']): PsrLayers {
  const { estimate, sd } = predictField(field, targets, path);
  return {
    psr: layerOf(sd.length, (i) => clamp(estimate[i], 0, 1)),
    chanceOf: (minPsr) => layerOf(sd.length, (i) => chanceOver(minPsr, estimate[i], sd[i])),
  };
}

/** The power needed is worked out once for each such step of the PSR residual. */
const RESIDUAL_STEPS = 1000;

function curvePsr({ curve, field }: PsrModel, { estimate, sd }: FieldPrediction, targets: Points): PsrLayers {
  const residual = field ? estimateProblem(problemOf(field), targets) : new Float64Array(sd.length);
  const scatterDb = curve.kind === 'calibrated' ? curve.scatterDb : 0;
  const chanceOf = (minPsr: number): Float64Array => {
    const neededDbm = new Float64Array(2 * RESIDUAL_STEPS + 1).fill(NaN);
    return layerOf(sd.length, (i) => {
      const step = Math.round(clamp(residual[i], -1, 1) * RESIDUAL_STEPS);
      const slot = step + RESIDUAL_STEPS;
      if (Number.isNaN(neededDbm[slot])) neededDbm[slot] = powerForPsr(curve, minPsr - step / RESIDUAL_STEPS);
      return chanceOver(neededDbm[slot], estimate[i], Math.sqrt(sd[i] * sd[i] + scatterDb * scatterDb));
    });
  };
  return {
    psr: layerOf(sd.length, (i) => clamp(expectedPsr(curve, estimate[i], sd[i]) + residual[i], 0, 1)),
    chanceOf,
  };
}

export function stationLayers(
  map: StationMap,
  power: FieldPrediction,
  targets: Points,
  { target, path }: PredictOptions,
): Layers {
  const { estimate, sd, guesswork } = power;
  const success =
    map.psr?.method === 'kriged' && map.psr.field
      ? krigedPsr(map.psr.field, targets, path)
      : map.psr && curvePsr(map.psr, power, targets);
  let probability: Float64Array | null = null;
  if (target && 'minValue' in target) {
    const { minValue, maxValue } = target;
    probability = layerOf(sd.length, (i) =>
      maxValue === undefined ? chanceOver(minValue, estimate[i], sd[i]) : chanceOver(-maxValue, -estimate[i], sd[i]),
    );
  } else if (target && success) probability = success.chanceOf(target.minPsr);
  return { estimate, sd, guesswork, psr: success && success.psr, probability };
}
