import { agreeing, bestOf } from '../coverage/best-of';
import type { Prediction, Receiver, Target } from '../coverage/types';
import { chanceWithRelay, type Relay } from './network';
import type { PowerLayers } from './propagation';

interface RelayPath {
  relay: Relay;
  /** Of the second hop. */
  layers: PowerLayers;
}

export interface BestPaths extends Prediction {
  psr: Float64Array;
  probability: Float64Array;
  stationCount: Uint16Array;
  /** 0 where a station is strongest, or else the number of the repeater, from 1. `bestServer` is then its feeder. */
  via: Uint16Array;
}

/** Each layer's best over all paths: `psr` and `probability` from end to end, and the power of the last hop. */
export function bestPaths(
  stations: PowerLayers[],
  receivers: Receiver[],
  paths: RelayPath[],
  target: Target,
): BestPaths {
  const direct = bestOf(stations, receivers, target);
  const { length } = direct.estimate;
  const directChance = direct.probability ?? new Float64Array(length);
  // Copies, because the planner keeps the stations' layers for the next plan.
  const [estimate, sd, bestServer] = [direct.estimate.slice(), direct.sd.slice(), direct.bestServer.slice()];
  const [psr, probability] = [direct.psr?.slice() ?? new Float64Array(length), directChance.slice()];
  const stationCount = direct.stationCount?.slice() ?? new Uint16Array(length);
  const siteSdDb = estimate.map((_, i) => stations[bestServer[i]].siteSdDb?.[i] ?? 0);
  const via = new Uint16Array(length);
  paths.forEach(({ relay, layers }, index) => {
    for (let i = 0; i < length; i++) {
      const chance = chanceWithRelay(directChance[i], relay.probability, layers.probability[i]);
      probability[i] = Math.max(probability[i], chance);
      psr[i] = Math.max(psr[i], relay.psr * layers.psr[i]);
      if (relay.probability * layers.probability[i] > 0.5) stationCount[i]++;
      // The signal of a repeater that hears no station is of no use, however strong.
      if (relay.psr < 0.5 || layers.estimate[i] <= estimate[i]) continue;
      estimate[i] = layers.estimate[i];
      sd[i] = layers.sd[i];
      siteSdDb[i] = layers.siteSdDb?.[i] ?? 0;
      bestServer[i] = relay.station;
      via[i] = index + 1;
    }
  });
  return {
    ...direct,
    estimate,
    sd,
    siteSdDb,
    psr,
    probability: agreeing(probability, psr, target),
    bestServer,
    stationCount,
    via,
  };
}
