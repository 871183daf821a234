import { pathThrough, type Tag, tag } from '@remora/core/render/markup';
import { MOSTLY_TREND } from '../forecast';
import { type Canvas, INK } from './canvas';

const SPACING_PX = 12;
const STEP_PX = 2;

export const HATCHING_KEY = {
  symbol: tag('path', { d: 'M-8 6l10 -12m-4 12l10 -12', stroke: INK }),
  name: 'No sample near',
};

/** Diagonal lines over the cells where the samples say next to nothing. False when there are none. */
export function drawHatching(guesswork: ArrayLike<number>, { grid, left, top, width, height }: Canvas): Tag | false {
  const cellPx = width / grid.columns;
  const strokes: number[][][] = [];
  for (let sum = SPACING_PX; sum < width + height; sum += SPACING_PX) {
    let stroke: number[][] | null = null;
    for (let x = Math.max(0, sum - height) + 0.5; x < Math.min(width, sum); x += STEP_PX) {
      const cell = Math.floor((sum - x) / cellPx) * grid.columns + Math.floor(x / cellPx);
      const pixel = [left + x, top + sum - x];
      if (!(guesswork[cell] > MOSTLY_TREND)) stroke = null;
      else if (stroke) stroke[1] = pixel;
      else strokes.push((stroke = [pixel, pixel]));
    }
  }
  const style = { stroke: 'white', 'stroke-opacity': 0.55, 'stroke-width': 1 };
  return strokes.length > 0 && tag('path', { d: pathThrough(...strokes), ...style });
}
