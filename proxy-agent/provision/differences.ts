export type Fields = Record<string, unknown>;

const SECRET_FIELDS = new Set(['passwd']);

const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;

/** Servers add fields of their own, reorder lists and return numbers as text; none of that is a difference. */
function matches(wanted: unknown, actual: unknown): boolean {
  if (isScalar(wanted)) return typeof wanted === 'number' ? wanted === Number(actual) : wanted === actual;
  if (!Array.isArray(wanted)) return !isScalar(actual) && differences(wanted as Fields, actual as Fields).length === 0;
  return (
    Array.isArray(actual) &&
    actual.length === wanted.length &&
    wanted.every((entry) => actual.some((other) => matches(entry, other)))
  );
}

/** One phrase for each wanted field that the actual object lacks or holds otherwise. */
export function differences(wanted: Fields, actual: Fields): string[] {
  return Object.entries(wanted)
    .filter(([field, value]) => value !== undefined && !matches(value, actual[field]))
    .map(([field, value]) =>
      isScalar(value) && !SECRET_FIELDS.has(field)
        ? `${field} ${JSON.stringify(actual[field] ?? '')} -> ${JSON.stringify(String(value))}`
        : field,
    );
}
