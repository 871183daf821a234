import type { Point } from '@remora/core/geo/point';
import type { Forecast, WhatIf } from '../forecast';
import type { LayerName } from '../layer-names';
import type { Site } from '../site';

/** All that an output file is made from. */
export interface Drawing {
  site: Site;
  whatIf: WhatIf | null;
  forecast: Forecast;
  layer: LayerName;
  /** Contour levels, in place of the layer's own. */
  levels?: number[];
  outliers: Point[];
}
