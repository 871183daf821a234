import { Option, type Command } from 'commander';
import type { ProvisionOptions } from '@remora/agent/provision/provision';
import { examples } from './arguments';

export function registerProvision(program: Command): void {
  program
    .command('provision')
    .description('make Zabbix, and Grafana when configured, match the config')
    .requiredOption('--config <file>', 'the config file')
    .option('--dry-run', 'list the changes without making them')
    .option('--agent-token <file>', "make a user that may change only this site's hosts, and save its token")
    .addOption(new Option('--hosts-only', 'do only what needs no Super admin').conflicts('agentToken'))
    .addHelpText(
      'after',
      examples(
        'remora provision --config remora.yaml --dry-run',
        'remora provision --config remora.yaml --agent-token zabbix-token',
      ),
    )
    .action(async ({ config, ...options }: { config: string } & ProvisionOptions) =>
      (await import('@remora/agent/provision/run-provision')).runProvision(config, options),
    );
}
