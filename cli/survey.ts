import type { Command } from 'commander';
import { examples } from './arguments';
import { registerSurveyImport } from './survey-import';
import { registerSurveyPlan } from './survey-plan';
import { registerSurveyReport } from './survey-report';
import { registerSurveyWalk } from './survey-walk';

export function registerSurvey(program: Command): void {
  const survey = program
    .command('survey')
    .description('plan a coverage survey, walk it, import it and report on it')
    .addHelpText(
      'after',
      examples(
        'remora survey plan --area campus.kml --budget 50 --out plan.gpx',
        'remora survey walk --port /dev/ttyUSB0 --address 1 --gps /dev/ttyACM0 --plan plan.gpx --out walk.csv',
        'remora survey import walk.csv --config remora.yaml',
        'remora survey report walk.csv --station -22.8222,-47.0677 --out report.html',
      ),
    );
  for (const register of [registerSurveyPlan, registerSurveyWalk, registerSurveyImport, registerSurveyReport])
    register(survey);
}
