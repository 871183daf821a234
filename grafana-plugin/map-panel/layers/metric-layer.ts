import { reportMetricUnit } from '../../data/present';
import { samplesOf, valueOf } from '../../data/samples';
import type { MapLayer } from './layer';
import { roundLevels } from './levels';

export const metricLayer: MapLayer = {
  id: 'metric',
  name: 'Another metric',
  description: 'SNR, LQI or any other numeric field',
  scale: 'metric',
  decimals: 1,
  isOffered: ({ metrics }) => metrics.length > 0,
  source: ({ scene, metric }) => ({
    title: metric,
    unit: scene.site.input.units.get(metric) ?? reportMetricUnit(metric) ?? 'none',
    own: { samples: samplesOf(scene, { metric }) },
    measured: (readings) => valueOf(readings, { metric }),
  }),
  values: (_, own) => own?.estimate,
  contourLevels: roundLevels,
  addOptions: (builder, category) =>
    void builder.addTextInput({
      path: 'metric',
      name: 'Metric',
      description: 'The name of a field or item, as the layer menu on the map lists it.',
      category,
      settings: { placeholder: 'SNR' },
      showIf: ({ layer }) => layer === 'metric',
    }),
};
