import { countNumbers } from '../text/table';
import type { RecordTable } from '../records/record-table';
import { listed, quoted } from '../text/messages';

/** A footer with numbers in it might have been meant as a row. */
export function footerWarnings({ footers, rowWord }: RecordTable): string[] {
  const [first, ...more] = footers.filter((row) => countNumbers(row) >= 2);
  const others = more.length > 0 ? ` and ${more.length} more` : '';
  return first ? [`Left out ${rowWord} ${first.line}${others} as a summary: ${quoted(first.cells.join(' | '))}.`] : [];
}

/** In a list of places, a last row that has only its name so far looks just like a footer. */
export function lastPlaceWarnings({ footers, rowWord }: RecordTable): string[] {
  const names = footers.map(({ cells }) => cells.filter(Boolean).join(' | '));
  return names.length > 0 ? [`Left out as a footer, from ${rowWord} ${footers[0].line}: ${listed(names)}.`] : [];
}
