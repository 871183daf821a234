import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Budget, PlanOptions } from '@remora/fieldwork/survey/plan/options';
import { examples, integerBetween, numberBetween } from './arguments';
import { morePlaces } from './map-flags';
import { addSurveyFileFlags } from './survey-flags';

const more = (text: string, earlier: string[] = []): string[] => [...earlier, text];

function budget(text: string): Budget {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?(h|min)$/i.exec(text.trim()) ?? [];
  if (unit) return { minutes: Number(amount) * (unit.toLowerCase() === 'h' ? 60 : 1) };
  if (/^\d+$/.test(text) && Number(text) > 0) return { points: Number(text) };
  throw new InvalidArgumentError('Give a number of points, such as 50, or a time, such as 4h or 90min.');
}

export function registerSurveyPlan(survey: Command): void {
  const command = survey
    .command('plan')
    .description('choose where to measure, in walking order')
    .optionsGroup('The site (a zone is a file of polygons, or a box LAT,LON,LAT,LON):')
    .option('--area <zone>', 'what to survey; files may be GeoJSON, KML, GPX or a CSV of corners')
    .addOption(new Option('--box <lat,lon,lat,lon>', 'or: two opposite corners').conflicts('area'))
    .option('--priority <zone[=n]>', 'make the points n times as dense here (default: 3); repeatable', more)
    .option('--avoid <zone>', 'put no point here; repeatable', more)
    .option('--station <[id=]lat,lon>', 'where a station stands; repeatable', morePlaces)
    .option('--start <lat,lon>', 'where the walk starts and ends (default: the station, or a corner)', morePlaces)
    .optionsGroup('The effort:')
    .option('--budget <points|time>', 'such as 50, 4h or 90min (default: 50 points, or 20 with --samples)', budget)
    .option('--minutes-per-point <n>', 'the time spent at a point', numberBetween(0.01, 600), 2)
    .option(
      '--validation <n>',
      'extra points to check the map with (default: 10, or 0 with --samples)',
      integerBetween(0, 200),
    )
    .option('--samples <file>', 'the survey so far: fill its gaps, and say whether that is worth it')
    .option('--seed <n>', 'another seed gives another plan, as good', integerBetween(0, 2 ** 31 - 1), 1)
    .optionsGroup('Output:')
    .option('--out <file>', 'write a .gpx, .geojson or .csv file; repeatable', more)
    .addOption(
      new Option('--format <name>', 'what to print when there is no --out')
        .choices(['csv', 'gpx', 'geojson'])
        .default('csv'),
    )
    .option('--json', 'print the summary and the points as JSON');
  addSurveyFileFlags(command)
    .addHelpText(
      'after',
      examples(
        'remora survey plan --box -22.8235,-47.0690,-22.8208,-47.0661 --budget 50 --out plan.gpx',
        'remora survey plan --area campus.kml --priority labs.kml=3 --budget 4h --out plan.gpx --out plan.csv',
        'remora survey plan --area campus.kml --samples walk.csv --station -22.8222,-47.0677 --budget 15',
      ),
    )
    .action(async (flags: PlanOptions) => (await import('@remora/fieldwork/survey/plan/run-plan')).runPlan(flags));
}
