import { messageOf } from '@remora/core/user-error';

export type Verdict = 'ok' | 'warn' | 'fail' | 'skip';

export interface Finding {
  verdict: Verdict;
  subject: string;
  /** What was seen and, unless all is well, what to do. */
  message: string;
}

export type Result = [verdict: Verdict, message: string];

/** Runs one check. An error becomes a failure, so that the other checks still run. */
export async function examine(subject: string, check: () => Result[] | Promise<Result[]>): Promise<Finding[]> {
  try {
    return (await check()).map(([verdict, message]) => ({ verdict, subject, message }));
  } catch (error) {
    return [{ verdict: 'fail', subject, message: messageOf(error) }];
  }
}

/** "a, b, c and 4 more". */
export function someOf(names: string[]): string {
  const shown = names.slice(0, 3).join(', ');
  return names.length > 3 ? `${shown} and ${names.length - 3} more` : shown;
}

export function describeFindings(findings: Finding[]): string {
  const width = Math.max(...findings.map(({ subject }) => subject.length));
  const lines = findings.map(({ verdict, subject, message }) => {
    return `${(verdict === 'ok' || verdict === 'skip' ? verdict : verdict.toUpperCase()).padEnd(4)}  ${subject.padEnd(width)}  ${message}`;
  });
  return lines.join('\n');
}
