import { Option, type Command } from 'commander';
import type { ReadOptions } from '@remora/core/survey/read-options';
import { UserError } from '@remora/core/user-error';
import type { TypedPlace } from '@remora/fieldwork/input/places';
import type { OpenSource } from '@remora/viewer/server/open-source';
import { examples, integerBetween } from './arguments';
import { morePlaces } from './map-flags';
import { stopSignal } from '@remora/agent/stop-signal';
import { addSurveyFileFlags } from './survey-flags';

interface Flags extends ReadOptions {
  config?: string;
  source?: 'zabbix' | 'local';
  as?: 'log' | 'survey';
  station?: TypedPlace[];
  port?: number;
  host: string;
  allowHost?: string[];
  offline?: boolean;
}

async function openSource(file: string | undefined, flags: Flags): Promise<OpenSource> {
  if (file === undefined && flags.config === undefined)
    throw new UserError('Give a log, a survey file or --config FILE.');
  const { openLocalHistory, openSurveyFile, openZabbix } = await import('@remora/viewer/server/open-source');
  const { loadConfig } = await import('@remora/agent/config/load');
  if (file === undefined) {
    const config = loadConfig(flags.config ?? '', { unused: ['grafana', 'alerts', 'clients.*.viewers'] });
    const source = flags.source ?? (config.zabbix?.api ? 'zabbix' : 'local');
    return source === 'zabbix' ? openZabbix(config) : openLocalHistory(config);
  }
  const { isNetworkLog } = await import('@remora/agent/replay/is-log');
  const isLog = flags.as ? flags.as === 'log' : !flags.station && isNetworkLog(file, flags.encoding);
  if (!isLog && flags.config !== undefined)
    throw new UserError('Give either a survey file or --config FILE. For a log, add --as log.');
  if (!isLog) return openSurveyFile(file, flags.station ?? [], flags);
  const { loadReplayConfig } = await import('@remora/agent/replay/run-replay');
  const { openLog } = await import('@remora/viewer/server/open-log');
  return openLog(file, loadReplayConfig(flags), flags.encoding);
}

async function view(file: string | undefined, flags: Flags): Promise<void> {
  const { startViewer } = await import('@remora/viewer/server/start-viewer');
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

export function registerView(program: Command): void {
  const command = program
    .command('view')
    .description('show the dashboards in a browser, without Grafana')
    .argument('[file]', 'a log to replay, or a survey')
    .addOption(
      new Option('--as <KIND>', 'what the file is (default: a survey if its devices move)').choices(['log', 'survey']),
    )
    .option('--config <FILE>', 'show the site of this config')
    .addOption(
      new Option('--source <NAME>', 'whose history (default: zabbix if the config has zabbix.api)').choices([
        'zabbix',
        'local',
      ]),
    )
    .addOption(
      new Option('--station <[ID=]LAT,LON>', 'where the survey’s station stands (X,Y for a file in metres); repeatable')
        .argParser(morePlaces)
        .conflicts(['config', 'source']),
    )
    .option('--port <N>', 'the port to listen on (default: 3300, or a free one)', integerBetween(0, 65535))
    .option('--host <ADDRESS>', 'the address to listen on', '127.0.0.1')
    .option(
      '--allow-host <NAME>',
      'a DNS name that the page is opened by; repeatable',
      (name, earlier: string[] = []) => [...earlier, name],
    )
    .option('--offline', 'ask nothing of other hosts, map tiles included')
    .addHelpText(
      'after',
      examples(
        'remora view --config remora.yaml',
        'remora view uplinks.ndjson',
        'remora view survey.csv --station -22.8222,-47.0677',
      ),
    )
    .action(view);
  addSurveyFileFlags(command);
}
