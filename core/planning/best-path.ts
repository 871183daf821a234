import type { Prediction } from '../coverage/types';
import { chanceWithRelay, type Relay } from './network';
import type { PowerLayers } from './terrain';

export interface RelayPath {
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
export function bestPaths(stations: PowerLayers[], paths: RelayPath[]): BestPaths {
  const { length } = stations[0].estimate;
  const [estimate, sd, guesswork, psr, probability] = [-Infinity, 0, 0, 0, 0].map((start) =>
    new Float64Array(length).fill(start),
  );
  const [bestServer, stationCount, via] = [0, 0, 0].map(() => new Uint16Array(length));
  const serve = (i: number, layers: PowerLayers, station: number, repeater: number): void => {
    estimate[i] = layers.estimate[i];
    sd[i] = layers.sd[i];
    guesswork[i] = layers.guesswork[i];
    bestServer[i] = station;
    via[i] = repeater;
  };
  stations.forEach((layers, station) => {
    for (let i = 0; i < length; i++) {
      probability[i] += (1 - probability[i]) * layers.probability[i];
      if (layers.probability[i] > 0.5) stationCount[i]++;
      if (layers.estimate[i] <= estimate[i]) continue;
      serve(i, layers, station, 0);
      psr[i] = layers.psr[i];
    }
  });
  const direct = probability.slice();
  paths.forEach(({ relay, layers }, index) => {
    for (let i = 0; i < length; i++) {
      psr[i] = Math.max(psr[i], relay.psr * layers.psr[i]);
      probability[i] = Math.max(probability[i], chanceWithRelay(direct[i], relay.probability, layers.probability[i]));
      if (relay.probability * layers.probability[i] > 0.5) stationCount[i]++;
      // The signal of a repeater that hears no station is of no use, however strong.
      if (relay.psr >= 0.5 && layers.estimate[i] > estimate[i]) serve(i, layers, relay.station, index + 1);
    }
  });
  return { estimate, sd, guesswork, psr, probability, bestServer, stationCount, via, stations };
}
