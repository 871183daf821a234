import type { Command } from 'commander';
import type { ReportOptions } from '@remora/fieldwork/survey/report/options';
import { examples, integerBetween } from './arguments';
import { addSiteFlags, addSuggestionFlags, MAX_REPEATERS, share } from './map-flags';

export function registerSurveyReport(survey: Command): void {
  const command = survey
    .command('report')
    .description('write a printable HTML report of a survey, for a client')
    .argument('<files...>', 'the survey: CSV, xlsx, JSON, GeoJSON, GPX, KML or a server log')
    .optionsGroup('The report:')
    .option('--out <file>', 'where to write it; - for standard output (default: SURVEY-report.html)')
    .option('--title <text>', 'its title', 'Radio coverage survey')
    .option('--client <name>', 'whom it is for')
    .option('--validation <file>', 'measurements that check the map and take no part in it')
    .option('--suggest <k>', 'the most repeaters to suggest', integerBetween(0, MAX_REPEATERS), 3)
    .option('--confidence <share>', 'how sure a promised service level must be', share, 0.9);
  addSuggestionFlags(command);
  addSiteFlags(command, 192)
    .addHelpText(
      'after',
      examples(
        'remora survey report survey.csv --station -22.8222,-47.0677 --nodes nodes.csv --client Acme --out report.html',
      ),
    )
    .action(async (files: string[], flags: ReportOptions) =>
      (await import('@remora/fieldwork/survey/report/run-report')).runReport(files, flags),
    );
}
