import type { InterpolateFunction, ScopedVars } from '@grafana/data';

export type VariableValues = Record<string, string | string[]>;

/** `$name`, `${name}`, `${name.path}` and `${name:format}`. */
const REFERENCE = /\$(\w+)|\$\{(\w+)(?:\.([^:}]+))?(?::([^}]+))?\}/g;

function follow(value: unknown, path: string | undefined): unknown {
  return (path?.split('.') ?? []).reduce((at, key) => (at as Record<string, unknown> | undefined)?.[key], value);
}

/** What Grafana offers to a data link, from the field and row that it was asked for. */
function dataVariable(name: string, scopedVars: ScopedVars): unknown {
  if (!scopedVars.__dataContext) return undefined;
  const { frame, field, rowIndex = 0 } = scopedVars.__dataContext.value;
  if (name === '__field') return { name: field.name, labels: field.labels };
  if (name === '__series') return { name: frame.name };
  if (name === '__value') return { raw: field.values[rowIndex], text: field.values[rowIndex] };
  if (name !== '__data') return undefined;
  return { fields: Object.fromEntries(frame.fields.map((each) => [each.name, each.values[rowIndex]])) };
}

function formatted(name: string, value: unknown, format: Parameters<InterpolateFunction>[2]): string {
  if (typeof format === 'function') return format(value);
  const values = [value].flat().map(String);
  if (format === 'queryparam') return values.map((each) => `var-${name}=${encodeURIComponent(each)}`).join('&');
  const text = values.join(',');
  // The time range is a piece of a query string already.
  const isEncoded = (format === 'percentencode' || format === 'uriencode') && name !== '__url_time_range';
  return isEncoded ? encodeURIComponent(text) : text;
}

/** The part of Grafana's variable syntax that dashboards and data links commonly use. Unknown names stay as written. */
export function interpolator(variables: VariableValues): InterpolateFunction {
  return (text, scopedVars = {}, defaultFormat) =>
    text.replace(REFERENCE, (reference, bare?: string, braced?: string, path?: string, format?: string) => {
      const name = bare ?? braced ?? '';
      const own = Object.hasOwn(variables, name) ? variables[name] : undefined;
      const value = follow(scopedVars[name]?.value ?? own ?? dataVariable(name, scopedVars), path);
      return value === undefined ? reference : formatted(name, value, format ?? defaultFormat);
    });
}
