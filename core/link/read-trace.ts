import { countOf } from '../render/format';
import { columnName, findColumns, findNamedColumn } from '../text/column-names';
import type { Row } from '../text/delimited';
import { isMissing, parseNumber, plainCharacters } from '../text/numbers';
import { readHeadlessTable, readTable, type Table } from '../text/table';
import { UserError } from '../user-error';
import { runsOfCounters, type CounterRow } from './counter-runs';
import { runsOfBits, type Run } from './trace';

export interface TraceOptions {
  nodeColumn?: string;
  counterColumn?: string;
}

export interface Traces {
  links: Map<string, Run[]>;
  warnings: string[];
}

/** The name of the one link in a file that names none. */
const ONLY_LINK = 'link';
const COUNTER =
  /^(up(link)?|frame|packet|pkt|msg)?(fcnt(up)?|counter|cnt|seq(uence|uencia)?(n|no|nr|num|number)?|contador|z(a|ae)hler|framecount|(frame|packet)(no|number|id))$/;
const NODE = /^(no|nodo|knoten|sensor|mote|link|sender|source|from|id|name|address|enddeviceid)$/;
const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/;

const columnMatching = (header: string[], pattern: RegExp): number =>
  header.findIndex((name) => pattern.test(columnName(name).key));

function counterColumn(header: string[], { counterColumn: name }: TraceOptions): number {
  return name === undefined ? columnMatching(header, COUNTER) : findNamedColumn(header, name);
}

function nodeColumn(header: string[], { nodeColumn: name }: TraceOptions): number {
  if (name === undefined) return findColumns(header, 'device')[0] ?? columnMatching(header, NODE);
  const column = findNamedColumn(header, name);
  if (column < 0) throw new UserError(`There is no column "${name}". The columns are: ${header.join(', ')}.`);
  return column;
}

/** A counter is whole, so a mark before three digits groups thousands, unless every counter ends in ",000". */
function counterReader(cells: string[]): (cell: string) => number {
  const hasDecimals = cells.every((cell) => /[.,]000$/.test(cell) || isMissing(cell));
  return (cell) => {
    const text = plainCharacters(cell);
    const isGrouped = !hasDecimals && /^\d{1,3}([.,' ]\d{3})+$/.test(text);
    const value = isGrouped ? Number(text.replace(/\D/g, '')) : parseNumber(text);
    return Number.isInteger(value) && value >= 0 ? value : NaN;
  };
}

function timeOf(cell = ''): number {
  return ISO_TIME.test(cell) ? Date.parse(cell) : /^\d{9,}(\.\d+)?$/.test(cell) ? Number(cell) : NaN;
}

/** A row under a misspelt name would count as a loss of the true node. */
function lookAlikes(names: string[]): string[] {
  const first = new Map<string, string>();
  return names.flatMap((name) => {
    const key = name.toLowerCase().replace(/[^\p{L}\p{N}]+$|^[^\p{L}\p{N}]+/gu, '');
    const twin = first.get(key) ?? name;
    first.set(key, twin);
    return twin === name ? [] : `${JSON.stringify(twin)} and ${JSON.stringify(name)} are counted as two nodes.`;
  });
}

function readCounters(table: Table, options: TraceOptions): Traces {
  const { header } = table;
  const [counterAt, nodeAt] = [counterColumn(header, options), nodeColumn(header, options)];
  const [timeAt] = findColumns(header, 'time');
  const rows = [...table.rows()];
  const counterOf = counterReader(rows.map(({ cells }) => cells[counterAt] ?? ''));
  const byNode = new Map<string, CounterRow[]>();
  const skipped: Row[] = [];
  for (const row of rows) {
    const node = nodeAt < 0 ? ONLY_LINK : plainCharacters(row.cells[nodeAt] ?? '');
    const counter = counterOf(row.cells[counterAt] ?? '');
    if (node === '' || Number.isNaN(counter)) skipped.push(row);
    if (node === '') continue;
    if (!byNode.has(node)) byNode.set(node, []);
    byNode.get(node)?.push({ counter, time: timeOf(row.cells[timeAt]) });
  }
  if (skipped.length === rows.length) throw new UserError(`No row has a whole number under "${header[counterAt]}".`);
  const links = new Map([...byNode].map(([node, frames]) => [node, runsOfCounters(frames)]));
  for (const [node, runs] of links) if (runs.length === 0) links.delete(node);
  const lines = skipped.slice(0, 5).map(({ line }) => line);
  const warnings = [
    skipped.length > 0 &&
      `Skipped ${countOf(skipped.length, 'row')} without a node or a whole counter (line ${lines.join(', ')}).`,
    ...lookAlikes([...links.keys()]),
    nodeAt < 0 && header.length > 1 && 'No column names the node, so all rows are one link. --node-column picks one.',
  ];
  return { links, warnings: warnings.filter((warning) => warning !== false) };
}

/** Bits may be spaced, wrapped, quoted or in a column, under comments and a heading. */
function bitsOf(text: string): string | undefined {
  const isBits = (line: string): boolean => /^[01?\s,;|"'[\]]*$/.test(line);
  const lines = plainCharacters(text)
    .split('\n')
    .filter((line) => !/^\s*#/.test(line));
  const first = lines.findIndex((line) => /[01]/.test(line) && isBits(line));
  const isHeading = (line: string): boolean => !/^[\s"']*[01]{2}/.test(line) && !/[,;\t]\s*\d/.test(line);
  const isWhole = first >= 0 && lines.slice(0, first).every(isHeading) && lines.slice(first).every(isBits);
  return isWhole ? lines.slice(first).join('') : undefined;
}

function headlessCounters(text: string): Table | undefined {
  const isPair = /^\s*[^\s,;]+(\s*[,;]\s*|\s+)"?\d+"?\s*\n/.test(`${text}\n`);
  if (isPair) return readHeadlessTable(text, ['node', 'counter']);
  return /^(\s*\d{1,10} *\n){2}/.test(`${text}\n`) ? readHeadlessTable(text, ['counter']) : undefined;
}

function unreadable(text: string, { counterColumn: name }: TraceOptions): UserError {
  if (text.trim() === '') return new UserError('It is empty.');
  if (name !== undefined) return new UserError(`There is no column "${name}".`);
  const stray = /^\s*[01]{4}/.test(text) ? /[^01?\s,;]/.exec(text) : null;
  if (!stray) return new UserError('Found neither 0s and 1s nor a counter column. Name one with --counter-column.');
  const line = text.slice(0, stray.index).split('\n').length;
  return new UserError(`Line ${line} has "${stray[0]}", where only 1 (received), 0 (lost) and ? (unknown) can be.`);
}

/** Reads a string of 1 (received) and 0 (lost), or a table with a row for each frame that was received. */
export function readTraces(text: string, options: TraceOptions = {}): Traces {
  const table = readTable(text, (cells) => counterColumn(cells, options) >= 0);
  const bits = table || options.counterColumn !== undefined ? undefined : bitsOf(text);
  if (bits !== undefined) return { links: new Map([[ONLY_LINK, runsOfBits(bits)]]), warnings: [] };
  const counters =
    table ?? (options.counterColumn !== undefined || /^\s*[01]{4}/.test(text) ? undefined : headlessCounters(text));
  if (!counters) throw unreadable(text, options);
  return readCounters(counters, options);
}
