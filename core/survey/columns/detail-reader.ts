import { findColumns, type ColumnRole } from '../../text/column-names';
import { quoted } from '../../text/messages';
import { parseQuantity } from '../../text/numbers';
import type { SurveyPoint } from '../survey';
import { sampleOf, type Source } from './source';
import { timeParser } from '../../text/times';
import { powerReader } from './value-reader';

export type Details = Pick<
  SurveyPoint,
  'upDbm' | 'downDbm' | 'snrDb' | 'sf' | 'counter' | 'device' | 'session' | 'timeMs' | 'label' | 'validation'
>;

type Fill = (details: Details, cells: string[]) => void;

/** Fills in what a row may have beside its position and value. A bad cell here costs only itself. */
export function detailReader(source: Source): Fill {
  const fills: Fill[] = [];
  const add = <K extends keyof Details>(
    key: K,
    role: ColumnRole,
    parserFor: (column: number) => (text: string, cells: string[]) => Details[K],
  ): void => {
    const [column] = findColumns(source.header, role);
    if (column === undefined) return;
    const parse = parserFor(column);
    fills.push((details, cells) => {
      const value = cells[column] ? parse(cells[column], cells) : undefined;
      if (value !== undefined) details[key] = value;
    });
  };
  const power = (column: number): ((text: string) => number | undefined) => {
    const read = powerReader(source, column);
    return (text) => within(read(text), -Infinity, 0);
  };
  const [dateColumn] = findColumns(source.header, 'date');
  const parseTime = timeParser(
    [dateColumn, ...findColumns(source.header, 'time')].flatMap((column) => sampleOf(source, column)),
  );

  add('upDbm', 'up', power);
  add('downDbm', 'down', power);
  add('snrDb', 'snr', () => (text) => within(parseQuantity(text)?.value, -50, 100));
  add('sf', 'sf', () => (text) => within(Number(/^(?:SF ?)?(\d+)(?:\.0+|BW\d+)?$/i.exec(text)?.[1]), 6, 12));
  add('counter', 'counter', () => (text) => (/^\d{1,10}(\.0+)?$/.test(text) ? Number(text) : undefined));
  add('device', 'device', () => (text) => text);
  add('session', 'session', () => (text) => text);
  add('timeMs', 'date', () => parseTime);
  add('timeMs', 'time', () => (text, cells) => parseTime(text) ?? parseTime(`${cells[dateColumn]} ${text}`));
  add('label', 'label', () => (text) => text);
  add('validation', 'kind', () => (text) => /^(valida|check)/i.test(text) || undefined);
  return (details, cells) => fills.forEach((fill) => fill(details, cells));
}

function within(value: number | string | undefined, min: number, max: number): number | undefined {
  return typeof value === 'number' && value >= min && value <= max ? value : undefined;
}

/** Times matter where they tell a pause from a run of lost frames. */
export function dateWarnings(source: Source, [first]: SurveyPoint[]): string[] {
  const [date] = findColumns(source.header, 'time').flatMap((column) => sampleOf(source, column));
  if (first.counter === undefined || first.timeMs !== undefined || !/^\d\d?[-/]\d\d?[-/]\d{4}/.test(date)) return [];
  return [
    `The times are not used, as ${quoted(date)} could have the day or the month first. Write dates as 2024-12-31.`,
  ];
}
