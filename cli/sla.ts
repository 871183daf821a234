import type { Command } from 'commander';
import type { SlaFlags } from '@remora/agent/sla/write-report';
import { examples } from './arguments';

export function registerSla(program: Command): void {
  program
    .command('sla')
    .description("write a client's service level report for one month, as HTML and CSV")
    .requiredOption('--client <id>', "the client's id")
    .option('--month <YYYY-MM>', "in the client's time zone (default: last month)")
    .option('--config <file>', 'the config file', 'remora.yaml')
    .option('--out <folder>', 'where the files go', '.')
    .addHelpText('after', examples('remora sla --config remora.yaml --client acme --month 2026-03 --out reports'))
    .action(async (flags: SlaFlags & { config: string }) => (await import('@remora/agent/sla/run-sla')).runSla(flags));
}
