import type { Command } from 'commander';
import type { ReplayOptions } from '@remora/agent/replay/run-replay';
import { examples } from './arguments';

export function registerReplay(program: Command): void {
  program
    .command('replay')
    .description('list the problems that a log of a network would have opened')
    .argument('<log...>', "a network server's messages, or a table of frames; gzipped or not; - for standard input")
    .option('--config <file>', "use this config's names, positions and thresholds")
    .option('--json', 'print the result as JSON')
    .option('--send', "also feed the config's Zabbix")
    .option('--encoding <name>', 'a text encoding other than Unicode or Windows-1252')
    .addHelpText(
      'after',
      examples('remora replay uplinks.ndjson', 'remora replay frames.csv.gz --config remora.yaml --send'),
    )
    .action(async (paths: string[], options: ReplayOptions) =>
      (await import('@remora/agent/replay/run-replay')).runReplay(paths, options),
    );
}
