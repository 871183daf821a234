// Reading stored JSON, in which a field that is absent or wrong is unknown.

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
export const fields = (value: unknown): Fields => (isFields(value) ? value : {});
export const isNumber = (value: unknown): value is number => Number.isFinite(value);
export const numberOrNull = (value: unknown): number | null => (isNumber(value) ? value : null);
export const count = (value: unknown): number => (isNumber(value) && value > 0 ? value : 0);
export const degrees = (value: unknown, limit: number): number | null =>
  isNumber(value) && Math.abs(value) <= limit ? value : null;

/** Those of the named fields that are numbers. */
export function numbers<Name extends string>(raw: Fields, names: readonly Name[]): Partial<Record<Name, number>> {
  const result: Partial<Record<Name, number>> = {};
  for (const name of names) if (isNumber(raw[name])) result[name] = raw[name];
  return result;
}
