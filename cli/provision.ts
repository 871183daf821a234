import type { Command } from 'commander';
import { countOf } from '@remora/core/render/format';
import { examples } from './arguments';

export function registerProvision(program: Command): void {
  program
    .command('provision')
    .description('make Zabbix, and Grafana when configured, match the config')
    .requiredOption('--config <file>', 'the config file')
    .option('--dry-run', 'list the changes without making them')
    .addHelpText(
      'after',
      examples('remora provision --config remora.yaml --dry-run', 'remora provision --config remora.yaml'),
    )
    .action(async ({ config: file, dryRun }: { config: string; dryRun?: boolean }) => {
      const { loadConfig } = await import('@remora/agent/config/load');
      const { provision } = await import('@remora/agent/provision/provision');
      const { describeChange } = await import('@remora/agent/provision/run');
      const onChange = (change: Parameters<typeof describeChange>[0]): void => console.log(describeChange(change));
      const { length } = await provision(loadConfig(file), { dryRun, onChange });
      const outcome = dryRun ? 'would be made; this was a dry run' : 'made';
      console.log(
        length === 0 ? 'No changes: everything matches the config.' : `${countOf(length, 'change')} ${outcome}.`,
      );
    });
}
