import { type Command, InvalidArgumentError, Option } from 'commander';
import { METHODS, PSR_METHODS } from '@remora/core/coverage/types';
import { KERNELS } from '@remora/core/kriging/variogram-model';
import { GOALS, SHADOWING } from '@remora/core/planning/plan';
import type { TypedPlace } from '@remora/fieldwork/input/places';
import { integerBetween, numberBetween } from './arguments';
import { addSurveyFileFlags } from './survey-flags';

export const MAX_REPEATERS = 20;

const NUMBER = String.raw`([+-]?(?:\d+\.?\d*|\.\d+))`;
const PLACE = new RegExp(String.raw`^(?:(.+)=)?\s*${NUMBER}\s*[,;]\s*${NUMBER}\s*$`);

/** An option parser for a flag that may be given several times. */
export function morePlaces(text: string, earlier: TypedPlace[] = []): TypedPlace[] {
  const match = PLACE.exec(text.replaceAll('\u2212', '-'));
  if (!match)
    throw new InvalidArgumentError('Give LAT,LON in decimal degrees, such as -22.8222,-47.0677, or X,Y in metres.');
  return [...earlier, { id: match[1]?.trim(), first: Number(match[2]), second: Number(match[3]) }];
}

export function share(text: string): number {
  const value = Number(text.replace(/%$/, ''));
  const fraction = text.endsWith('%') || value > 1 ? value / 100 : value;
  if (!(fraction > 0 && fraction < 1))
    throw new InvalidArgumentError('Give a share above 0 and below 1, such as 0.9 or 90%.');
  return fraction;
}

export function addSuggestionFlags(command: Command): void {
  command
    .option('--suggest-gateways <k>', 'place up to K more gateways', integerBetween(0, MAX_REPEATERS))
    .option('--candidates <file>', 'suggest only among these sites, such as roofs')
    .addOption(
      new Option('--goal <name>', 'what suggested sites improve (default: nodes with --nodes, or else area)').choices(
        GOALS,
      ),
    );
}

export function addSiteFlags(command: Command, defaultGrid: number): Command {
  command
    .optionsGroup('The site:')
    .option('--station <[id=]lat,lon>', 'where a station stands (X,Y for a file in metres); repeatable', morePlaces)
    .option('--area <file>', 'the service area: polygons in GeoJSON, KML, GPX or CSV')
    .option('--nodes <file>', 'the positions of planned nodes')
    .option('--target-psr <share>', 'a place is covered at this packet success rate (default: 90%)', share)
    .addOption(
      new Option('--threshold <dbm>', 'or: a place is covered at this power, or value of the metric')
        .argParser(numberBetween(-1e9, 1e9))
        .conflicts('targetPsr'),
    )
    .option('--grid <n>', 'cells along the longer side', integerBetween(2, 2048), defaultGrid)
    .addOption(
      new Option('--shadowing <kind>', 'on the paths from a repeater, or a new or moved station')
        .choices(SHADOWING)
        .default('fades'),
    );
  addModelFlags(command.optionsGroup('The model (what is not given is fitted):'));
  addPsrFlags(command.optionsGroup('Packet success rate (PSR):'));
  return addSurveyFileFlags(command);
}

function addModelFlags(command: Command): void {
  command
    .addOption(new Option('--method <name>', 'how the model is chosen').choices(METHODS).default('auto'))
    .option('--p0 <dbm>', 'power at 1 m from the station', numberBetween(-200, 200))
    .option('--beta <n>', 'path-loss exponent', numberBetween(-20, 20))
    .option('--height <m>', "the antenna's height above the samples", numberBetween(0, 1e5))
    .addOption(new Option('--variogram <name>', 'variogram model').choices(KERNELS))
    .option('--alpha <n>', 'exponent of the stable model', numberBetween(1, 2))
    .option('--sill <db2>', 'variance about the trend, nugget included', numberBetween(1e-6, 1e9))
    .option('--range <m>', 'range of the variogram', numberBetween(1e-3, 1e7))
    .option('--nugget <db2>', 'variance that neighbours do not share', numberBetween(0, 1e9));
}

function addPsrFlags(command: Command): void {
  command
    .addOption(
      new Option('--psr <name>', 'default: calibrated where PSR was measured, or else theory').choices(PSR_METHODS),
    )
    .option('--sf <n>', 'LoRa spreading factor (default: from the file)', integerBetween(6, 12))
    .option('--bandwidth <khz>', 'LoRa bandwidth', numberBetween(7, 2000))
    .addOption(
      new Option('--bit-rate <bps>', '2-FSK bit rate').argParser(numberBetween(1, 1e8)).conflicts(['sf', 'bandwidth']),
    )
    .option('--packet-bits <n>', 'packet length', integerBetween(1, 1e6))
    .option('--noise-figure <db>', 'noise figure of the receiver', numberBetween(0, 60));
}
