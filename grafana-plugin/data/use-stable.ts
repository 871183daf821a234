import { useMemo } from 'react';

/** A copy of a small JSON value that keeps its identity while its content stays the same. Grafana clones options freely. */
export function useStable<Value>(value: Value): Value {
  const json: string | undefined = JSON.stringify(value);
  return useMemo(() => json && JSON.parse(json), [json]);
}
