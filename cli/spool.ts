import type { Command } from 'commander';
import { countOf } from '@remora/core/render/format';
import { examples } from './arguments';

interface Flags {
  config: string;
  host?: string;
  key?: string;
  json?: boolean;
}

async function stateDirOf({ config }: Flags): Promise<string> {
  const { loadStateDir } = await import('@remora/agent/config/load');
  return loadStateDir(config);
}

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
    .action(async (flags: Flags) => {
      const { describeSpool, summarizeSpool } = await import('@remora/agent/spool/inspect');
      const summary = summarizeSpool(await stateDirOf(flags), flags);
      console.log(flags.json ? JSON.stringify(summary, null, 2) : describeSpool(summary));
    });

  addSubcommand(spool, 'retry', 'have the agent try set-aside values again', "--host 'campus.n3*'").action(
    async (flags: Flags) => {
      const { retrySetAside } = await import('@remora/agent/spool/inspect');
      const count = retrySetAside(await stateDirOf(flags), flags);
      console.log(count > 0 ? `The agent will retry ${countOf(count, 'value')}.` : 'There is nothing to retry.');
    },
  );

  addSubcommand(spool, 'discard', 'delete set-aside values for good', '--host campus.n33').action(
    async (flags: Flags) => {
      const { discardSetAside } = await import('@remora/agent/spool/inspect');
      console.log(`Discarded ${countOf(discardSetAside(await stateDirOf(flags), flags), 'value')}.`);
    },
  );
}
