import { Option, type Command } from 'commander';
import type { ViewFlags } from '@remora/viewer/server/run-view';
import { examples, integerBetween } from './arguments';
import { morePlaces } from './map-flags';
import { addSurveyFileFlags } from './survey-flags';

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
    .action(async (file: string | undefined, flags: ViewFlags) =>
      (await import('@remora/viewer/server/run-view')).runView(file, flags),
    );
  addSurveyFileFlags(command);
}
