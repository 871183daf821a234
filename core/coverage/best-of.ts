import { clamp } from '../statistics';
import type { Layers, Prediction, Receiver, Target } from './types';

/**
 * A wall or a hollow shadows a place from every station, so their failures are not independent. They are taken to be
 * one and the same with this weight, which is about how the errors of real receivers correlate.
 */
const TOGETHER = 0.3;
/** Where the signal is known better than this, less is left of the shadowing that they could share. */
const SHADOWING_SD_DB = 5;

/** The chance at each place that at least one, or two, of the events happen. */
export function chanceOfAtLeast(
  count: 1 | 2,
  chances: Float64Array[],
  together: number | Float64Array = TOGETHER,
): Float64Array {
  if (count === 1 && chances.length === 1) return chances[0];
  const result = new Float64Array(chances[0].length);
  for (let i = 0; i < result.length; i++) {
    let [one, two, best, second] = [0, 0, 0, 0];
    for (let event = 0; event < chances.length; event++) {
      const chance = chances[event][i];
      two += (one - two) * chance;
      one += (1 - one) * chance;
      second = Math.max(second, Math.min(best, chance));
      best = Math.max(best, chance);
    }
    const weight = typeof together === 'number' ? together : together[i];
    result[i] = count === 1 ? one + weight * (best - one) : two + weight * (second - two);
  }
  return result;
}

/** A mean PSR bounds the chance of reaching a target, both ways. It holds the chance within those bounds. */
export function agreeing(probability: Float64Array, psr: Float64Array | null, target?: Target): Float64Array {
  if (!psr || !target || !('minPsr' in target)) return probability;
  const { minPsr } = target;
  const bounded = new Float64Array(psr.length);
  for (let i = 0; i < psr.length; i++)
    bounded[i] = clamp(probability[i], (psr[i] - minPsr) / (1 - minPsr) || 0, psr[i] / minPsr);
  return bounded;
}

function layersOf(stations: Layers[], name: 'psr' | 'probability'): Float64Array[] | null {
  const layers = stations.flatMap((station) => (station[name] ? [station[name]] : []));
  return layers.length === stations.length ? layers : null;
}

/** Any LoRa gateway that hears a frame delivers it. A polled node has one base: the one that turns out best. */
function jointPsr(
  psrs: Float64Array[],
  probability: Float64Array | null,
  sd: Float64Array,
  receivers: Receiver[],
  target?: Target,
): Float64Array {
  if (psrs.length === 1) return psrs[0];
  if (receivers.every(({ radio }) => radio.kind === 'lora'))
    return chanceOfAtLeast(
      1,
      psrs,
      sd.map((db) => TOGETHER * Math.min(1, (db / SHADOWING_SD_DB) ** 2)),
    );
  const minPsr = target && 'minPsr' in target ? target.minPsr : 0;
  return chanceOfAtLeast(1, psrs, 1).map((psr, i) => Math.max(psr, minPsr * (probability?.[i] ?? 0)));
}

export function bestOf(stations: Layers[], receivers: Receiver[], target?: Target, isLowerBetter = false): Prediction {
  const [{ estimate, sd, guesswork }] = stations;
  const best =
    stations.length > 1
      ? { estimate: estimate.slice(), sd: sd.slice(), guesswork: guesswork.slice() }
      : { estimate, sd, guesswork };
  const bestServer = new Uint16Array(sd.length);
  const stationCount = new Uint16Array(sd.length);
  stations.forEach((own, station) => {
    for (let i = 0; i < sd.length; i++) {
      if (own.probability && own.probability[i] > 0.5) stationCount[i]++;
      if (!(isLowerBetter ? own.estimate[i] < best.estimate[i] : own.estimate[i] > best.estimate[i])) continue;
      bestServer[i] = station;
      best.estimate[i] = own.estimate[i];
      best.sd[i] = own.sd[i];
      best.guesswork[i] = own.guesswork[i];
    }
  });
  const [psrs, chances] = [layersOf(stations, 'psr'), layersOf(stations, 'probability')];
  const probability = chances && chanceOfAtLeast(1, chances);
  const psr = psrs && jointPsr(psrs, probability, best.sd, receivers, target);
  return {
    ...best,
    psr,
    probability: probability && agreeing(probability, psr, target),
    bestServer,
    stationCount: chances && stationCount,
    stations,
    receivers,
  };
}
