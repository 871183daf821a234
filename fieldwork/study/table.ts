import { countOf } from '@remora/core/render/format';
import type { StudyOptions, StudySummary } from '@remora/core/simulation/study';

export interface StudyResult extends StudyOptions, StudySummary {
  publishedRmse: number | null;
  /** Of each run. */
  rmses: number[];
}

const change = (ratio: number): string => `${ratio > 1 ? '+' : ''}${(100 * (ratio - 1)).toFixed(1)}%`;

const COLUMNS: [string, (result: StudyResult) => string][] = [
  ['Samples', ({ samples }) => String(samples)],
  ['Decorrelation, m', ({ decorrelationM }) => String(decorrelationM)],
  [' Method', ({ method }) => method],
  ['RMSE, dB', ({ rmse }) => rmse.mean.toFixed(2)],
  ['   sd', ({ rmse }) => rmse.sd.toFixed(2)],
  ['Published', ({ publishedRmse }) => publishedRmse?.toFixed(2) ?? '-'],
  [' Change', ({ rmse, publishedRmse }) => (publishedRmse ? change(rmse.mean / publishedRmse) : '-')],
  ['PSR error', ({ psrError }) => psrError.mean.toFixed(3)],
];

export function formatTable(results: StudyResult[]): string {
  return [
    `Simulated sites: ${countOf(results[0].runs, 'run')} a row, seed ${results[0].seed}.`,
    COLUMNS.map(([title]) => title).join('  '),
    ...results.map((result) => COLUMNS.map(([title, cell]) => cell(result).padStart(title.length)).join('  ')),
  ].join('\n');
}
