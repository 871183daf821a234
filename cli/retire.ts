import type { Command } from 'commander';
import { examples } from './arguments';

async function runRetire(ids: string[], flags: { config: string }): Promise<void> {
  const [{ loadStateDir }, { requestRetirement }] = await Promise.all([
    import('@remora/agent/config/load'),
    import('@remora/agent/agent/request-retirement'),
  ]);
  requestRetirement(loadStateDir(flags.config), ids);
  console.log(`The agent will retire ${ids.join(', ')} with its next round of reports.`);
}

export function registerRetire(program: Command): void {
  program
    .command('retire')
    .description('stop watching discovered devices or gateways, until they are heard again')
    .argument('<id...>', 'as in the Zabbix host name SITE.ID')
    .requiredOption('--config <file>', 'the config file')
    .addHelpText('after', examples('remora retire --config remora.yaml meter-17 meter-18'))
    .action(runRetire);
}
