import { type Axis, axisTicks, shareAlong, tickLabel } from './axis';
import { type Content, pathThrough, svg, type Tag, tag } from './markup';

export interface ChartTheme {
  font: string;
  text: string;
  grid: string;
  data: string;
  fit: string;
  alert: string;
}

export const PAPER: ChartTheme = {
  font: 'DejaVu Sans, Verdana, sans-serif',
  text: '#30343b',
  grid: '#e1e3e8',
  data: '#0072b2',
  fit: '#d55e00',
  alert: '#b3176b',
};

export interface Dot {
  x: number;
  y: number;
  radius?: number;
  /** Shown on hover. */
  title?: string;
}

export type Mark = { colour: 'data' | 'fit' | 'alert' | 'text'; label?: string } & (
  | { kind: 'dots'; dots: Dot[]; hollow?: boolean }
  | { kind: 'line'; points: number[][]; dashed?: boolean }
  | { kind: 'area'; points: number[][] }
  | { kind: 'bars'; bars: { from: number; to: number; height: number }[] }
);

export interface Chart {
  /** Read out by screen readers. */
  title: string;
  x: Axis;
  y: Axis;
  marks: Mark[];
}

interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

type ToPixel = (point: number[]) => number[];

const FONT_PX = 11;
const LETTER_PX = 6.4;

/** Small charts drop their legend, then their axis labels, to leave room for the data. */
export function drawChart(chart: Chart, width: number, height: number, theme: ChartTheme = PAPER): Tag {
  const hasLabels = width >= 200 && height >= 120;
  const legend = width >= 240 && height >= 150 ? drawLegend(chart.marks, width, theme) : [];
  const tickWidth = LETTER_PX * Math.max(...axisTicks(chart.y, 8).map((value) => tickLabel(value).length));
  const frame = {
    left: tickWidth + (hasLabels ? 26 : 8),
    right: width - 14,
    top: legend.length > 0 ? 24 : 8,
    bottom: height - (hasLabels ? 34 : 18),
  };
  const toPixel: ToPixel = ([x, y]) => [
    frame.left + shareAlong(chart.x, x) * (frame.right - frame.left),
    frame.bottom - shareAlong(chart.y, y) * (frame.bottom - frame.top),
  ];
  // A nested svg clips the marks without an id, which could clash with another chart on the page.
  const box = {
    x: frame.left - 4,
    y: frame.top - 4,
    width: frame.right - frame.left + 8,
    height: frame.bottom - frame.top + 8,
  };
  const marks = chart.marks.map((mark) => tag('g', { 'data-mark': mark.label }, drawMark(mark, toPixel, theme)));
  return svg(
    width,
    height,
    { 'aria-label': chart.title, 'font-family': theme.font, 'font-size': FONT_PX, fill: theme.text },
    drawGrid(chart, frame, toPixel, theme),
    hasLabels && drawAxisLabels(chart, frame, height),
    tag('svg', { ...box, role: 'presentation', viewBox: Object.values(box).join(' ') }, marks),
    legend,
  );
}

function drawGrid({ x, y }: Chart, { left, right, top, bottom }: Frame, toPixel: ToPixel, theme: ChartTheme): Content {
  const upright = axisTicks(x, Math.max(2, (right - left) / 70)).map((value) => {
    const [at] = toPixel([value, y.min]);
    return [
      tag('line', { x1: at, x2: at, y1: top, y2: bottom, stroke: theme.grid }),
      tag('text', { x: at, y: bottom + 14, 'text-anchor': 'middle' }, tickLabel(value)),
    ];
  });
  const level = axisTicks(y, Math.max(2, (bottom - top) / 40)).map((value) => {
    const [, at] = toPixel([x.min, value]);
    return [
      tag('line', { x1: left, x2: right, y1: at, y2: at, stroke: theme.grid }),
      tag('text', { x: left - 6, y: at + 4, 'text-anchor': 'end' }, tickLabel(value)),
    ];
  });
  return [upright, level];
}

function drawAxisLabels({ x, y }: Chart, { left, right, top, bottom }: Frame, height: number): Content {
  return [
    tag('text', { x: (left + right) / 2, y: height - 5, 'text-anchor': 'middle' }, x.label),
    tag('text', { transform: `translate(12 ${(top + bottom) / 2}) rotate(-90)`, 'text-anchor': 'middle' }, y.label),
  ];
}

function drawMark(mark: Mark, toPixel: ToPixel, theme: ChartTheme): Content {
  const colour = theme[mark.colour];
  switch (mark.kind) {
    case 'dots': {
      const isCrowded = mark.dots.length > 300;
      const style = mark.hollow
        ? { fill: 'transparent', stroke: colour, 'stroke-width': 1.5 }
        : { fill: colour, 'fill-opacity': isCrowded ? 0.45 : 0.75 };
      const circles = mark.dots.map(({ x, y, radius = isCrowded ? 2 : 3, title }) => {
        const [cx, cy] = toPixel([x, y]);
        return tag('circle', { cx, cy, r: radius }, title && tag('title', {}, title));
      });
      return tag('g', style, circles);
    }
    case 'line': {
      const dashes = mark.dashed ? { 'stroke-dasharray': '4 3' } : { 'stroke-width': 2 };
      return tag('path', { d: pathThrough(mark.points.map(toPixel)), fill: 'none', stroke: colour, ...dashes });
    }
    case 'area':
      return tag('path', { d: pathThrough(mark.points.map(toPixel)), fill: colour, 'fill-opacity': 0.16 });
    case 'bars':
      return mark.bars.map(({ from, to, height }) => {
        const [[x, y], [right, bottom]] = [toPixel([from, height]), toPixel([to, 0])];
        return tag('rect', { x, y, width: Math.max(1, right - x - 1), height: bottom - y, fill: colour });
      });
  }
}

function drawLegend(marks: Mark[], width: number, theme: ChartTheme): Tag[] {
  const entries: Tag[] = [];
  let x = 8;
  for (const mark of marks) {
    const entryWidth = 18 + LETTER_PX * (mark.label?.length ?? 0);
    if (!mark.label || x + entryWidth > width) continue;
    const key = drawMark(legendKey(mark), (pixel) => pixel, theme);
    entries.push(tag('g', { transform: `translate(${x} 4)` }, key, tag('text', { x: 18, y: 9 }, mark.label)));
    x += entryWidth + 8;
  }
  return entries;
}

/** The mark in miniature, in pixels. */
function legendKey(mark: Mark): Mark {
  if (mark.kind === 'dots') return { ...mark, dots: [{ x: 8, y: 5 }] };
  if (mark.kind === 'bars') return { kind: 'dots', colour: mark.colour, dots: [{ x: 8, y: 5, radius: 4 }] };
  const xs = mark.kind === 'line' ? [0, 14] : [0, 14, 14, 0];
  return { ...mark, points: xs.map((x, i) => [x, mark.kind === 'line' ? 5 : i < 2 ? 0 : 10]) };
}
