import { countRun, emptyCounts, type LinkCounts } from './gem';

export interface Run {
  kind: 'received' | 'lost' | 'gap';
  /** In packets; 0 for a gap, whose length is unknown. */
  length: number;
}

/** Adds to the last run where it is of the same kind. */
export function appendRun(runs: Run[], kind: Run['kind'], length: number): void {
  const last = runs.at(-1);
  if (last?.kind === kind) last.length += length;
  else runs.push({ kind, length });
}

/** The runs of a trace such as `+40-2+7?+11`. Traces can be joined end to end first: like runs are merged. */
export function decodeTrace(trace: string): Run[] {
  const runs: Run[] = [];
  for (const [, sign, digits] of trace.matchAll(/([+-])0*([1-9]\d{0,14})|\?/g)) {
    if (sign) appendRun(runs, sign === '+' ? 'received' : 'lost', Number(digits));
    else appendRun(runs, 'gap', 0);
  }
  return runs;
}

export function encodeTrace(runs: Run[]): string {
  return runs.map(({ kind, length }) => (kind === 'gap' ? '?' : `${kind === 'lost' ? '-' : '+'}${length}`)).join('');
}

/** The newest whole runs that fit, after a `?` that stands for what was cut. */
export function cutTrace(trace: string, maxLength: number): string {
  return trace.length <= maxLength ? trace : `?${trace.slice(1 - maxLength).replace(/^\d*\??/, '')}`;
}

/** Runs from text of 1 (received), 0 (lost) and ? (a break); anything else is passed over. */
export function runsOfBits(bits: string): Run[] {
  const runs: Run[] = [];
  for (const bit of bits) {
    if (bit === '?') appendRun(runs, 'gap', 0);
    else if (bit === '0' || bit === '1') appendRun(runs, bit === '1' ? 'received' : 'lost', 1);
  }
  return runs;
}

export function countRuns(runs: Run[]): LinkCounts {
  const counts = emptyCounts();
  let previous: boolean | null = null;
  for (const { kind, length } of runs) {
    if (kind !== 'gap') countRun(counts, previous, kind === 'received', length);
    previous = kind === 'gap' ? null : kind === 'received';
  }
  return counts;
}

/** The length of every run of losses, in order. */
export function burstLengths(runs: Run[]): number[] {
  return runs.filter((run) => run.kind === 'lost').map((run) => run.length);
}
