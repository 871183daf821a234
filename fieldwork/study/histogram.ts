import { linearAxis } from '@remora/core/render/axis';
import { drawChart, type Mark, PAPER } from '@remora/core/render/chart';
import { countOf } from '@remora/core/render/format';
import { svg, type Tag, tag } from '@remora/core/render/markup';
import type { StudyResult } from './table';

const [WIDTH, HEIGHT, HEADING] = [460, 280, 28];

function barsOf(values: number[]): { from: number; to: number; height: number }[] {
  const sorted = values.toSorted((a, b) => a - b);
  const count = Math.min(40, Math.ceil(Math.sqrt(values.length)));
  const step = (sorted[sorted.length - 1] - sorted[0]) / count || 0.1;
  const bars = Array.from({ length: count }, (_, i) => ({
    from: sorted[0] + i * step,
    to: sorted[0] + (i + 1) * step,
    height: 0,
  }));
  for (const value of values) bars[Math.min(count - 1, Math.floor((value - sorted[0]) / step))].height++;
  return bars;
}

function drawOne({ rmses, rmse, publishedRmse, samples, decorrelationM, method }: StudyResult): Tag[] {
  const bars = barsOf(rmses);
  const top = Math.max(...bars.map(({ height }) => height));
  const upright = (x: number): number[][] => [0, top].map((y) => [x, y]);
  const marks: Mark[] = [
    { kind: 'bars', colour: 'data', bars },
    { kind: 'line', colour: 'fit', label: `Mean ${rmse.mean.toFixed(2)} dB`, points: upright(rmse.mean) },
  ];
  if (publishedRmse)
    marks.push({
      kind: 'line',
      colour: 'text',
      dashed: true,
      label: `Published ${publishedRmse} dB`,
      points: upright(publishedRmse),
    });
  const title = `${method}: ${countOf(samples, 'sample')}, ${decorrelationM} m decorrelation (simulated)`;
  const x = linearAxis('RMSE of the map, dB', [bars[0].from, bars[bars.length - 1].to, publishedRmse ?? rmse.mean]);
  const chart = drawChart({ title, x, y: linearAxis('Runs', [0, top]), marks }, WIDTH - 10, HEIGHT - HEADING - 6);
  return [
    tag(
      'text',
      { x: 12, y: 20, 'font-family': PAPER.font, 'font-size': 13, 'font-weight': 'bold', fill: PAPER.text },
      title,
    ),
    tag('g', { transform: `translate(6 ${HEADING})` }, chart),
  ];
}

/** One histogram for each result, two to a row. */
export function drawHistograms(results: StudyResult[]): Tag {
  const place = (i: number): string => `translate(${(i % 2) * WIDTH} ${Math.floor(i / 2) * HEIGHT})`;
  const charts = results.map((result, i) => tag('g', { transform: place(i) }, drawOne(result)));
  return svg(WIDTH * Math.min(2, results.length), HEIGHT * Math.ceil(results.length / 2), {}, charts);
}
