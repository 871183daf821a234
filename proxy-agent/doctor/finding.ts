import { messageOf } from '@remora/core/user-error';
import type { Result, Verdict } from '../check-result';

export { someOf, type Result } from '../check-result';

export interface Finding {
  verdict: Verdict;
  subject: string;
  /** What was seen and, unless all is well, what to do. */
  message: string;
}

/** Runs one check. An error becomes a failure, so that the other checks still run. */
export async function examine(subject: string, check: () => Result[] | Promise<Result[]>): Promise<Finding[]> {
  try {
    return (await check()).map(([verdict, message]) => ({ verdict, subject, message }));
  } catch (error) {
    return [{ verdict: 'fail', subject, message: messageOf(error) }];
  }
}

export function describeFindings(findings: Finding[]): string {
  const width = Math.max(...findings.map(({ subject }) => subject.length));
  const lines = findings.map(({ verdict, subject, message }) => {
    return `${(verdict === 'ok' || verdict === 'skip' ? verdict : verdict.toUpperCase()).padEnd(4)}  ${subject.padEnd(width)}  ${message}`;
  });
  return lines.join('\n');
}
