import type { Span } from './month';

/** The same time as spans that do not touch, oldest first. */
export function union(spans: Span[]): Span[] {
  const joined: Span[] = [];
  for (const { startMs, endMs } of spans.toSorted((a, b) => a.startMs - b.startMs)) {
    const last = joined.at(-1);
    if (last && startMs <= last.endMs) last.endMs = Math.max(last.endMs, endMs);
    else joined.push({ startMs, endMs });
  }
  return joined;
}

/** The parts of the spans that lie in none of the holes. */
export function outside(spans: Span[], holes: Span[]): Span[] {
  const ordered = union(holes);
  return spans.flatMap(({ startMs, endMs }) => {
    const cuts = ordered.filter((hole) => hole.startMs < endMs && hole.endMs > startMs);
    return [startMs, ...cuts.map((cut) => cut.endMs)]
      .map((fromMs, at) => ({ startMs: fromMs, endMs: cuts.at(at)?.startMs ?? endMs }))
      .filter((part) => part.startMs < part.endMs);
  });
}
