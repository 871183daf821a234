import { joinTables, sampleRows, type RecordTable } from '../records/record-table';
import { SkipCounter } from '../records/skip-counter';
import { codePageWarning, openWholeFile, type NamedFile, type WholeFile } from '../records/whole-file';
import { countOf } from '../render/format';
import { findColumns } from '../text/column-names';
import { aboutFile, quoted, titleOfFiles } from '../text/messages';
import { plainCharacters } from '../text/numbers';
import { shapeCheck } from '../text/row-shape';
import { timeParser } from '../text/times';
import { UserError } from '../user-error';
import { counterColumns, counterReader, type TraceOptions } from './counter-columns';
import { runsOfCounters, type CounterRow } from './counter-runs';
import { lossMarkOf } from './lost-rows';
import { readBits, strayInBits } from './read-bits';
import type { Run } from './trace';
import { namedTable, unnamedTable } from './trace-table';

export type { TraceOptions };

export interface Traces {
  links: Map<string, Run[]>;
  warnings: string[];
}

/** The name of the one link in a file that names none. */
const ONLY_LINK = 'link';
const MAX_NODES = 100_000;
const MAX_LOOK_ALIKES = 3;

/** Reads a string of 1 (received) and 0 (lost), or a table with a row for each frame. */
export function readTraces(text: string, options: TraceOptions = {}): Traces {
  const content = tableOrBits(openWholeFile(new TextEncoder().encode(text)).content, options);
  return Array.isArray(content)
    ? { links: new Map([[ONLY_LINK, content]]), warnings: [] }
    : readCounters(content, options);
}

/** Tables and logs are read as one. Of several files of bits, each is a link under its file's name. */
export async function readTraceFiles(files: NamedFile[], options: TraceOptions = {}): Promise<Traces> {
  const links = new Map<string, Run[]>();
  const tables = new Map<string, RecordTable>();
  const warnings: string[] = [];
  let isCodePageGuessed = false;
  for (const { name, bytes } of files) {
    await aboutFile(name, () => {
      const file = openWholeFile(bytes, options.encoding);
      const content = tableOrBits(file.content, options);
      if (Array.isArray(content)) links.set(files.length > 1 ? name : ONLY_LINK, content);
      else tables.set(name, content);
      warnings.push(...file.warnings.map((text) => `${name}: ${text}`));
      isCodePageGuessed ||= file.isCodePageGuessed;
    });
  }
  if (tables.size === 0) return { links, warnings };
  const title = titleOfFiles([...tables.keys()]);
  const counted = await aboutFile(title, () =>
    readCounters(joinTables([...tables.values()], [...tables.keys()]), options),
  );
  const garbled = isCodePageGuessed ? codePageWarning(counted.links.keys()) : [];
  return {
    links: new Map([...links, ...counted.links]),
    warnings: [...warnings, ...[...counted.warnings, ...garbled].map((text) => `${title}: ${text}`)],
  };
}

function tableOrBits(content: WholeFile['content'], options: TraceOptions): RecordTable | Run[] {
  const table = namedTable(content, options);
  if (table) return table;
  if (options.counterColumn !== undefined) return unnamedTable(content, options);
  const text = 'text' in content ? content.text : undefined;
  const bits = readBits(text ?? bitsInSheet(content));
  const stray = bits || text === undefined ? undefined : strayInBits(text);
  if (stray) throw stray;
  return bits ?? unnamedTable(content, options);
}

function bitsInSheet(content: WholeFile['content']): string {
  const rows = 'sheets' in content ? [...(content.sheets[0]?.rows() ?? [])] : [];
  return rows.map(({ cells }) => cells.filter(Boolean).join(',')).join('\n');
}

function readCounters(table: RecordTable, options: TraceOptions): Traces {
  const { header } = table;
  const written = sampleRows(table);
  if (written.length === 0) throw new UserError('No row stands under the header.');
  const timeOf = timeReader(header, written);
  const sample = written.some((cells) => Number.isNaN(timeOf(cells)))
    ? written
    : written.toSorted((a, b) => timeOf(a) - timeOf(b));
  const { counter: counterAt, node: nodeAt, warnings } = counterColumns(header, sample, options);
  const counterOf = counterReader(sample.map((cells) => cells[counterAt] ?? ''));
  const [sessionAt] = findColumns(header, 'session');
  const counters = new Set(sample.map((cells) => `${cells[nodeAt]} ${counterOf(cells[counterAt])}`));
  const runStarts = sample.filter((cells) => !counters.has(`${cells[nodeAt]} ${counterOf(cells[counterAt]) - 1}`));
  const hasHoles =
    new Set(runStarts.map((cells) => cells[nodeAt])).size <
    new Set(runStarts.map((cells) => `${cells[nodeAt]} ${cells[counterAt]}`)).size;
  const lossMark = table.isUplinkLog ? undefined : lossMarkOf(header, sample, hasHoles);

  const misshapen = shapeCheck(table, written);
  const byNode = new Map<string, CounterRow[]>();
  const skipped = new SkipCounter();
  let [used, lost] = [0, 0];
  for (const { cells, line, file, problem: unread } of table.rows()) {
    const problem = unread ?? misshapen(cells);
    const node = nodeAt < 0 ? ONLY_LINK : plainCharacters(cells[nodeAt] ?? '');
    const counter = counterOf(cells[counterAt]);
    const reason = problem ?? (node === '' ? 'no node' : Number.isNaN(counter) ? 'no whole counter' : undefined);
    if (reason) skipped.add(reason, line, file);
    else used++;
    // A range test's log also lists the sender's other packets, which use up no number.
    if (unread || node === '' || /^<\w+>$/.test(cells[counterAt])) continue;
    // The node of a misshapen row may be any other cell.
    if (problem && !byNode.has(node)) continue;
    const isLost = lossMark?.isLost(cells);
    if (isLost) lost++;
    const row = {
      counter: problem ? NaN : counter,
      time: timeOf(cells),
      session: cells[sessionAt] || undefined,
      isLost,
    };
    if (!byNode.get(node)?.push(row)) byNode.set(node, [row]);
    if (byNode.size > MAX_NODES)
      throw new UserError(
        `${quoted(header[nodeAt])} names more than the limit of ${countOf(MAX_NODES, 'node')}. --node-column picks another column.`,
      );
  }
  if (used === 0) throw new UserError(`No row has a whole number under ${quoted(header[counterAt])}.`);
  const links = new Map([...byNode].map(([node, frames]) => [node, runsOfCounters(frames)]));
  for (const [node, runs] of links) if (runs.length === 0) links.delete(node);
  if (skipped.total > 0)
    warnings.unshift(`Skipped ${countOf(skipped.total, 'row')}: ${skipped.describe(table.rowWord)}.`);
  if (lost > 0) warnings.push(`Took ${countOf(lost, 'row')} as not received, where ${lossMark?.description}.`);
  if (links.size > 5 && links.size > 0.9 * used)
    warnings.push(
      `Nearly every row has its own ${quoted(header[nodeAt])}, and one frame shows no loss. --node-column picks another column.`,
    );
  return { links, warnings: [...warnings, ...lookAlikes([...links.keys()])] };
}

/** Only the order counts here, so any large number will do for a time. */
function timeReader(header: string[], sample: string[][]): (cells: string[]) => number {
  const [column] = findColumns(header, 'time');
  if (column === undefined) return () => NaN;
  const parse = timeParser(sample.map((cells) => cells[column] ?? ''));
  return (cells) => {
    const cell = cells[column] ?? '';
    return /^\d{9,}(\.\d+)?$/.test(cell) ? Number(cell) : (parse(cell) ?? NaN);
  };
}

/** A row under a misspelt name would count as a loss of the true node. */
function lookAlikes(names: string[]): string[] {
  const first = new Map<string, string>();
  const twins = names.flatMap((name) => {
    const key = name.toLowerCase().replace(/[^\p{L}\p{N}]+$|^[^\p{L}\p{N}]+/gu, '');
    const twin = first.get(key) ?? name;
    first.set(key, twin);
    return twin === name ? [] : `${quoted(twin)} and ${quoted(name)} are counted as two nodes.`;
  });
  const more = twins.length - MAX_LOOK_ALIKES;
  return more > 0 ? [...twins.slice(0, MAX_LOOK_ALIKES), `So are ${countOf(more, 'more such pair')}.`] : twins;
}
