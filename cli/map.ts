import { type Command, Option } from 'commander';
import { LAYER_NAMES } from '@remora/fieldwork/map/layer-names';
import type { MapOptions } from '@remora/fieldwork/map/options';
import { examples, integerBetween, numberBetween } from './arguments';
import { addSiteFlags, addSuggestionFlags, MAX_REPEATERS, morePlaces } from './map-flags';

const more = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export function registerMap(program: Command): void {
  const command = program
    .command('map')
    .description('fit and map a survey, and try out changes to the network')
    .argument('<files...>', 'the survey: CSV, xlsx, JSON, GeoJSON, GPX, KML or a server log')
    .optionsGroup('Output:')
    .option('--out <file>', 'write a .png, .tif, .geojson or .csv; repeatable', more)
    .addOption(
      new Option('--layer <name>', 'what a picture or its contours show').choices(LAYER_NAMES).default('power'),
    )
    .option('--levels <a,b,…>', 'contour levels', (text) => text.split(',').map(numberBetween(-1e9, 1e9)))
    .option('--each-station', 'also write each --out for every station alone')
    .option('--at <file>', 'print CSV with the prediction at each of these points')
    .option('--json', 'print the fit and the coverage as JSON')
    .optionsGroup('Planning:')
    .option('--move <[id=]lat,lon>', 'move a station; repeatable', morePlaces)
    .option('--power-change <db>', 'raise or lower the transmit power', numberBetween(-60, 60))
    .option('--tx-power <dbm>', 'the transmit power during the survey', numberBetween(-60, 80))
    .option('--legal-limit <dbm>', 'warn when the planned transmit power is above this', numberBetween(-60, 80))
    .option('--repeater <lat,lon>', 'add a repeater; repeatable', morePlaces)
    .option(
      '--suggest <k>',
      'place K more repeaters to cover the most area, or --nodes',
      integerBetween(1, MAX_REPEATERS),
    )
    .option('--add-gateway <lat,lon>', 'add a gateway; repeatable', morePlaces)
    .option('--remove-gateway <id>', 'take one away, and list the nodes that its failure cuts off; repeatable', more);
  addSuggestionFlags(command);
  addSiteFlags(command, 256)
    .addHelpText(
      'after',
      examples(
        'remora map survey.csv --station -22.8222,-47.0677 --out power.png',
        'remora map survey.csv --station -22.8222,-47.0677 --at points.csv',
        'remora map survey.csv --station -22.8222,-47.0677 --suggest 2 --layer psr --out plan.png',
        'remora map drive.csv --gateway all --suggest-gateways 2 --candidates roofs.csv',
      ),
    )
    .action(async (files: string[], flags: MapOptions) =>
      (await import('@remora/fieldwork/map/run-map')).runMap(files, flags),
    );
}
