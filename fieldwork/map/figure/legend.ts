import { type ColourScale, colourOf, gradientColours } from '@remora/core/render/colour-scale';
import { type Content, tag } from '@remora/core/render/markup';
import { INK, shorten, wrap } from './canvas';

export interface Legend {
  title: string;
  scale: ColourScale;
  format(value: number): string;
}

const WIDTH = 165;
const CLASS_LETTERS = 24;
const LINE = 18;
const BAR_HEIGHT = 192;
const BAR_STEPS = 48;
const KEY_LINE = 22;

/** A symbol, drawn around (0, 0), and what it means. */
export interface Key {
  symbol: Content;
  name: string;
}

/** Drawn from (0, 0) downwards. */
export function drawLegend(legend: Legend, keys: Key[]): { content: Content; width: number; height: number } {
  const { title, scale } = legend;
  const heading = wrap(title, 20).map((line, i) => tag('text', { y: 10 + 15 * i, 'font-weight': 'bold' }, line));
  const top = 15 * heading.length + 12;
  const keysTop = top + (scale.discrete ? LINE * scale.ticks.length : BAR_HEIGHT) + 24;
  const symbols = keys.map(({ symbol, name }, i) =>
    tag('g', { transform: `translate(9 ${keysTop + KEY_LINE * i})` }, symbol, tag('text', { x: 17, y: 4 }, name)),
  );
  return {
    content: [heading, scale.discrete ? drawClasses(legend, top) : drawBar(legend, top), symbols],
    width: Math.max(
      WIDTH,
      ...scale.ticks.map((value) => 34 + 7.5 * shorten(legend.format(value), CLASS_LETTERS).length),
    ),
    height: keysTop + KEY_LINE * keys.length,
  };
}

function drawBar({ scale, format }: Legend, top: number): Content {
  const step = BAR_HEIGHT / BAR_STEPS;
  // Each band reaches to the bottom, under the next one, so that no hairline shows between them.
  const bands = gradientColours(scale, BAR_STEPS)
    .reverse()
    .map((fill, i) => tag('rect', { y: top + i * step, width: 18, height: BAR_HEIGHT - i * step, fill }));
  const labels = scale.ticks.map((value) => {
    const y = top + (BAR_HEIGHT * (scale.max - value)) / (scale.max - scale.min);
    return [
      tag('line', { x1: 18, x2: 23, y1: y, y2: y, stroke: INK }),
      tag('text', { x: 26, y: y + 4 }, format(value)),
    ];
  });
  return [bands, labels];
}

function drawClasses({ scale, format }: Legend, top: number): Content {
  return scale.ticks.map((value, i) => [
    tag('rect', { y: top + LINE * i, width: 18, height: LINE - 3, fill: colourOf(scale, value) }),
    tag('text', { x: 26, y: top + LINE * i + 12 }, shorten(format(value), CLASS_LETTERS)),
  ]);
}
