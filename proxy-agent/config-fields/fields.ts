import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { z } from 'zod';

// The building blocks of every config section. Values from the environment arrive as text, so numbers and flags
// take text too; YAML reads `id: 33` as a number, so text takes numbers.

const numberFromText = (value: unknown): unknown =>
  typeof value === 'string' && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(value.trim()) ? Number(value) : value;

const textFromNumber = (value: unknown): unknown => (typeof value === 'number' ? String(value) : value);

/** A field whose every fault, apart from being absent, is told in the same words. */
function field<T>(advice: string, read: (value: unknown) => T | undefined): z.ZodType<T> {
  return z.unknown().transform((value, context) => {
    const result = read(value);
    if (result !== undefined) return result;
    context.issues.push({ code: 'custom', input: value, message: value === undefined ? 'is required' : advice });
    return z.NEVER;
  });
}

export function textMatching(pattern: RegExp, advice: string): z.ZodType<string> {
  return field(advice, (raw) => {
    const value = textFromNumber(raw);
    return typeof value === 'string' && pattern.test(value) ? value : undefined;
  });
}

function boundedNumber(kind: string, min: number, max: number, isOfKind: (n: number) => boolean): z.ZodType<number> {
  const bounds = min === -Infinity && max === Infinity ? '' : ` from ${min} to ${max}`;
  return field(`must be ${kind}${bounds}`, (raw) => {
    const value = numberFromText(raw);
    return typeof value === 'number' && isOfKind(value) && value >= min && value <= max ? value : undefined;
  });
}

export const number = (min = -Infinity, max = Infinity): z.ZodType<number> =>
  boundedNumber('a number', min, max, Number.isFinite);

export const integer = (min: number, max: number): z.ZodType<number> =>
  boundedNumber('a whole number', min, max, Number.isInteger);

export const flag = field('must be true or false', (value) =>
  value === true || value === 'true' ? true : value === false || value === 'false' ? false : undefined,
);

/** Any non-empty text. Secrets are plain text too: the loader has already filled in `${NAME}` and `${file:PATH}`. */
export const text = textMatching(/\S/, 'must be text, not empty');

/** Becomes part of Zabbix host names, whose parts are joined with dots. */
export const id = textMatching(
  /^[A-Za-z0-9][\w-]{0,39}$/,
  'must be 1 to 40 letters, digits, dashes or underscores, starting with a letter or digit',
);

export const latitude = number(-90, 90);
export const longitude = number(-180, 180);

export const httpUrl = field('must be a URL that starts with http:// or https://', (value) =>
  typeof value === 'string' && /^https?:\/\//i.test(value) && URL.canParse(value) ? value : undefined,
);

function quantity(units: Record<string, number>, value: unknown): number | undefined {
  const match = typeof value === 'string' ? /^(\d+(?:\.\d+)?)\s*([a-z]+)$/.exec(value.trim().toLowerCase()) : null;
  return match && Object.hasOwn(units, match[2]) ? Math.round(Number(match[1]) * units[match[2]]) : undefined;
}

function boundedQuantity(units: Record<string, number>, example: string, min: string, max: string): z.ZodType<number> {
  const [low = 0, high = Infinity] = [quantity(units, min), quantity(units, max)];
  return field(`must be ${example}, from ${min} to ${max}`, (value) => {
    const amount = quantity(units, value);
    return amount !== undefined && amount >= low && amount <= high ? amount : undefined;
  });
}

const MS_PER_UNIT = { ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const BYTES_PER_UNIT = { b: 1, kb: 1e3, mb: 1e6, gb: 1e9, kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30 };

/** `500ms`, `60s`, `5m`, `2h` or `7d`, as milliseconds. Give it a default with `.prefault('60s')`. */
export const duration = (min = '1ms', max = '3650d'): z.ZodType<number> =>
  boundedQuantity(MS_PER_UNIT, 'a time with its unit (ms, s, m, h or d)', min, max);

/** `500MB` or `2GiB`, as bytes. */
export const size = (min = '1kB', max = '10000GB'): z.ZodType<number> =>
  boundedQuantity(BYTES_PER_UNIT, 'a size with its unit (kB, MB or GB)', min, max);

export interface Address {
  host: string;
  port: number;
}

/** `host`, `host:port` or `[::1]:port`. */
export function address(defaultPort: number): z.ZodType<Address> {
  return field(`must be HOST or HOST:PORT, such as 127.0.0.1:${defaultPort}`, (value) => {
    const match = typeof value === 'string' ? /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::(\d+))?$/i.exec(value.trim()) : null;
    const port = Number(match?.[3] ?? defaultPort);
    return match && port >= 1 && port <= 65_535 ? { host: match[1] ?? match[2], port } : undefined;
  });
}

let configFolder = '.';

/** Zod passes no context to a field, so the folder that `filePath` resolves against is set around the parse. */
export function withConfigFolder<T>(folder: string, parse: () => T): T {
  configFolder = folder;
  try {
    return parse();
  } finally {
    configFolder = '.';
  }
}

export function resolvePath(folder: string, path: string): string {
  return resolve(folder, path.replace(/^~(?=$|\/)/, homedir()));
}

/** A file or folder, relative to the config file; the result is absolute. */
export const filePath = text.transform((path) => resolvePath(configFolder, path));
