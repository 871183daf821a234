import type { Command } from 'commander';
import type { GemOptions } from '@remora/fieldwork/gem/run-gem';
import { examples } from './arguments';

export function registerGem(program: Command): void {
  program
    .command('gem')
    .description('link statistics and the Gilbert-Elliott model of a packet trace')
    .argument(
      '<files...>',
      'a file of 1 (received) and 0 (lost), those digits themselves, or tables or logs with frame counters',
    )
    .option('--json', 'print JSON, by node')
    .option('--node-column <name>', 'the column that names the node')
    .option('--counter-column <name>', 'the column with the frame counter')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', 'the text encoding, where it is not found by itself')
    .addHelpText('after', examples('remora gem uplinks.csv --json', 'remora gem 01111111111111011111'))
    .action(async (files: string[], flags: GemOptions) =>
      (await import('@remora/fieldwork/gem/run-gem')).runGem(files, flags),
    );
}
