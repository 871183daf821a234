import { setFlagsFromString } from 'node:v8';
import { messageOf } from '@remora/core/user-error';
import { stopSignal } from '../stop-signal';

/** The agent as a process: it runs until a signal stops it, and SIGHUP reloads the config. */
export async function runAgent(path: string): Promise<void> {
  // With memory to spare, V8 lets the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=20');
  setFlagsFromString('--semi-space-growth-factor=1');
  // A full disk or a closed pipe under the log must not end the measuring.
  process.stderr.on('error', () => undefined);
  // Signals are taken from the first moment, before the rest is loaded, so that one sent during the start is not fatal.
  const stopped = stopSignal();
  let onHangUp = (): void => undefined;
  process.on('SIGHUP', () => onHangUp());

  const [{ ADMIN_SECTIONS, loadConfig }, { startAgent }, { createLogger }] = await Promise.all([
    import('../config/load'),
    import('./start-agent'),
    import('../log'),
  ]);
  const log = createLogger();
  const config = loadConfig(path, { unused: ADMIN_SECTIONS });
  const agent = await startAgent(config, log);
  log.info(
    { site: config.site, stations: config.stations.length, nodes: config.nodes.length },
    'The agent has started.',
  );

  onHangUp = async (): Promise<void> => {
    try {
      const next = loadConfig(path, { unused: ADMIN_SECTIONS });
      await agent.reload(next);
      log.info({ stations: next.stations.length, nodes: next.nodes.length }, 'The config was reloaded.');
    } catch (error) {
      log.error({ reason: messageOf(error) }, 'The config was not reloaded; the agent goes on as before.');
    }
  };
  await stopped;
  await agent.stop();
  log.info('The agent has stopped.');
}
