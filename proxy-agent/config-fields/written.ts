import { isRecord, keyText, type KeyPath, type Problem } from './problem';

// Cross-checks look at the config as written, not at the schema's output, so that they run when other keys are wrong too.

/** An entry of a list, such as a station or a node. */
export interface Written {
  path: KeyPath;
  keys: Record<string, unknown>;
}

export function writtenEntries(list: unknown, name: string): Written[] {
  if (!Array.isArray(list)) return [];
  return list.flatMap((keys: unknown, at) => (isRecord(keys) ? { path: [name, at], keys } : []));
}

export function writtenMetrics({ keys }: Written): [name: string, keys: Written['keys']][] {
  return Object.entries(isRecord(keys.metrics) ? keys.metrics : {}).flatMap(([name, metric]) =>
    isRecord(metric) ? [[name, metric]] : [],
  );
}

export const problemAt = (entry: Written, key: KeyPath, message: string): Problem => ({
  path: [...entry.path, ...key],
  message,
});

/** Entries that share a value at `key`. `plain` gives one form to values that can be written in several. */
export function repeats(list: Written[], key: KeyPath, plain = (text: string) => text): Problem[] {
  const first = new Map<string, Written>();
  return list.flatMap((entry) => {
    const value = key.reduce<unknown>((at, step) => (isRecord(at) ? at[String(step)] : undefined), entry.keys);
    if (value === undefined) return [];
    const earlier = first.get(plain(String(value)));
    if (earlier) return problemAt(entry, key, `"${value}" is already used by ${keyText(earlier.path)}`);
    first.set(plain(String(value)), entry);
    return [];
  });
}
