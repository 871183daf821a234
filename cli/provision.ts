import { Option, type Command } from 'commander';
import type { ProvisionOptions } from '@remora/agent/provision/provision';
import { countOf } from '@remora/core/render/format';
import { ADMIN_SECTIONS, examples } from './arguments';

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
    .action(async ({ config: file, ...options }: { config: string } & ProvisionOptions) => {
      const { loadConfig } = await import('@remora/agent/config/load');
      const { provision } = await import('@remora/agent/provision/provision');
      const { describeChange } = await import('@remora/agent/provision/run');
      const onChange = (change: Parameters<typeof describeChange>[0]): void => console.log(describeChange(change));
      const config = loadConfig(file, { unused: options.hostsOnly ? ADMIN_SECTIONS : [] });
      const { length } = await provision(config, { ...options, onChange });
      const outcome = options.dryRun ? 'would be made; this was a dry run' : 'made';
      console.log(
        length === 0 ? 'No changes: everything matches the config.' : `${countOf(length, 'change')} ${outcome}.`,
      );
    });
}
