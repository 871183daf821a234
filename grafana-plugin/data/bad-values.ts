export interface BadValues {
  count: number;
  /** The commonest first. `source` is the host or frame where the reason was first met. */
  reasons: { reason: string; count: number; source: string }[];
}

const MAX_REASONS = 5;

export class BadValueCounter {
  private readonly byReason = new Map<string, BadValues['reasons'][number]>();

  add(reason: string, source: string): void {
    const entry = this.byReason.get(reason);
    if (entry) entry.count++;
    else this.byReason.set(reason, { reason, count: 1, source });
  }

  result(): BadValues {
    const reasons = [...this.byReason.values()].sort((a, b) => b.count - a.count);
    return { count: reasons.reduce((sum, { count }) => sum + count, 0), reasons: reasons.slice(0, MAX_REASONS) };
  }
}
