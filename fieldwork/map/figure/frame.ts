import { type Projection, wrapLongitude } from '@remora/core/geo/projection';
import { axisTicks } from '@remora/core/render/axis';
import { formatDistance, round } from '@remora/core/render/format';
import { type Content, tag } from '@remora/core/render/markup';
import { type Canvas, haloText, INK, toPixel } from './canvas';

interface Tick {
  atM: number;
  label: string;
}

/** The border, with degrees along it, or metres when the survey has no place on the globe. */
export function drawFrame(canvas: Canvas, projection: Projection | null): Content {
  const { grid, left, top, width, height } = canvas;
  const east = projection && { origin: projection.origin.lon, perUnitM: projection.metresPerDegree.lon };
  const north = projection && { origin: projection.origin.lat, perUnitM: projection.metresPerDegree.lat };
  const along = ticksBetween(grid.minX, grid.maxX, width / 150, east, 'EW').map(({ atM, label }) => {
    const [x] = toPixel(canvas, { x: atM, y: 0 });
    return [
      tag('path', { d: `M${x} ${top + height}v5`, stroke: INK }),
      tag('text', { x, y: top + height + 17, 'text-anchor': 'middle' }, label),
    ];
  });
  const up = ticksBetween(grid.minY, grid.maxY, height / 150, north, 'NS').map(({ atM, label }) => {
    const [, y] = toPixel(canvas, { x: 0, y: atM });
    return [
      tag('path', { d: `M${left} ${y}h-5`, stroke: INK }),
      tag('text', { transform: `translate(${left - 9} ${y}) rotate(-90)`, 'text-anchor': 'middle' }, label),
    ];
  });
  return [
    tag('rect', { x: left, y: top, width, height, fill: 'none', stroke: INK }),
    tag('g', { 'font-size': 10 }, along, up),
    drawScaleBar(canvas),
    projection !== null && haloText('↑ N', left + 8, top + 18, { 'font-weight': 'bold' }),
  ];
}

function ticksBetween(
  fromM: number,
  toM: number,
  count: number,
  degrees: { origin: number; perUnitM: number } | null,
  hemispheres: string,
): Tick[] {
  const { origin, perUnitM } = degrees ?? { origin: 0, perUnitM: 1 };
  const axis = { label: '', min: origin + fromM / perUnitM, max: origin + toM / perUnitM };
  // A label at a corner would stick out of the picture.
  const margin = (axis.max - axis.min) * Math.min(0.25, 0.2 / count);
  const values = axisTicks(axis, Math.max(1, count)).filter(
    (value) => value > axis.min + margin && value < axis.max - margin,
  );
  const decimals = Math.max(0, ...values.map((value) => String(round(value, 6)).split('.')[1]?.length ?? 0));
  return values.map((value) => {
    const shown = degrees ? wrapLongitude(value) : value;
    const label = degrees ? `${Math.abs(shown).toFixed(decimals)}° ${hemispheres[shown < 0 ? 1 : 0]}` : `${shown} m`;
    return { atM: (value - origin) * perUnitM, label };
  });
}

/** A round length of up to a quarter of the map's width. */
function drawScaleBar({ left, top, width, height, pixelsPerM }: Canvas): Content {
  const longestM = Math.max(width / 4, Math.min(60, width - 16)) / pixelsPerM;
  const decade = 10 ** Math.floor(Math.log10(longestM));
  const lengthM = decade * ([5, 2].find((step) => step * decade <= longestM) ?? 1);
  const [x, y] = [left + 12, top + height - 12];
  const d = `M${x} ${y - 5}v5h${(lengthM * pixelsPerM).toFixed(1)}v-5`;
  return tag(
    'g',
    { 'data-scale-bar': lengthM },
    tag('path', { d, fill: 'none', stroke: 'white', 'stroke-width': 5, 'stroke-linecap': 'square' }),
    tag('path', { d, fill: 'none', stroke: 'black', 'stroke-width': 2 }),
    haloText(formatDistance(lengthM), x + (lengthM * pixelsPerM) / 2, y - 8, { 'text-anchor': 'middle' }),
  );
}
