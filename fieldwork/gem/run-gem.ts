import { existsSync } from 'node:fs';
import { readTraceFiles, readTraces, type TraceOptions } from '@remora/core/link/read-trace';
import { summariseRuns, type LinkSummary } from '@remora/core/link/summary';
import { readInputs } from '../input/read-input';

export interface GemOptions extends TraceOptions {
  json?: boolean;
}

const COLUMNS: [keyof LinkSummary, decimals: number][] = [
  ['sent', 0],
  ['received', 0],
  ['psr', 4],
  ['p', 4],
  ['r', 4],
  ['piGood', 4],
  ['piBad', 4],
  ['mu', 4],
  ['meanBurst', 1],
  ['maxBurst', 0],
  ['gaps', 0],
];

function tableOf(summaries: [string, LinkSummary][]): string {
  const rows = [
    ['node', ...COLUMNS.map(([name]) => name)],
    ...summaries.map(([node, summary]) => [
      node.replace(/\p{Cc}/gu, ' '),
      ...COLUMNS.map(([name, decimals]) => summary[name]?.toFixed(decimals) ?? '-'),
    ]),
  ];
  const widths = rows[0].map((_, at) => rows.reduce((width, row) => Math.max(width, row[at].length), 0));
  const pad = (cell: string, at: number): string => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]));
  return rows.map((row) => row.map(pad).join('  ')).join('\n');
}

export async function runGem(files: string[], options: GemOptions): Promise<void> {
  const isTyped = files.every((file) => /^[01?]+$/.test(file) && !existsSync(file));
  const { links, warnings } = isTyped ? readTraces(files.join('')) : await readTraceFiles(readInputs(files), options);
  for (const warning of warnings) console.error(warning);
  const summaries = [...links].map(([node, runs]): [string, LinkSummary] => [node, summariseRuns(runs)]);
  console.log(options.json ? JSON.stringify(Object.fromEntries(summaries), null, 2) : tableOf(summaries));
}
