import type { DataFrame } from '@grafana/data';

/** A plain table. A column's type is that of its first value; one named "time" holds times. */
export function table(columns: Record<string, unknown[]>, name?: string): DataFrame {
  const fields = Object.entries(columns).map(([column, values]) => ({
    name: column,
    type: column === 'time' ? 'time' : typeof values.find((value) => value !== null),
    config: {},
    values,
  }));
  return { name, fields, length: fields[0].values.length } as DataFrame;
}

export function tableOfRows(rows: Record<string, unknown>[]): DataFrame {
  const names = Object.keys(rows[0]);
  return table(Object.fromEntries(names.map((name) => [name, rows.map((row) => row[name])])));
}
