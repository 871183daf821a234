import type { Point } from '@remora/core/geo/point';
import { PAPER } from '@remora/core/render/chart';
import { type Content, type Tag, tag } from '@remora/core/render/markup';
import { type Canvas, haloText, INK, shorten, toPixel } from './canvas';
import type { Key } from './legend';

const MARKER_NAMES = {
  sample: 'Sample',
  lost: 'Nothing received',
  outlier: 'Outlier',
  check: 'Validation point',
  node: 'Node',
  zone: 'Dead zone',
  former: 'Station, as surveyed',
  repeater: 'Repeater',
  gateway: 'New gateway',
  station: 'Station',
};

type MarkerKind = keyof typeof MARKER_NAMES;

export interface Marker extends Point {
  kind: MarkerKind;
  label?: string;
  /** A sample's colour on the map's scale. */
  fill?: string;
}

const CROWD = 400;
const MAX_LABELS = 40;
const TRIANGLE = 'M0 -9L8 6H-8Z';
const CROSS = 'M-3 -3L3 3M3 -3L-3 3';

/** Of a sample in a crowd. */
export const dotRadius = (fill: string | undefined): number => (fill ? 2 : 1.3);

/** The samples, if they are so many that they are drawn as mere dots. */
export function crowdOf(markers: Marker[]): Marker[] {
  const samples = markers.filter(({ kind }) => kind === 'sample');
  return samples.length > CROWD ? samples : [];
}

/** The kinds in use, from the bottom of the stack to the top. */
function kindsOf(markers: Marker[]): MarkerKind[] {
  return (Object.keys(MARKER_NAMES) as MarkerKind[]).filter((kind) => markers.some((marker) => marker.kind === kind));
}

export function markerKeys(markers: Marker[]): Key[] {
  return kindsOf(markers).map((kind) => ({ symbol: drawShape(kind, 0, 0), name: MARKER_NAMES[kind] }));
}

export function drawMarkers(markers: Marker[], canvas: Canvas): Content {
  return kindsOf(markers).map((kind) => {
    const group = markers.filter((marker) => marker.kind === kind);
    const shapes = group.map((marker) => {
      const [x, y] = toPixel(canvas, marker);
      return drawShape(kind, x, y, marker.fill, group.length > CROWD);
    });
    const labels = group.length <= MAX_LABELS && group.map((marker) => drawLabel(marker, canvas));
    return tag('g', { 'data-markers': kind }, shapes, labels);
  });
}

function drawShape(kind: MarkerKind, x: number, y: number, fill?: string, isCrowded = false): Tag {
  const path = (d: string, style: Record<string, string | number>): Tag =>
    tag('path', { d, transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})`, ...style });
  const cased = (d: string, colour: string): Tag =>
    tag(
      'g',
      { fill: 'none' },
      path(d, { stroke: 'white', 'stroke-width': 3.5 }),
      path(d, { stroke: colour, 'stroke-width': 1.6 }),
    );
  switch (kind) {
    case 'sample': {
      const ring = (r: number, stroke: string, width: number): Tag =>
        tag('circle', { cx: x, cy: y, r, stroke, 'stroke-width': width });
      // A dark ring round a white one shows on both ends of every scale.
      if (!isCrowded) return tag('g', { fill: fill ?? 'white' }, ring(4.2, INK, 0.7), ring(3.4, 'white', 0.9));
      return tag('g', { fill: fill ?? INK }, ring(dotRadius(fill), 'white', 0.3));
    }
    case 'lost':
      return cased(CROSS, 'black');
    case 'outlier':
      return cased('M-7 0a7 7 0 1 0 14 0a7 7 0 1 0 -14 0', PAPER.alert);
    case 'check':
      return cased('M-5 0H5M0 -5V5', 'black');
    case 'node':
      return path('M-4 -4H4V4H-4Z', { fill: 'white', stroke: 'black', 'stroke-width': 1.5 });
    case 'zone':
      return tag('circle', { cx: x, cy: y, r: 5, fill: 'black', stroke: 'white', 'stroke-width': 1.5 });
    case 'former':
      return cased(TRIANGLE, '#666');
    case 'repeater':
      return path('M0 -8L8 0L0 8L-8 0Z', { fill: 'white', stroke: 'black', 'stroke-width': 2 });
    case 'gateway':
      return path(TRIANGLE, { fill: 'white', stroke: 'black', 'stroke-width': 2 });
    case 'station':
      return path(TRIANGLE, { fill: 'black', stroke: 'white', 'stroke-width': 1.5 });
  }
}

function drawLabel(marker: Marker, canvas: Canvas): Content {
  if (!marker.label) return false;
  const [x, y] = toPixel(canvas, marker);
  const text = shorten(marker.label, 20);
  const isNearRightEdge = x + 10 + 8 * text.length > canvas.left + canvas.width && x > canvas.left + canvas.width / 2;
  const side = isNearRightEdge ? { dx: -10, 'text-anchor': 'end' } : { dx: 10 };
  return haloText(text, x, y + 4, { ...side, 'font-weight': 'bold' });
}
