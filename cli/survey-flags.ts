import { Option, type Command } from 'commander';
import { DEGREES_FORMS } from '@remora/core/survey/read-options';

/** The flags that settle what a survey file means. Commander's parsed options can be passed on as `ReadOptions`. */
export function addSurveyFileFlags(command: Command): Command {
  const options = [
    new Option('--signal <column>', 'the column of received power, by name or number'),
    new Option('--metric <column>', 'use another column in place of the power, such as SNR or LQI'),
    new Option('--lower-is-better', 'less of the metric is better, so --threshold means "at most"'),
    new Option('--gateway <id>', 'keep one gateway or cell; "all" keeps each apart'),
    new Option('--gateway-column <column>', 'the column that names the gateway or cell'),
    new Option('--pool', 'take all gateways, cells and technologies as one signal'),
    new Option('--where <column=value>', 'keep only the rows with this value; may be repeated').argParser(
      (filter, earlier: string[] = []) => [...earlier, filter],
    ),
    new Option('--columns <names>', 'name the columns of a file with no header, as in lat,lon,rssi').argParser(
      (names) => names.split(',').map((name) => name.trim()),
    ),
    new Option('--lat-column <column>', 'the column of latitude, or of y'),
    new Option('--lon-column <column>', 'the column of longitude, or of x'),
    new Option('--swap-coordinates', 'latitude and longitude are the wrong way round'),
    new Option('--no-swap-coordinates', 'they are right, although they look swapped'),
    new Option('--coordinates <unit>', 'the unit of the positions').choices(['degrees', 'metres']),
    new Option('--degrees-as <form>', 'degrees times 10^7, 10^6 or 10^5, or with minutes').choices(DEGREES_FORMS),
    new Option('--lost-value <value>', 'what the signal reads for a lost packet: a value, "empty" or "none"'),
    new Option('--skip-bad-rows', 'map the usable rows even when most are not'),
    new Option('--letter-o <side>', 'what O means in a longitude').choices(['east', 'west']),
    new Option('--negate-signal', 'the file gives -85 dBm as 85'),
    new Option('--no-lost-packets', 'do not place lost packets from the frame counters'),
    new Option('--psr-unit <unit>', 'how PSR is written').choices(['fraction', 'percent']),
    new Option('--decimal <mark>', 'the decimal mark, where 1.234 is unclear').choices(['point', 'comma']),
    new Option('--sheet <name>', 'the sheet of a workbook'),
    new Option('--encoding <name>', 'a text encoding other than Unicode or Windows-1252'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading the survey file:'));
  return command;
}
