import { withNoise } from './receiver';
import type { Prediction, Receiver } from './types';

type Served = Pick<Prediction, 'estimate' | 'sd' | 'bestServer' | 'receivers'>;

/** Three-point Gauss-Hermite: the mean has the weight 2/3, and each of these many sd beside it 1/6. */
const SIDE = Math.sqrt(3);

/** What a receiver would report as RSSI: the signal with its noise, which it never falls under. */
export function rssiAt({ noise }: Receiver, signalDbm: number, sdDb: number): { estimate: number; sd: number } {
  if (!noise) return { estimate: signalDbm, sd: sdDb };
  const low = withNoise(signalDbm - SIDE * sdDb, noise.dbm);
  const middle = withNoise(signalDbm, noise.dbm);
  const high = withNoise(signalDbm + SIDE * sdDb, noise.dbm);
  const estimate = (low + 4 * middle + high) / 6;
  const spread = ((low - estimate) ** 2 + 4 * (middle - estimate) ** 2 + (high - estimate) ** 2) / 6;
  return { estimate, sd: Math.sqrt(spread + noise.sdDb ** 2) };
}

/** The best server's RSSI at each place. */
export function rssiOf({ estimate, sd, bestServer, receivers }: Served): Pick<Served, 'estimate' | 'sd'> {
  if (receivers.every(({ noise }) => !noise)) return { estimate, sd };
  const rssi = { estimate: new Float64Array(sd.length), sd: new Float64Array(sd.length) };
  for (let i = 0; i < sd.length; i++)
    ({ estimate: rssi.estimate[i], sd: rssi.sd[i] } = rssiAt(receivers[bestServer[i]], estimate[i], sd[i]));
  return rssi;
}

/** How many dB the best server's signal is above what its radio needs. */
export function marginOf({ estimate, bestServer, receivers }: Served): Float64Array {
  return estimate.map((dbm, i) => dbm - receivers[bestServer[i]].sensitivityDbm);
}
