import type { Grid } from '@remora/core/geo/grid';
import type { Point } from '@remora/core/geo/point';
import { PAPER } from '@remora/core/render/chart';
import { type Attributes, type Tag, tag } from '@remora/core/render/markup';

export const INK = PAPER.text;

/** Where the grid lies in the picture, in pixels. */
export interface Canvas {
  grid: Grid;
  left: number;
  top: number;
  width: number;
  height: number;
  pixelsPerM: number;
}

export function toPixel({ grid, left, top, pixelsPerM }: Canvas, { x, y }: Point): [number, number] {
  return [left + (x - grid.minX) * pixelsPerM, top + (grid.maxY - y) * pixelsPerM];
}

/** Text with a white edge, which reads on any colour of the map. */
export function haloText(text: string, x: number, y: number, attributes: Attributes = {}): Tag {
  const halo = { stroke: 'white', 'stroke-width': 3, 'stroke-linejoin': 'round', 'paint-order': 'stroke' };
  return tag('text', { x, y, ...halo, ...attributes }, text);
}

export function shorten(text: string, letters: number): string {
  const characters = [...text];
  return characters.length > letters ? `${characters.slice(0, letters - 1).join('')}…` : text;
}

export function wrap(text: string, letters: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < letters) lines[last] += ` ${word}`;
    else lines.push(shorten(word, letters));
  }
  return lines;
}
