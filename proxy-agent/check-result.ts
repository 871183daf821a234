export type Verdict = 'ok' | 'warn' | 'fail' | 'skip';

/** What one of the doctor's checks saw and, unless all is well, what to do. */
export type Result = [verdict: Verdict, message: string];

/** "a, b, c and 4 more". */
export function someOf(names: string[]): string {
  const shown = names.slice(0, 3).join(', ');
  return names.length > 3 ? `${shown} and ${names.length - 3} more` : shown;
}
