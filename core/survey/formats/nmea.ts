import type { RecordRow, RecordTable } from '../../records/record-table';
import { hasRole } from '../../text/column-names';
import { namedValues } from './notes';

/** A sentence with a position: its type, its fields, and the checksum if it has one. */
const SENTENCE = /\$(G[A-Z]|BD)(GGA|RMC|GLL),([^*\s$]*)(?:\*([\dA-Fa-f]{2}))?/;
const BARE_NUMBER = /(?<![^\s,;|])-?\d+(?:\.\d+)?(?= ?dBm|[\s,;|]|$)/gi;
/** Where each sentence has its time, its latitude and its status, and how many fields it has at most. */
const LAYOUTS: Record<string, { time: number; lat: number; status: number; fields: number }> = {
  GGA: { time: 0, lat: 1, status: 5, fields: 14 },
  RMC: { time: 0, lat: 2, status: 1, fields: 13 },
  GLL: { time: 4, lat: 0, status: 5, fields: 7 },
};
/** None, estimated, typed in or simulated. */
const NO_FIX = /^[0678V]$/;
const MAX_LINE_CHARACTERS = 1000;
const MAX_COLUMNS = 50;

export function holdsNmea(text: string): boolean {
  return SENTENCE.test(asSent(text.slice(0, 8192)));
}

/**
 * A GPS receiver's sentences, with readings before or after each on its line, or on a line of their own below it.
 * Where there are readings, a sentence without one is no row.
 */
export function nmeaTable(text: string): RecordTable {
  const header = ['latitude', 'longitude', 'time'];
  const [readings, fixes]: RecordRow[][] = [[], []];
  let fix: { cells: string[]; time: string; problem?: string } | undefined;
  let [date, lastReading, line] = ['', '', 0];
  for (const [saved] of text.matchAll(/^.*$/gm)) {
    line++;
    const whole = asSent(saved.slice(0, MAX_LINE_CHARACTERS));
    const match = SENTENCE.exec(whole);
    let rest = /^\s*(#|\$)/.test(whole) ? '' : whole;
    if (match) {
      const [sentence, talker, type, body, checksum] = match;
      const [fields, layout] = [body.split(','), LAYOUTS[type]];
      if (type === 'RMC') date = fields[8]?.replace(/^(\d\d)(\d\d)(\d\d)$/, '20$3-$2-$1') ?? '';
      const time = fields[layout.time] ?? '';
      const position = NO_FIX.test(fields[layout.status])
        ? ['', '']
        : [0, 2].map((at) => angleAt(fields, layout.lat + at));
      const isSound = checksum === undefined || checksumOf(`${talker}${type},${body}`) === parseInt(checksum, 16);
      const isNew = time !== fix?.time;
      const cells = [...position, date && `${date} ${time.replace(/^(\d\d)(\d\d)/, '$1:$2:')}`];
      fix = { cells, time, problem: isSound ? undefined : 'wrong NMEA checksum' };
      if (isNew && readings.length === 0) fixes.push({ cells: isSound ? cells : [], line, problem: fix.problem });
      rest = `${whole.replace(sentence, ' ')} ${fields.slice(layout.fields).join(' ')}`;
    }
    const values = valuesIn(rest, match !== null);
    // A logger may add the same reading to each sentence of a second.
    const reading = `${fix?.time} ${values}`;
    if (!fix || values.length === 0 || (match && reading === lastReading)) continue;
    lastReading = reading;
    const cells = fix.problem ? [] : [...fix.cells];
    for (const [name, value] of fix.problem ? [] : values) {
      if (!header.includes(name) && header.length < MAX_COLUMNS) header.push(name);
      if (header.indexOf(name) >= fix.cells.length) cells[header.indexOf(name)] = value;
    }
    readings.push({ cells: Array.from(cells, (cell) => cell ?? ''), line, problem: fix.problem });
  }
  const rows = readings.length > 0 ? readings : fixes;
  return { header: withPowerNamed(header, rows), titles: [], footers: [], rowWord: 'line', rows: () => rows };
}

/** Undoes what a spreadsheet does to the commas. */
function asSent(text: string): string {
  return text.replaceAll('"', '').replace(/ *[,;\t] */g, ',');
}

function angleAt(fields: string[], at: number): string {
  return fields[at] ? `${fields[at].replace(/^(\d+)(\d\d(?:\.|$))/, '$1°$2')}'${fields[at + 1] ?? ''}` : '';
}

function checksumOf(body: string): number {
  return [...body].reduce((sum, character) => sum ^ character.charCodeAt(0), 0);
}

function valuesIn(text: string, isBesideSentence: boolean): string[][] {
  if (!/\d/.test(text)) return [];
  const named = namedValues(text).map(([name, value]) => [name.trim().toLowerCase(), value]);
  if (named.some(([name]) => hasRole(name, 'signal'))) return named;
  const bare = isBesideSentence || /^[-\d\s.,;]+(dBm)?\s*$/i.test(text) ? (text.match(BARE_NUMBER) ?? []) : [];
  return bare.map((value, index) => [`value${index + 1}`, value]);
}

/** Bare numbers have no names. Where only one column of them could be a power in dBm, it is that. */
function withPowerNamed(header: string[], rows: RecordRow[]): string[] {
  const isPower = (column: number): boolean =>
    rows.filter(({ cells }) => Number(cells[column]) < -30).length > rows.length / 2;
  const powers = header.filter((name, column) => name.startsWith('value') && isPower(column));
  return header.map((name) => (powers.length === 1 && name === powers[0] ? 'rssi' : name));
}
