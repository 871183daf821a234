import { countOf } from '@remora/core/render/format';
import { loadConfig } from '../config/load';
import type { Config } from '../config/schema';
import { progressBar } from './progress';
import { replayLog } from './replay-log';
import { requireZabbix, sendReplay } from './send';
import { timelineText } from './timeline-text';

export interface ReplayOptions {
  config?: string;
  json?: boolean;
  send?: boolean;
  encoding?: string;
}

/** A replay needs none of the config's secrets, but for Zabbix's when it sends. */
export function loadReplayConfig({ config, send }: ReplayOptions): Config | undefined {
  const unused = ['grafana', 'alerts.email', 'clients.*.viewers', 'stations.*.*.password', 'stations.*.*.username'];
  return config === undefined ? undefined : loadConfig(config, { unused: send ? unused : [...unused, 'zabbix'] });
}

export async function runReplay(paths: string[], options: ReplayOptions): Promise<void> {
  const config = loadReplayConfig(options);
  if (options.send) requireZabbix(config);
  const progress = progressBar('Replaying');
  try {
    const log = replayLog(paths, { config, encoding: options.encoding, onProgress: progress.update });
    const sent = options.send ? await sendReplay(log, console.error) : undefined;
    progress.stop();
    console.log(
      options.json
        ? JSON.stringify(log.result)
        : timelineText(log.result, Math.min(120, process.stdout.columns || 100)),
    );
    if (sent !== undefined) console.error(`Sent ${countOf(sent, 'value')} to Zabbix.`);
  } finally {
    progress.stop();
  }
}
