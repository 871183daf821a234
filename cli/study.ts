import { type Command, Option } from 'commander';
import { METHODS } from '@remora/core/coverage/types';
import type { RunStudyOptions } from '@remora/fieldwork/study/run-study';
import { examples, integerBetween, numberBetween } from './arguments';

export function registerStudy(program: Command): void {
  program
    .command('study')
    .description('measure map error on simulated sites: one case, or the whole published table')
    .option(
      '--samples <n>',
      'one case, with this many samples (50 with only --decorrelation)',
      integerBetween(1, 100_000),
    )
    .option(
      '--decorrelation <m>',
      'one case, with shadowing of this scale (50 with only --samples)',
      numberBetween(1, 10_000),
    )
    .option('--runs <k>', 'simulated sites for each case', integerBetween(1, 1_000_000), 1000)
    .addOption(new Option('--method <name>', 'default: auto for one case, both for the table').choices(METHODS))
    .option('--seed <n>', 'the same seed gives the same sites', integerBetween(0, 2 ** 31 - 1), 1)
    .option('--json', 'print JSON: an object for one case, a list for the table')
    .option('--histogram <file>', "draw the runs' RMSE as a .png")
    .addHelpText(
      'after',
      examples('remora study --samples 50 --decorrelation 50 --runs 200 --histogram rmse.png', 'remora study'),
    )
    .action(async (flags: RunStudyOptions) => (await import('@remora/fieldwork/study/run-study')).runStudy(flags));
}
