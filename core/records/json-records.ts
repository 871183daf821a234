import { TextWindow } from '../text/text-window';
import { UserError } from '../user-error';
import { isObject, keyBefore, parseJson, parseStrictJson, scanValue, stringEnd, type Extent } from './json-scan';
import type { JsonRecord, Unreadable } from './record';

const MAX_RECORD_CHARACTERS = 100_000_000;
/** An object is judged to be a record or a wrapper by this much of it. */
const LOOK_AHEAD_CHARACTERS = 1 << 20;
const MAX_PREFIX_CHARACTERS = 1000;
const LIST_KEY = /^(data|results?|items|records|rows|messages|events|features|uplinks|logs?|hits|entries|values?)$/i;
const PAGING_KEY =
  /^(total|count|next|prev|page|per_?page|limit|offset|cursor|has_?more|status$|success|meta$|links|type$|crs|bbox)/i;
/** Lists that are part of one message, however much of it they fill. */
const OWN_LIST_KEY = /^(rx_?info|rx_?metadata|gateways|gws|hotspots|geometries|rxpk)$/i;
const RECORD_START = /^(?:[^{"\t,;]*(?:,\d+ [^{"\t,;]*)?[ \t])?(?:\[\s*)?\{\s*(?:["'}]|$)/;

/** Whether text that starts like this holds JSON records, as against a table. */
export function holdsJson(head: string): boolean {
  const lines = head.split('\n', 200).map((line) => line.slice(0, MAX_PREFIX_CHARACTERS).trim());
  const filled = lines.filter((line) => line !== '' && !/^(#|\/\/|```)/.test(line));
  if (/^\[\s*[{[\]]/.test(filled.slice(0, 2).join(''))) return true;
  const rows = filled.filter((line) => !/[{}[\]]|["']\s*:/.test(line) && /\d["\s]*[,;\t|]["\s]*-?\d/.test(line));
  // A table's last cell may hold JSON too, but after numbers.
  const isRecord = (line: string): boolean => RECORD_START.test(line) && !/^[^{]*\d\.\d+\s+-?\d+\.\d[^{]*\{/.test(line);
  return filled.some(isRecord) && rows.length <= filled.length / 2;
}

/**
 * The records of JSON text in any layout: one a line, pretty-printed one after another, in a list, in lists under
 * keys, or each after a topic. A damaged record costs only itself, and only one record is in memory at a time.
 */
export function* jsonRecords(pieces: Iterable<string>): Generator<JsonRecord | Unreadable> {
  const reader = new JsonReader(new TextWindow(pieces));
  for (let record = reader.next(); record; record = reader.next()) yield record;
}

class JsonReader {
  private at = 0;
  private line = 1;
  /** The column of `at`, but only while nothing but blanks stand before it. Else -1. */
  private indent = 0;
  private prefix?: string;
  private isFirst = true;
  /** The brackets that are open around the records. */
  private readonly around: string[] = [];
  private list?: string;

  constructor(private readonly window: TextWindow) {}

  next(): JsonRecord | Unreadable | undefined {
    while (this.window.has(this.at)) {
      this.at = this.window.forgetBefore(this.at);
      const record = this.step(this.window.text[this.at]);
      if (record) return record;
    }
    return this.around.splice(0).length > 0 ? this.unreadable('JSON cut short') : undefined;
  }

  private step(character: string): JsonRecord | Unreadable | undefined {
    const inside = this.around.at(-1);
    if (character <= ' ') {
      if (character === '\n') [this.line, this.indent, this.prefix] = [this.line + 1, 0, undefined];
      else if (this.indent >= 0) this.indent++;
      this.at++;
    } else if (character === ',') this.moveTo(this.at + 1);
    else if (character === ']' || character === '}') {
      if (this.around.pop() === '[') this.list = undefined;
      this.moveTo(this.at + 1);
    } else if (inside === '{') this.stepInWrapper(character);
    else if (character === '{' || (character === '[' && inside)) return this.value();
    else if (character === '[' && /^\[\s*[{[\]]/.test(this.ahead())) this.enter('[');
    else return inside ? this.looseItem() : this.looseText();
    return undefined;
  }

  private stepInWrapper(character: string): void {
    if (character === '"' || character === "'") {
      let end = stringEnd(this.window.text, this.at);
      while (end === this.window.text.length && this.grow()) end = stringEnd(this.window.text, this.at);
      const isKey = /^.\s*:\s*\[\s*\{/.test(this.ahead(end));
      if (isKey) this.list = keyBefore(`${this.window.text.slice(this.at, end + 1)}:`, end + 2 - this.at);
      this.moveTo(end + 1);
    } else if (character === '{' || (character === '[' && this.list !== undefined)) this.enter(character);
    else this.moveTo(character === '[' ? this.extent(Infinity).end : this.at + 1);
  }

  private value(): JsonRecord | Unreadable | undefined {
    const whole = this.isFirst ? undefined : this.wholeLine();
    if (whole) return whole;
    const isOutermost = this.around.length === 0 && this.prefix === undefined;
    let extent = this.extent(isOutermost ? LOOK_AHEAD_CHARACTERS : Infinity);
    if (isOutermost && this.isWrapper(extent)) return this.enter('{');
    if (extent.state === 'open') extent = this.extent(Infinity);
    this.isFirst = false;
    const value = extent.state === 'closed' ? parseJson(this.window.text.slice(this.at, extent.end)) : undefined;
    if (isOutermost && isPage(value)) return this.enter('{');
    const reasons = {
      closed: 'damaged JSON',
      broken: 'damaged JSON',
      open: 'JSON cut short',
      deep: 'JSON nested too deeply',
    };
    const record = value === undefined ? this.unreadable(reasons[extent.state]) : this.record(value);
    if (extent.state === 'closed') this.moveTo(extent.end);
    else this.skipBrokenRecord(extent);
    return record;
  }

  /** The fast way, for a record that fills its line. */
  private wholeLine(): JsonRecord | undefined {
    if (this.indent < 0 && this.prefix === undefined) return undefined;
    let end = this.window.text.indexOf('\n', this.at);
    if (end < 0) return undefined;
    const { text } = this.window;
    if (text[end - 1] === ',') end--;
    const value = text[end - 1] === '}' ? parseStrictJson(text.slice(this.at, end)) : undefined;
    if (value === undefined || isPage(value)) return undefined;
    const record = this.record(value);
    [this.at, this.indent] = [end, -1];
    return record;
  }

  /** An object that is all of the file, or is very large, and that mostly consists of lists of other objects. */
  private isWrapper({ state, end, lists }: Extent): boolean {
    const others = lists.filter(({ key }) => !OWN_LIST_KEY.test(key));
    if (others.length === 0) return false;
    const isAlone = this.isFirst && (state !== 'closed' || !/^[\s,]*[^\s,`]/.test(this.ahead(end)));
    const listed = others.reduce((sum, { characters }) => sum + characters, 0);
    const isList = listed > (end - this.at) / 2 || others.some(({ key }) => key === 'features');
    // A first line that was cut off is no wrapper, for the next line starts a record of its own.
    const isCutOff = state === 'broken' && /^[^\n]*\n\{/.test(this.window.text.slice(this.at, end + 2));
    return isList && !isCutOff && (isAlone || end - this.at >= LOOK_AHEAD_CHARACTERS);
  }

  /** Goes on at the next line that is not indented under the broken record. */
  private skipBrokenRecord({ state }: Extent): void {
    const indent = Math.max(0, this.indent);
    const isBelow = new RegExp(`^\\n(?:[ \\t]{${indent + 1}}|[ \\t]*["}\\n])`);
    do this.moveTo(this.window.lineEnd(this.at + 1, MAX_RECORD_CHARACTERS));
    while (isBelow.test(this.ahead()) && ((this.at = this.window.forgetBefore(this.at)), true));
    // Its closing bracket may have gone with it, and it has been reported once.
    if (state === 'open' || !/\S/.test(this.ahead())) this.around.length = 0;
  }

  /** Something in a list of records that is not one, such as null. */
  private looseItem(): Unreadable {
    const record = this.unreadable('not a JSON record');
    const item = /^(?:"(?:[^"\\\n]|\\.)*"|[^,\]{\n]+)/.exec(this.ahead());
    this.moveTo(this.at + (item?.[0].length ?? 1));
    return record;
  }

  /** A comment, the words before a record, or a line that has none. */
  private looseText(): Unreadable | undefined {
    const start = /^[^\n]*/.exec(this.ahead())?.[0] ?? '';
    const isComment = /^(#|\/\/|```)/.test(start);
    const prefixLength = isComment ? -1 : start.search(/[\s:]\{\s*(["'}]|$)/) + 1;
    if (prefixLength > 0 && !/["{]/.test(start.slice(0, prefixLength))) {
      this.prefix = start.slice(0, prefixLength).trim();
      this.at += prefixLength;
      return undefined;
    }
    const record = isComment ? undefined : this.unreadable('not JSON');
    this.moveTo(this.window.lineEnd(this.at, MAX_RECORD_CHARACTERS));
    return record;
  }

  private extent(maxCharacters: number): Extent {
    for (;;) {
      const extent = scanValue(this.window.text, this.at);
      if (extent.state !== 'open' || extent.end - this.at >= maxCharacters || !this.grow()) return extent;
    }
  }

  private grow(): boolean {
    if (this.window.text.length - this.at <= MAX_RECORD_CHARACTERS) return this.window.grow();
    throw new UserError(`The record at line ${this.line} is over the limit of ${MAX_RECORD_CHARACTERS / 1e6} MB.`);
  }

  private ahead(from = this.at): string {
    this.window.has(from + MAX_PREFIX_CHARACTERS);
    return this.window.text.slice(from, from + MAX_PREFIX_CHARACTERS);
  }

  private enter(bracket: string): undefined {
    this.around.push(bracket);
    this.isFirst = false;
    this.moveTo(this.at + 1);
  }

  private moveTo(end: number): void {
    const passed = this.window.text.slice(this.at, end);
    for (let at = passed.indexOf('\n'); at >= 0; at = passed.indexOf('\n', at + 1)) this.line++;
    [this.at, this.indent, this.prefix] = [end, -1, undefined];
  }

  private record(value: unknown): JsonRecord {
    const { line, prefix, list } = this;
    if (prefix === undefined) return { kind: 'json', line, value, list };
    const topic = prefix.split(/\s+/).findLast((word) => word.includes('/') && /[a-z]{2}/i.test(word));
    return { kind: 'json', line, value, prefix, topic };
  }

  private unreadable(reason: string): Unreadable {
    return { kind: 'unreadable', line: this.line, reason };
  }
}

/** One answer of an API: a list of records, and nothing beside it but the means to ask for the next. */
function isPage(value: unknown): boolean {
  if (!isObject(value)) return false;
  let hasList = false;
  for (const key in value) {
    const field = value[key];
    if (Array.isArray(field) && LIST_KEY.test(key) && field.every(isObject)) hasList = true;
    else if (!PAGING_KEY.test(key)) return false;
  }
  return hasList;
}
