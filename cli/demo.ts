import type { Command } from 'commander';
import type { DemoFlags } from '@remora/viewer/demo/run-demo';
import { examples, integerBetween } from './arguments';

export function registerDemo(program: Command): void {
  program
    .command('demo')
    .description('run a simulated campus and town, the real agent and the dashboards')
    .option('--config <FILE>', 'also provision and feed the Zabbix of this config')
    .option('--port <N>', 'the port to listen on (default: 3300, or a free one)', integerBetween(0, 65535))
    .option('--host <ADDRESS>', 'the address to listen on', '127.0.0.1')
    .option('--seed <N>', 'another number gives another campus and town', integerBetween(0, 2 ** 31 - 1), 1)
    .option('--open', 'open the page in a browser')
    .addHelpText('after', examples('remora demo --open', 'remora demo --config remora.yaml'))
    .action(async (flags: DemoFlags) => (await import('@remora/viewer/demo/run-demo')).runDemo(flags));
}
