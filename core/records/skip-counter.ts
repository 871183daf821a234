export interface SkippedRows {
  reason: string;
  count: number;
  firstLine: number;
}

export class SkipCounter {
  private readonly byReason = new Map<string, SkippedRows>();
  private readonly firstFiles = new Map<string, string | undefined>();

  add(reason: string, line: number, file?: string): void {
    const rows = this.byReason.get(reason);
    if (rows) rows.count++;
    else {
      this.byReason.set(reason, { reason, count: 1, firstLine: line });
      this.firstFiles.set(reason, file);
    }
  }

  get reasons(): SkippedRows[] {
    return [...this.byReason.values()];
  }

  get total(): number {
    return this.reasons.reduce((sum, rows) => sum + rows.count, 0);
  }

  /** For example `no position fix (3, first at line 7); impossible signal value (1, at line 9)`. */
  describe(rowWord: string): string {
    const describe = ({ reason, count, firstLine }: SkippedRows): string => {
      const place = [`${rowWord} ${firstLine}`, this.firstFiles.get(reason)].filter(Boolean).join(' of ');
      return `${reason} (${count}, ${count > 1 ? 'first ' : ''}at ${place})`;
    };
    return this.reasons.map(describe).join('; ');
  }
}
