import { marginOf, rssiOf } from '@remora/core/coverage/levels';
import type { Prediction } from '@remora/core/coverage/types';
import { type Forecast, stationIdsOf } from '../forecast';
import type { Site } from '../site';

/** A number for each place, or with `texts` an index into those. NaN is an empty cell. */
export interface Column {
  name: string;
  values: ArrayLike<number>;
  decimals: number;
  texts?: string[];
}

const OTHER_COLUMNS = /^(lat|lon|x|y|sd|psr|probability|station|station_count|name)$/;

function measures(suffix: string, layers: [name: string, values: Float64Array | null][]): Column[] {
  return layers.flatMap(([name, values]) => (values ? { name: name + suffix, values, decimals: 4 } : []));
}

function measuresOf(prediction: Prediction, name: string, suffix: string): Column[] {
  const { estimate, sd } = rssiOf(prediction);
  return measures(suffix, [
    [name, estimate],
    ['sd', sd],
    ['psr', prediction.psr],
    ['probability', prediction.probability],
  ]);
}

function signalsOf(prediction: Prediction, suffix: string): Column[] {
  return measures(suffix, [
    ['signal', prediction.estimate],
    ['signal_sd', prediction.sd],
    ['margin', marginOf(prediction)],
  ]);
}

/** Every layer. New columns go last, as programs may count them. */
export function columnsOf(site: Site, forecast: Forecast): Column[] {
  const { model, quantity } = site;
  const { before, after } = forecast;
  const own = model.quantity === 'power' ? 'rssi' : quantity.name.toLowerCase();
  const name = OTHER_COLUMNS.test(own) ? 'estimate' : own;
  const shown = after ?? before;
  const columns = measuresOf(shown, name, '');
  if (shown.stations.length > 1) {
    columns.push({ name: 'station', values: shown.bestServer, decimals: 0, texts: stationIdsOf(site, forecast) });
    if (shown.stationCount) columns.push({ name: 'station_count', values: shown.stationCount, decimals: 0 });
  }
  if (after?.relays.length)
    columns.push({ name: 'repeater', values: Float64Array.from(after.via, (via) => via || NaN), decimals: 0 });
  if (after) columns.push(...measuresOf(before, name, '_before'));
  if (model.quantity === 'power' && before.receivers.some(({ radio }) => radio.kind === 'lora'))
    columns.push(...signalsOf(shown, ''), ...(after ? signalsOf(before, '_before') : []));
  return columns;
}
