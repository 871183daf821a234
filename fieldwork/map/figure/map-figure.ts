import { PNG } from 'pngjs';
import type { Grid } from '@remora/core/geo/grid';
import type { Polygon } from '@remora/core/geo/polygon';
import type { Projection } from '@remora/core/geo/projection';
import { PAPER } from '@remora/core/render/chart';
import { isDark } from '@remora/core/render/colour-scale';
import { contourLines } from '@remora/core/render/contours';
import { type Content, pathThrough, svg, type Tag, tag } from '@remora/core/render/markup';
import { paint } from '@remora/core/render/paint';
import { type Canvas, haloText, INK, shorten, toPixel, wrap } from './canvas';
import { drawFrame } from './frame';
import { drawHatching, HATCHING_KEY } from './hatching';
import { drawLegend, type Legend } from './legend';
import { crowdOf, drawMarkers, type Marker, markerKeys } from './markers';
import { paintCrowd, paintSurface, type Raster } from './raster';

export interface MapFigure {
  title: string;
  /** Paragraphs under the map. */
  notes: string[];
  grid: Grid;
  values: ArrayLike<number>;
  /** From 0 to 1 for each cell. Where only the trend is left, the map is hatched: fading would falsify its colours. */
  guesswork?: ArrayLike<number>;
  legend: Legend;
  levels: number[];
  markers: Marker[];
  area?: Polygon;
  projection: Projection | null;
}

const RASTER_PX = { width: 760, height: 680 };
const MARGIN = 30;
const MIN_WIDTH = 620;
const NOTE_LINE = 16;
const MIN_LABELLED_LINE_PX = 140;
const AREA_LINE = { fill: 'none', stroke: 'black', 'stroke-width': 1.2, 'stroke-dasharray': '6 4' };
const AREA_KEY = { symbol: tag('path', { d: 'M-8 0H8', ...AREA_LINE }), name: 'Service area' };

/** A map with its contours, markers, legend, scale bar and coordinates. It needs no other file. */
export function drawMapFigure(figure: MapFigure, maxWidth: number, maxHeight: number): Tag {
  return layOut(figure, maxWidth, maxHeight, false).picture;
}

export interface RasterFigure {
  picture: Tag;
  /** Paints what the picture leaves out, for a picture that starts at `leftPx`. */
  underlay(raster: Raster, leftPx: number): void;
}

/** The same for a PNG. */
export function drawRasterFigure(figure: MapFigure): RasterFigure {
  const { picture, canvas, crowd } = layOut(figure, RASTER_PX.width, RASTER_PX.height, true);
  return {
    picture,
    underlay(raster, leftPx) {
      const shifted = { ...canvas, left: canvas.left + leftPx };
      paintSurface(raster, shifted, figure.values, figure.legend.scale);
      paintCrowd(raster, shifted, crowd);
    },
  };
}

function layOut(
  figure: MapFigure,
  maxWidth: number,
  maxHeight: number,
  isRaster: boolean,
): { picture: Tag; canvas: Canvas; crowd: Marker[] } {
  const { grid } = figure;
  const [widthM, heightM] = [grid.maxX - grid.minX, grid.maxY - grid.minY];
  const pixelsPerM = Math.min(maxWidth / widthM, maxHeight / heightM);
  const top = figure.title ? 44 : 8;
  const canvas = { grid, left: MARGIN, top, width: widthM * pixelsPerM, height: heightM * pixelsPerM, pixelsPerM };
  const markers = figure.markers.filter(
    ({ x, y }) => x >= grid.minX && x <= grid.maxX && y >= grid.minY && y <= grid.maxY,
  );
  const hatching = figure.guesswork && drawHatching(figure.guesswork, canvas);
  const legend = drawLegend(figure.legend, [
    ...markerKeys(markers),
    ...(hatching ? [HATCHING_KEY] : []),
    ...(figure.area ? [AREA_KEY] : []),
  ]);
  const width = Math.ceil(Math.max(MIN_WIDTH, MARGIN + canvas.width + 20 + legend.width));
  const notes = figure.notes.flatMap((note) => wrap(note, (width - 2 * MARGIN) / 6.5));
  const notesTop = top + Math.max(canvas.height + 28, legend.height);
  const crowd = isRaster ? crowdOf(markers) : [];
  const picture = svg(
    width,
    Math.ceil(notesTop + NOTE_LINE * notes.length + (notes.length > 0 ? 14 : 0)),
    { 'aria-label': `Map: ${figure.legend.title}`, 'font-family': PAPER.font, 'font-size': 12, fill: INK },
    tag(
      'text',
      { x: MARGIN, y: 28, 'font-size': 17, 'font-weight': 'bold' },
      shorten(figure.title, (width - MARGIN) / 11),
    ),
    !isRaster && drawSurface(figure, canvas),
    hatching,
    drawContours(figure, canvas),
    figure.area && drawArea(figure.area, canvas),
    drawMarkers(crowd.length > 0 ? markers.filter(({ kind }) => kind !== 'sample') : markers, canvas),
    drawFrame(canvas, figure.projection),
    tag('g', { transform: `translate(${MARGIN + canvas.width + 20} ${top})` }, legend.content),
    notes.map((line, i) => tag('text', { x: MARGIN, y: notesTop + 14 + NOTE_LINE * i }, line)),
  );
  return { picture, canvas, crowd };
}

function drawSurface({ grid, values, legend }: MapFigure, { left, top, width, height }: Canvas): Tag {
  const png = new PNG({ width: grid.columns, height: grid.rows });
  png.data = Buffer.from(paint(values, legend.scale).buffer);
  const href = `data:image/png;base64,${PNG.sync.write(png).toString('base64')}`;
  const blending = legend.scale.discrete ? 'optimizeSpeed' : undefined;
  return tag('image', {
    x: left,
    y: top,
    width,
    height,
    href,
    preserveAspectRatio: 'none',
    'image-rendering': blending,
  });
}

function drawContours({ grid, values, levels, legend }: MapFigure, canvas: Canvas): Content {
  const cellPx = canvas.width / grid.columns;
  const { features } = contourLines({ ...grid, values }, levels, (column, row) => [
    canvas.left + column * cellPx,
    canvas.top + row * cellPx,
  ]);
  const lines = features.map(({ geometry, properties }) =>
    tag('path', {
      d: pathThrough(...geometry.coordinates),
      fill: 'none',
      stroke: isDark(legend.scale, properties.level) ? 'white' : 'black',
      'stroke-opacity': 0.5,
      'stroke-width': 0.7,
    }),
  );
  const labels = features.map(({ geometry, properties }, i) => {
    const inner = geometry.coordinates.map((line) => line.filter((pixel) => isWellInside(pixel, canvas)));
    const longest = inner.reduce((a, b) => (b.length > a.length ? b : a));
    if (longest.length * cellPx < MIN_LABELLED_LINE_PX) return false;
    // Golden-ratio steps keep the labels of neighbouring levels apart.
    const [x, y] = longest[Math.floor(longest.length * ((0.3 + 0.618 * i) % 1))];
    return haloText(legend.format(properties.level), x, y + 3, { 'text-anchor': 'middle', 'font-size': 10 });
  });
  return [lines, labels];
}

function isWellInside([x, y]: number[], { left, top, width, height }: Canvas): boolean {
  return x > left + 30 && x < left + width - 30 && y > top + 30 && y < top + height - 36;
}

function drawArea(area: Polygon, canvas: Canvas): Tag {
  const d = pathThrough(...area.map((ring) => [...ring, ring[0]].map((corner) => toPixel(canvas, corner))));
  return tag(
    'g',
    {},
    tag('path', { d, ...AREA_LINE, stroke: 'white', 'stroke-dasharray': undefined }),
    tag('path', { d, ...AREA_LINE }),
  );
}
