import { marginOf, rssiAt, rssiOf } from '@remora/core/coverage/levels';
import type { Prediction } from '@remora/core/coverage/types';
import { hearingCount } from '@remora/core/planning/redundancy';
import { axisTicks } from '@remora/core/render/axis';
import { type ColourScale, finiteRange, layerScale } from '@remora/core/render/colour-scale';
import { round } from '@remora/core/render/format';
import { differenceUnit, labelWithUnit } from '@remora/core/coverage/model-charts';
import { UserError } from '@remora/core/user-error';
import type { Legend } from './figure/legend';
import { type Forecast, stationIdsOf } from './forecast';
import type { LayerName } from './layer-names';
import type { Site } from './site';
import { describeTarget } from './wording';

export interface Layer extends Legend {
  name: LayerName;
  values: ArrayLike<number>;
  /** Where contours are drawn unless the user says. */
  levels: number[];
}

type Maker = (site: Site, shown: Prediction, forecast: Forecast) => Omit<Layer, 'name'>;

const asNumber = (value: number): string => String(round(value, 6));
const asPercent = (share: number): string => `${round(100 * share, 4)}%`;

const MAKERS: Record<LayerName, Maker> = {
  power({ quantity, model }, shown, { before }) {
    // A plan keeps the scale, so that before and after compare.
    const measured = model.maps.flatMap(({ observations, receiver }) =>
      bulkOf(observations.value).map((dbm) => rssiAt(receiver, dbm, 0).estimate),
    );
    const range = [...measured, ...bulkOf(rssiOf(before).estimate)];
    return numbers(labelWithUnit(quantity.name, quantity.unit), rssiOf(shown).estimate, layerScale('power', range));
  },
  signal(site, { estimate }, { before }) {
    needPower(site, 'signal');
    return numbers('Signal (dBm)', estimate, layerScale('power', bulkOf(before.estimate)));
  },
  margin(site, shown, { before }) {
    needPower(site, 'margin');
    return numbers('Margin (dB)', marginOf(shown), layerScale('power', bulkOf(marginOf(before))));
  },
  hearing(_, shown, { before, after }) {
    needed(shown.psr, 'The hearing layer needs a map of power, or a measured PSR.');
    const scale = layerScale(
      'count',
      [before, after ?? before].flatMap((map) => finiteRange(hearingCount(map))),
    );
    return { title: 'Stations in range', values: hearingCount(shown), scale, format: asNumber, levels: [] };
  },
  psr({ target }, { psr }) {
    const values = needed(psr, 'PSR follows from power, not from this metric, and the file has no measured PSR.');
    const levels = [...new Set([0.5, target && 'minPsr' in target ? target.minPsr : 0.9])];
    return { title: 'Packet success rate', values, scale: layerScale('psr'), format: asPercent, levels };
  },
  uncertainty({ quantity }, { sd }, { before, after }) {
    const scale = layerScale('uncertainty', [...finiteRange(before.sd), ...finiteRange((after ?? before).sd)]);
    return { ...numbers(labelWithUnit('Standard deviation', differenceUnit(quantity)), sd, scale), levels: [] };
  },
  probability(site, { probability }) {
    const values = needed(probability, 'The probability layer needs --threshold for this metric.');
    return {
      title: `Chance of ${describeTarget(site)}`,
      values,
      scale: layerScale('probability'),
      format: asPercent,
      levels: [0.5, 0.9],
    };
  },
  'best-server'(site, { bestServer }, forecast) {
    const ids = stationIdsOf(site, forecast);
    return {
      title: 'Best server',
      values: bestServer,
      scale: layerScale('server', [ids.length - 1]),
      format: (index) => ids[index] || 'station',
      levels: [],
    };
  },
  'station-count'(site, { stationCount }, { before, after }) {
    const values = needed(stationCount, 'The station count needs --threshold for this metric.');
    const scale = layerScale(
      'count',
      [before, after].flatMap((map) => finiteRange(map?.stationCount ?? [])),
    );
    return { title: `Stations with ${describeTarget(site)}`, values, scale, format: asNumber, levels: [] };
  },
  change(_, { estimate }, { before, after }) {
    needed(
      after,
      'The change layer needs a plan: --move, --power-change, --repeater, --suggest or one of the flags for gateways.',
    );
    const values = estimate.map((dbm, i) => dbm - before.estimate[i]);
    const layer = numbers('Change in power (dB)', values, layerScale('change', bulkOf(values)));
    return { ...layer, levels: layer.levels.filter((level) => level !== 0) };
  },
};

/** A layer of `shown`, which is one side of the forecast. Both sides get the same scale. */
export function layerOf(
  name: LayerName,
  site: Site,
  forecast: Forecast,
  shown: Prediction = forecast.after ?? forecast.before,
): Layer {
  return { name, ...MAKERS[name](site, shown, forecast) };
}

/** The range without its extremes, such as the peak at a station, which would take most of the colours. */
function bulkOf(values: Float64Array): number[] {
  const sorted = values.toSorted();
  const skipped = Math.floor(0.01 * sorted.length);
  return [sorted[skipped], sorted[sorted.length - 1 - skipped]];
}

function numbers(title: string, values: Float64Array, scale: ColourScale): Omit<Layer, 'name'> {
  const [low, high] = finiteRange(values);
  // On a flat map, contours would trace only rounding errors.
  const isFlat = high - low < 1e-4 * (scale.max - scale.min);
  return { title, values, scale, format: asNumber, levels: isFlat ? [] : axisTicks({ label: title, ...scale }, 7) };
}

function needPower({ model }: Site, name: LayerName): void {
  if (model.quantity !== 'power') throw new UserError(`The ${name} layer needs a map of received power in dBm.`);
}

function needed<T>(value: T | null, advice: string): T {
  if (value === null) throw new UserError(advice);
  return value;
}
