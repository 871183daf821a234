import { loadConfig } from '@remora/agent/config/load';
import { isNetworkLog } from '@remora/agent/replay/is-log';
import { loadReplayConfig } from '@remora/agent/replay/run-replay';
import { stopSignal } from '@remora/agent/stop-signal';
import type { ReadOptions } from '@remora/core/survey/read-options';
import { UserError } from '@remora/core/user-error';
import type { TypedPlace } from '@remora/fieldwork/input/places';
import { openLog } from './open-log';
import { openLocalHistory, openSurveyFile, openZabbix, type OpenSource } from './open-source';
import { startViewer } from './start-viewer';

export interface ViewFlags extends ReadOptions {
  config?: string;
  source?: 'zabbix' | 'local';
  as?: 'log' | 'survey';
  station?: TypedPlace[];
  port?: number;
  host: string;
  allowHost?: string[];
  offline?: boolean;
}

async function openSource(file: string | undefined, flags: ViewFlags): Promise<OpenSource> {
  if (file === undefined && flags.config === undefined)
    throw new UserError('Give a log, a survey file or --config FILE.');
  if (file === undefined) {
    const config = loadConfig(flags.config ?? '', { unused: ['grafana', 'alerts', 'clients.*.viewers'] });
    const source = flags.source ?? (config.zabbix?.api ? 'zabbix' : 'local');
    return source === 'zabbix' ? openZabbix(config) : openLocalHistory(config);
  }
  const isLog = flags.as ? flags.as === 'log' : !flags.station && isNetworkLog(file, flags.encoding);
  if (!isLog && flags.config !== undefined)
    throw new UserError('Give either a survey file or --config FILE. For a log, add --as log.');
  if (!isLog) return openSurveyFile(file, flags.station ?? [], flags);
  return openLog(file, loadReplayConfig(flags), flags.encoding);
}

export async function runView(file: string | undefined, flags: ViewFlags): Promise<void> {
  const { port, host, offline, allowHost: allowedNames } = flags;
  const opened = await openSource(file, flags);
  try {
    const viewer = await startViewer({ ...opened, port, host, offline, allowedNames });
    const stopped = stopSignal();
    if (!/^(127\.[\d.]+|::1|localhost)$/.test(host)) {
      console.error(`The viewer has no login: anyone who can reach ${host} can read this data.`);
    }
    console.log(viewer.url);
    console.error('Open this address in a browser. Ctrl-C stops the viewer.');
    await stopped;
    await viewer.stop();
  } finally {
    await opened.close?.();
  }
}
