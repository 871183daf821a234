import type { ReactElement } from 'react';
import { countOf } from '@remora/core/render/format';
import type { BadValues } from '../data/bad-values';
import { Notice } from './Notice';

const headline = ({ count }: BadValues): string => `${countOf(count, 'bad value')} skipped`;

function reasonLines({ reasons }: BadValues): string[] {
  return reasons.map(({ reason, count, source }) => `${count} × ${reason} (first in ${source}).`);
}

export function describeBadValues(bad: BadValues): string {
  return `${headline(bad)}: ${reasonLines(bad).join(' ')}`;
}

/** Counts the reports and rows that could not be read; draws nothing when there are none. */
export function BadValuesNotice({ bad }: { bad: BadValues }): ReactElement | null {
  if (bad.count === 0) return null;
  return <Notice label={headline(bad)} details={reasonLines(bad)} testId="remora-bad-values" />;
}
