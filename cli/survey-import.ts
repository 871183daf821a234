import { Option, type Command } from 'commander';
import type { ImportOptions } from '@remora/fieldwork/survey/run-import';
import { examples, integerBetween } from './arguments';
import { morePlaces } from './map-flags';
import { addSurveyFileFlags } from './survey-flags';

export function registerSurveyImport(survey: Command): void {
  const command = survey
    .command('import')
    .description('send a survey to Zabbix, so that the dashboards show it')
    .argument('[files...]', 'the survey: CSV, xlsx, JSON, GeoJSON, GPX, KML or a server log')
    .requiredOption('--config <file>', 'the config file')
    .option('--name <name>', "default: the file's name. A changed survey replaces the one of its name")
    .option('--station <[id=]lat,lon>', 'where a station stood (default: from the file or the config)', morePlaces)
    .option('--max-points <n>', 'merge neighbours in a larger survey', integerBetween(10, 100_000), 5000)
    .option('--list', 'list the imported surveys')
    .addOption(new Option('--remove <name>', 'take a survey off the dashboards').conflicts('list'));
  addSurveyFileFlags(command)
    .addHelpText(
      'after',
      examples(
        'remora survey import walk.csv --config remora.yaml',
        'remora survey import ttn.csv --gateway roof --station 46.7666,6.6448 --config remora.yaml',
        'remora survey import --remove walk --config remora.yaml',
      ),
    )
    .action(async (files: string[], flags: ImportOptions) =>
      (await import('@remora/fieldwork/survey/run-import')).runImport(files, flags),
    );
}
