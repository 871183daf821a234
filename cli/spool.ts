import type { Command } from 'commander';
import type { SpoolOptions } from '@remora/agent/spool/run-spool';
import { examples } from './arguments';

function addSubcommand(spool: Command, name: string, description: string, example: string): Command {
  return spool
    .command(name)
    .description(description)
    .requiredOption('--config <file>', 'the config file')
    .option('--host <pattern>', 'only these Zabbix hosts; * matches anything')
    .option('--key <pattern>', 'only these item keys')
    .addHelpText('after', examples(`remora spool ${name} --config remora.yaml ${example}`));
}

export function registerSpool(program: Command): void {
  const spool = program
    .command('spool')
    .description('see what waits for Zabbix; retry or discard what it refused')
    .addHelpText('after', examples('remora spool list --config remora.yaml'));

  addSubcommand(spool, 'list', 'count waiting values, and list refused ones with the likely cause', '--json')
    .option('--json', 'print JSON')
    .action(async (options: SpoolOptions) => (await import('@remora/agent/spool/run-spool')).runList(options));

  addSubcommand(spool, 'retry', 'have the agent try set-aside values again', "--host 'campus.n3*'").action(
    async (options: SpoolOptions) => (await import('@remora/agent/spool/run-spool')).runRetry(options),
  );

  addSubcommand(spool, 'discard', 'delete set-aside values for good', '--host campus.n33').action(
    async (options: SpoolOptions) => (await import('@remora/agent/spool/run-spool')).runDiscard(options),
  );
}
