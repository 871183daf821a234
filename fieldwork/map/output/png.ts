import type { Prediction } from '@remora/core/coverage/types';
import { assumptionOf } from '@remora/core/planning/plan';
import { svg, type Tag, tag } from '@remora/core/render/markup';
import { figureOf, sampleMarkers } from '../draw-layer';
import { drawMapFigure } from '../figure/map-figure';
import { coverageOf } from '../forecast';
import { layerOf } from '../layers';
import { svgToPng } from '../svg-to-png';
import { describeCoverage, describePsr, describeSamples } from '../wording';
import type { Drawing } from './drawing';

/** A plan is drawn beside the surveyed map. */
export function toPng(drawing: Drawing): Promise<Uint8Array> {
  const { before, after } = drawing.forecast;
  if (!after || drawing.layer === 'change') return svgToPng(drawSide(drawing, after ?? before, ''));
  const [left, right] = [drawSide(drawing, before, 'Before: '), drawSide(drawing, after, 'After: ')];
  const [leftWidth, rightWidth] = [left, right].map(({ attributes }) => Number(attributes.width));
  const height = Math.max(...[left, right].map(({ attributes }) => Number(attributes.height)));
  return svgToPng(
    svg(leftWidth + rightWidth, height, {}, left, tag('g', { transform: `translate(${leftWidth})` }, right)),
  );
}

function drawSide(
  { site, whatIf, forecast, layer: name, levels, outliers }: Drawing,
  shown: Prediction,
  prefix: string,
): Tag {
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
  return drawMapFigure({
    ...figure,
    title: `${prefix}${site.name}${site.survey.simulated ? ' (simulated)' : ''}`,
    notes: notes.flatMap((note) => note || []),
    levels: levels ?? figure.levels,
    markers: [...(planned ? [] : sampleMarkers(site, layer, outliers)), ...figure.markers],
  });
}
