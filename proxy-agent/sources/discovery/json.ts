// Network servers leave out, rename and retype fields from release to release, so every field is read leniently.

export type Json = Record<string, unknown>;

export const isJson = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);

const EMPTY: Json = {};

export const objectOf = (value: unknown): Json => (isJson(value) ? value : EMPTY);

export const objectsOf = (value: unknown): Json[] => (Array.isArray(value) ? value.filter(isJson) : []);

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' && value.length <= 200 ? value : undefined;

export function numberWithin(value: unknown, min: number, max: number): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && number >= min && number <= max ? number : undefined;
}

/** Lower-case hexadecimal, from hexadecimal or from the base64 of Protobuf's JSON. */
export function euiOf(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  if (/^[\da-f]{16}$/i.test(value)) return value.toLowerCase();
  return /^[\w+/-]{11}=$/.test(value) ? Buffer.from(value, 'base64').toString('hex') : undefined;
}

/** Before this, a clock has not been set. */
const EARLIEST_MS = Date.UTC(2015, 0);

/** An ISO time with its zone, as ms since 1970. Without a zone it could be hours out. */
export function isoTimeOf(value: unknown): number | undefined {
  const timeMs = typeof value === 'string' && /:\d\d(\.\d+)?(Z|[+-]\d\d:?\d\d)$/i.test(value) ? Date.parse(value) : NaN;
  return timeMs >= EARLIEST_MS ? timeMs : undefined;
}

/** The same, or seconds or milliseconds since 1970. */
export function anyTimeOf(value: unknown): number | undefined {
  const seconds = numberWithin(value, EARLIEST_MS / 1000, 2 ** 32);
  return seconds === undefined
    ? (numberWithin(value, EARLIEST_MS, 1000 * 2 ** 32) ?? isoTimeOf(value))
    : Math.round(1000 * seconds);
}
