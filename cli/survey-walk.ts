import { Option, type Command } from 'commander';
import type { WalkOptions } from '@remora/fieldwork/survey/walk/run-walk';
import { examples, integerBetween, numberBetween } from './arguments';
import { morePlaces } from './map-flags';

export function registerSurveyWalk(survey: Command): void {
  const baudRate = integerBetween(300, 4_000_000);
  const withoutConfig = (flags: string, description: string): Option =>
    new Option(flags, description).conflicts('config');
  survey
    .command('walk')
    .description('measure power and packet success on foot, with a Radiuino probe or a LoRaWAN tracker')
    .requiredOption('--out <file>', 'the CSV file to write; one that exists is resumed')
    .option('--plan <file>', 'the stops to be led to, from "survey plan"')
    .option('--config <file>', "take the base or the broker from the agent's config")
    .option('--via <station>', 'which station of the config, if it has several')
    .optionsGroup('A Radiuino probe:')
    .addOption(withoutConfig('--port <device>', 'the base: a serial device or tcp://HOST:PORT'))
    .addOption(withoutConfig('--baud <rate>', "the base's baud rate (default: 9600)").argParser(baudRate))
    .addOption(withoutConfig('--timeout <ms>', 'how long to wait for a reply (default: 500)').argParser(milliseconds))
    .option('--address <n>', "the probe's radio address", integerBetween(0, 255))
    .option('--node <id>', 'or: its id in the config')
    .option('--station <lat,lon>', 'where the fixed end stands, to be noted in the file', morePlaces)
    .addOption(new Option('--carry <end>', 'the end of the link that walks').choices(['node', 'base']).default('node'))
    .optionsGroup('A LoRaWAN tracker:')
    .addOption(new Option('--tracker <device>', 'its name or EUI').conflicts(['port', 'address', 'node', 'station']))
    .addOption(withoutConfig('--mqtt <url>', "the network server's broker"))
    .addOption(withoutConfig('--mqtt-user <name>', 'the password is read from REMORA_MQTT_PASSWORD'))
    .optionsGroup('Position:')
    .option('--gps <device>', 'an NMEA receiver: a serial device or tcp://HOST:PORT')
    .option('--gps-baud <rate>', "the receiver's baud rate", baudRate, 9600)
    .option('--max-hdop <n>', 'refuse fixes that are worse', numberBetween(0.5, 100), 5)
    .optionsGroup('A point ends at the first of:')
    .option('--max-losses <n>', 'this many lost packets', integerBetween(1, 1e6), 100)
    .option('--precision <points>', 'a PSR known to within this many percentage points', numberBetween(0, 50), 3)
    .option('--max-packets <n>', 'this many packets', integerBetween(1, 1e6), 1000)
    .addHelpText(
      'after',
      examples(
        'remora survey walk --port /dev/ttyUSB0 --address 1 --gps /dev/ttyACM0 --plan plan.gpx --out walk.csv',
        'remora survey walk --mqtt mqtt://chirpstack.example.com --tracker tracker-1 --out walk.csv',
      ),
    )
    .action(async (flags: WalkOptions) => (await import('@remora/fieldwork/survey/walk/run-walk')).runWalk(flags));
}

function milliseconds(text: string): number {
  return integerBetween(1, 60_000)(text.replace(/ms$/, ''));
}
