import { UserError } from '@remora/core/user-error';
import type { ValueType } from '../protocol/protocol';

/** The most values in one answer. This many reports are about 60 MB, which a browser still copes with. */
export const MAX_VALUES: Record<ValueType, number> = { text: 75_000, number: 500_000 };

export function refuseIfTooMany(count: number, type: ValueType): void {
  if (count <= MAX_VALUES[type]) return;
  const limit = MAX_VALUES[type].toLocaleString('en-US');
  throw new UserError(`The time range holds more than ${limit} values. Choose a shorter one.`);
}
