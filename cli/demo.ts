import type { Command } from 'commander';
import { examples, integerBetween } from './arguments';
import { openBrowser } from './open-browser';
import { stopSignal } from '@remora/agent/stop-signal';

interface Flags {
  config?: string;
  port?: number;
  host: string;
  seed: number;
  open?: boolean;
}

async function runDemo({ config: path, open, ...options }: Flags): Promise<void> {
  const stopped = stopSignal();
  const [{ loadConfig }, { startDemo }, { createLogger }] = await Promise.all([
    import('@remora/agent/config/load'),
    import('@remora/viewer/demo/start-demo'),
    import('@remora/agent/log'),
  ]);
  const config = path === undefined ? undefined : loadConfig(path, { unused: ['alerts'] });
  const demo = await startDemo({ ...options, config }, createLogger(process.env.REMORA_LOG ?? 'warn'));
  console.log(demo.url);
  if (config?.zabbix) console.error(`Zabbix is being fed too, as the site "${demo.site}".`);
  console.error(`That address shows a simulated campus, and this one a simulated LoRaWAN town: ${demo.townUrl}`);
  console.error('The page switches between them. Ctrl-C stops the demo.');
  if (open) openBrowser(demo.townUrl);
  await stopped;
  await demo.stop();
}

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
    .action(runDemo);
}
