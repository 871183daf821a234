import type { Survey } from './survey';

/** Warnings about values that are possible one by one, but not credible together. */
export function suspicions({ points, metric }: Survey): string[] {
  if (!metric.isPower || points.length < 20) return [];
  const rowsByValue = new Map<number | null, number>();
  for (const { value } of points) rowsByValue.set(value, (rowsByValue.get(value) ?? 0) + 1);
  const stuck = [...rowsByValue].find(([value, rows]) => value !== null && rows > 0.4 * points.length);
  if (!stuck) return [];
  return [
    `${stuck[1]} of ${points.length} rows read exactly ${stuck[0]} dBm. That may be a stuck or placeholder value.`,
  ];
}
