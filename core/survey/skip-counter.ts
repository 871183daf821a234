import type { SkippedRows } from './survey';

export class SkipCounter {
  private readonly byReason = new Map<string, SkippedRows>();

  add(reason: string, line: number): void {
    const rows = this.byReason.get(reason);
    if (rows) rows.count++;
    else this.byReason.set(reason, { reason, count: 1, firstLine: line });
  }

  get reasons(): SkippedRows[] {
    return [...this.byReason.values()];
  }

  get total(): number {
    return this.reasons.reduce((sum, rows) => sum + rows.count, 0);
  }

  /** For example `no position fix (3, first at line 7); impossible signal value (1, at line 9)`. */
  describe(rowWord: string): string {
    return this.reasons
      .map(
        ({ reason, count, firstLine }) =>
          `${reason} (${count}, ${count > 1 ? 'first ' : ''}at ${rowWord} ${firstLine})`,
      )
      .join('; ');
  }
}
