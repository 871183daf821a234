import {
  FieldColorModeId,
  FieldType,
  formattedValueToString,
  getScaleCalculator,
  getValueFormat,
  type FieldConfig,
  type GrafanaTheme2,
} from '@grafana/data';
import { interpolateRgb, piecewise } from 'd3-interpolate';
import { layerScale, rampScale, type ColourScale } from '@remora/core/render/colour-scale';
import { formatPercent, round } from '@remora/core/render/format';
import { DBM, SHARE, type LayerSource, type MapLayer } from '../layers/layer';
import { wantsOwnColours } from '../options/colour-scheme';

/** How a layer's values are coloured and written. */
export interface Look {
  title: string;
  scale: ColourScale;
  /** Set when the colours jump at thresholds. */
  isStepped: boolean;
  format(value: number): string;
  /** For legends and contours: no needless decimals, and no unit unless it is a percentage. */
  formatShort(value: number): string;
  /** The unit that `formatShort` leaves out. */
  suffix: string;
}

interface LookInput {
  layer: MapLayer;
  source: LayerSource;
  range: [number, number];
  stationIds: string[];
  /** Grafana's standard options; empty for a layer that they were not written for. */
  config: FieldConfig;
  theme: GrafanaTheme2;
}

export function lookOf({ layer, source, range, stationIds, config, theme }: LookInput): Look {
  const standard = layerScale(layer.scale, layer.scale === 'server' ? [stationIds.length - 1] : range);
  const colours = theme.isDark && layer.darkColours;
  const own = colours ? rampScale(piecewise(interpolateRgb, colours), standard.min, standard.max) : standard;
  const scale = own.discrete ? own : configuredScale(own, config, theme);
  const isStepped = !own.discrete && config.color?.mode === FieldColorModeId.Thresholds && !wantsOwnColours(config);
  if (layer.scale === 'server') {
    const format = (index: number): string => stationIds[index] || 'Station';
    return { title: source.title, scale, isStepped, format, formatShort: format, suffix: '' };
  }
  const unit = config.unit === 'dBm' ? DBM : config.unit || source.unit;
  const signed = (value: number, text: string): string => (layer.scale === 'change' && value > 0 ? `+${text}` : text);
  const formatter = getValueFormat(unit);
  const suffix = formatter(scale.min).suffix?.trim() ?? '';
  const isSuffixOmitted = suffix !== '%' && suffix === formatter(scale.max).suffix?.trim();
  const decimals =
    config.decimals ?? (scale.max - scale.min < 2 && unit !== SHARE && !own.discrete ? 2 : layer.decimals);
  return {
    title: source.title,
    scale,
    isStepped,
    suffix: isSuffixOmitted ? suffix : '',
    format: (value) =>
      unit === SHARE
        ? formatPercent(value, decimals)
        : signed(value, formattedValueToString(formatter(value, decimals))),
    formatShort(value) {
      const formatted = formatter(value, 3);
      const text = Number.isNaN(Number(formatted.text)) ? formatted.text : String(round(Number(formatted.text), 3));
      return signed(value, isSuffixOmitted ? text : formattedValueToString({ ...formatted, text }));
    },
  };
}

function configuredScale(own: ColourScale, config: FieldConfig, theme: GrafanaTheme2): ColourScale {
  const wanted = [config.min ?? own.min, config.max ?? own.max];
  const [min, max] = wanted[0] < wanted[1] ? wanted : [own.min, own.max];
  if (wantsOwnColours(config)) return { ...rampScale(() => 'black', min, max), table: own.table };
  // JSON holds the base step's -Infinity as null, which Grafana would compare as 0: above every power in dBm.
  const thresholds = config.thresholds && {
    ...config.thresholds,
    steps: config.thresholds.steps.map((step, at) => (at === 0 ? { ...step, value: -Infinity } : step)),
  };
  const field = { name: '', type: FieldType.number, values: [], config: { ...config, thresholds, min, max } };
  const colourAt = getScaleCalculator(field, theme);
  return rampScale((share) => colourAt(min + share * (max - min)).color, min, max);
}
