import type { Command } from 'commander';
import { examples } from './arguments';

export function registerRetire(program: Command): void {
  program
    .command('retire')
    .description('stop watching discovered devices or gateways, until they are heard again')
    .argument('<id...>', 'as in the Zabbix host name SITE.ID')
    .requiredOption('--config <file>', 'the config file')
    .addHelpText('after', examples('remora retire --config remora.yaml meter-17 meter-18'))
    .action(async (ids: string[], { config }: { config: string }) =>
      (await import('@remora/agent/agent/request-retirement')).runRetire(ids, config),
    );
}
