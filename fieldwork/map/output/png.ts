import type { Prediction } from '@remora/core/coverage/types';
import { assumptionOf } from '@remora/core/planning/plan';
import { svg, tag } from '@remora/core/render/markup';
import { figureOf, sampleMarkers } from '../draw-layer';
import { drawRasterFigure, type RasterFigure } from '../figure/map-figure';
import { coverageOf } from '../forecast';
import { layerOf } from '../layers';
import { svgToPng } from '../svg-to-png';
import { describeCoverage, describePsr, describeSamples } from '../wording';
import type { Drawing } from './drawing';

/** A plan is drawn beside the surveyed map. */
export function toPng(drawing: Drawing): Promise<Uint8Array> {
  const { before, after } = drawing.forecast;
  const sides =
    !after || drawing.layer === 'change'
      ? [drawSide(drawing, after ?? before, '')]
      : [drawSide(drawing, before, 'Before: '), drawSide(drawing, after, 'After: ')];
  const sizes = (name: string): number[] => sides.map(({ picture }) => Number(picture.attributes[name]));
  const [firstWidth, secondWidth = 0] = sizes('width');
  // A nested SVG would be clipped through a mask of the whole picture's size.
  const placed = sides.map(({ picture: { attributes, children } }, i) =>
    tag('g', { ...attributes, transform: `translate(${i * firstWidth})` }, children),
  );
  return svgToPng(svg(firstWidth + secondWidth, Math.max(...sizes('height')), {}, placed), (raster) =>
    sides.forEach(({ underlay }, i) => underlay(raster, i * firstWidth)),
  );
}

function drawSide(
  { site, whatIf, forecast, layer: name, levels, outliers }: Drawing,
  shown: Prediction,
  prefix: string,
): RasterFigure {
  const planned = shown === forecast.after ? whatIf : null;
  const layer = layerOf(name, site, forecast, shown);
  const figure = figureOf(site, layer, shown, planned?.plan);
  const coverage = coverageOf(site, shown);
  const psr = describePsr(site.model.maps[0]);
  const change = planned?.plan.powerChangeDb;
  const notes = [
    coverage && describeCoverage(site, coverage),
    change && `Transmit power ${change > 0 ? 'raised' : 'lowered'} by ${Math.abs(change)} dB.`,
    planned
      ? assumptionOf(planned.shadowing)
      : `Kriged from ${describeSamples(site)}, method ${site.model.method}.${psr ? ` PSR is ${psr}.` : ''}`,
  ];
  return drawRasterFigure({
    ...figure,
    title: `${prefix}${site.name}${site.survey.simulated ? ' (simulated)' : ''}`,
    notes: notes.flatMap((note) => note || []),
    levels: levels ?? figure.levels,
    markers: [...(planned ? [] : sampleMarkers(site, layer, outliers)), ...figure.markers],
  });
}
