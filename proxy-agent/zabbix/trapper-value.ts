import type { ItemValue } from './item-value';

export interface Item {
  host: string;
  key: string;
}

/** A value as Zabbix takes it. Zabbix stores one value for each item, clock and ns, so sending it twice is harmless. */
export interface TrapperValue extends Item {
  value: string;
  clock: number;
  ns: number;
}

/** Values of the same millisecond come close together, so a large network's items need not all be remembered. */
const STAMPED_ITEMS = 25_000;
const MAX_TEXT_LENGTH = 65_535;
const MAX_TIME_MS = 2 ** 31 * 1000;

/** Why Zabbix would drop or garble the value, often while reporting success. */
export function flawOf({ value, timeMs }: ItemValue): string | undefined {
  if (!(timeMs >= 1000 && timeMs < MAX_TIME_MS)) return 'its time is outside 1970 to 2038';
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : 'it is not a finite number';
  if (value.length > MAX_TEXT_LENGTH) return `it is longer than ${MAX_TEXT_LENGTH} characters`;
  return /[\0\p{Surrogate}]/u.test(value) ? 'it holds a character that Zabbix cannot store' : undefined;
}

/** Fixes clock and ns. Values of one item in the same millisecond go 1 ns apart, or Zabbix would keep only the first. */
export class Stamper {
  private recent = new Map<string, { timeMs: number; repeats: number }>();
  private older = this.recent;

  stamp({ host, key, value, timeMs: exactMs }: ItemValue): TrapperValue {
    const timeMs = Math.floor(exactMs);
    const name = `${host}\n${key}`;
    const last = this.recent.get(name) ?? this.older.get(name) ?? { timeMs: NaN, repeats: 0 };
    last.repeats = last.timeMs === timeMs ? last.repeats + 1 : 0;
    last.timeMs = timeMs;
    if (this.recent.size >= STAMPED_ITEMS) [this.older, this.recent] = [this.recent, new Map()];
    this.recent.set(name, last);
    const ns = (timeMs % 1000) * 1e6 + last.repeats;
    return { host, key, value: String(value), clock: Math.floor(timeMs / 1000), ns };
  }
}

/** Roughly what the value takes in a request. */
export function sizeOf({ host, key, value }: TrapperValue): number {
  return host.length + key.length + value.length + 60;
}

/** Runs of values; by default each is small enough for one request on a slow link. A full one ends where `mayPart` allows. */
export function* inChunks(
  values: Iterable<TrapperValue>,
  chunkBytes = 128_000,
  mayPart: (last: TrapperValue, next: TrapperValue) => boolean = () => true,
): Generator<TrapperValue[]> {
  let chunk: TrapperValue[] = [];
  let bytes = 0;
  for (const value of values) {
    if (bytes >= chunkBytes && mayPart(chunk[chunk.length - 1], value)) {
      yield chunk;
      [chunk, bytes] = [[], 0];
    }
    chunk.push(value);
    bytes += sizeOf(value);
  }
  if (chunk.length > 0) yield chunk;
}
