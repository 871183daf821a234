import type { Command } from 'commander';
import { examples } from './arguments';

export function registerAgent(program: Command): void {
  program
    .command('agent')
    .description('monitor the radio network and feed Zabbix, until stopped (SIGHUP reloads the config)')
    .requiredOption('-c, --config <file>', 'the config file')
    .addHelpText('after', examples('remora agent --config remora.yaml'))
    .action(async ({ config }: { config: string }) => (await import('@remora/agent/agent/run-agent')).runAgent(config));
}
