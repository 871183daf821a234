import type { Points } from '../geo/point';
import { clamp, normalCdf } from '../kriging/statistics';
import { expectedPsr, powerForPsr } from '../psr/curve';
import { predictField, type FieldPrediction } from './field';
import type { Layers, PredictOptions, PsrModel, StationMap } from './types';

/** The chance that a normal value is at least the threshold. */
function chanceOver(threshold: number, mean: number, sd: number): number {
  return sd > 0 ? normalCdf((mean - threshold) / sd) : Number(mean >= threshold);
}

function layerOf(length: number, at: (i: number) => number): Float64Array {
  const layer = new Float64Array(length);
  for (let i = 0; i < length; i++) layer[i] = at(i);
  return layer;
}

function psrLayer({ method, curve }: PsrModel, power: FieldPrediction, kriged: FieldPrediction | null): Float64Array {
  return layerOf(power.estimate.length, (i) => {
    const fromPower = method === 'kriged' ? 0 : expectedPsr(curve, power.estimate[i], power.sd[i]);
    return clamp(fromPower + (kriged ? kriged.estimate[i] : 0), 0, 1);
  });
}

function chanceOfPsr(
  minPsr: number,
  { method, curve }: PsrModel,
  power: FieldPrediction,
  kriged: FieldPrediction | null,
): Float64Array {
  const { length } = power.estimate;
  if (method === 'kriged' && kriged)
    return layerOf(length, (i) => chanceOver(minPsr, kriged.estimate[i], kriged.sd[i]));
  const scatterDb = curve.kind === 'calibrated' ? curve.scatterDb : 0;
  // The power needed, for each thousandth of PSR that the local residual leaves to the curve.
  const neededDbm = new Map<number, number>();
  return layerOf(length, (i) => {
    const key = kriged ? Math.round(kriged.estimate[i] * 1000) : 0;
    const needed = neededDbm.get(key) ?? powerForPsr(curve, minPsr - key / 1000);
    neededDbm.set(key, needed);
    return chanceOver(needed, power.estimate[i], Math.sqrt(power.sd[i] ** 2 + scatterDb ** 2));
  });
}

export function stationLayers(map: StationMap, targets: Points, { target, path }: PredictOptions): Layers {
  const power = predictField(map, targets, path);
  const { estimate, sd, guesswork } = power;
  const kriged = map.psr?.field ? predictField(map.psr.field, targets, path) : null;
  let probability: Float64Array | null = null;
  if (target && 'minValue' in target)
    probability = layerOf(sd.length, (i) => chanceOver(target.minValue, estimate[i], sd[i]));
  else if (target && map.psr) probability = chanceOfPsr(target.minPsr, map.psr, power, kriged);
  return { estimate, sd, guesswork, psr: map.psr && psrLayer(map.psr, power, kriged), probability };
}
