import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { TraceOptions, Traces } from '@remora/core/link/read-trace';
import type { LinkSummary } from '@remora/core/link/summary';
import { UserError } from '@remora/core/user-error';
import { examples } from './arguments';

interface GemOptions extends TraceOptions {
  json?: boolean;
  encoding?: string;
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

async function read(file: string, options: GemOptions): Promise<Traces> {
  const { readTraces } = await import('@remora/core/link/read-trace');
  if (/^[01?]+$/.test(file) && !existsSync(file)) return readTraces(file);
  const { decodeText } = await import('@remora/core/text/decode');
  const { readInput } = await import('@remora/fieldwork/input/survey-file');
  const bytes = await readInput(file);
  try {
    return readTraces(decodeText(bytes, options.encoding), options);
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${file}: ${error.message}`) : error;
  }
}

async function runGem(file: string, options: GemOptions): Promise<void> {
  const { summariseRuns } = await import('@remora/core/link/summary');
  const { links, warnings } = await read(file, options);
  for (const warning of warnings) console.error(`${file}: ${warning}`);
  const summaries = [...links].map(([node, runs]): [string, LinkSummary] => [node, summariseRuns(runs)]);
  console.log(options.json ? JSON.stringify(Object.fromEntries(summaries), null, 2) : tableOf(summaries));
}

export function registerGem(program: Command): void {
  program
    .command('gem')
    .description('link statistics and the Gilbert-Elliott model of a packet trace')
    .argument('<file>', 'a file of 1 (received) and 0 (lost), those digits themselves, or a CSV of node and counter')
    .option('--json', 'print JSON, by node')
    .option('--node-column <name>', 'the column that names the node')
    .option('--counter-column <name>', 'the column with the frame counter')
    .option('--encoding <name>', 'the text encoding, where it is not found by itself')
    .addHelpText('after', examples('remora gem uplinks.csv --json', 'remora gem 01111111111111011111'))
    .action(runGem);
}
