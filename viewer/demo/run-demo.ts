import { stopSignal } from '@remora/agent/stop-signal';
import { openBrowser } from './open-browser';

export interface DemoFlags {
  config?: string;
  port?: number;
  host: string;
  seed: number;
  open?: boolean;
}

export async function runDemo({ config: path, open, ...options }: DemoFlags): Promise<void> {
  // Before the rest is loaded, so that a signal during the start is not fatal.
  const stopped = stopSignal();
  const [{ loadConfig }, { startDemo }, { createLogger }] = await Promise.all([
    import('@remora/agent/config/load'),
    import('./start-demo'),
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
