import { UserError } from '../user-error';

const MAX_FILE_BYTES = 400_000_000;

/** For a file that is held in memory whole. Call it with the file's size before loading the file. */
export function checkFileSize(sizeBytes: number, what = 'The file'): void {
  if (sizeBytes <= MAX_FILE_BYTES) return;
  throw new UserError(`${what} is larger than the limit of ${MAX_FILE_BYTES / 1e6} MB. Split it or thin it out.`);
}

export const MAX_ROWS = 5_000_000;

export function overLimit(max: number, noun: string): UserError {
  return new UserError(`The file has more than the limit of ${max / 1e6} million ${noun}. Split it or thin it out.`);
}

/** Counts in the raw text, which takes a moment and no memory. `pattern` is global. */
export function checkCount(text: string, pattern: RegExp, max: number, noun: string): void {
  // The header, titles and footers come on top of the rows.
  if (text.length <= max) return;
  for (let left = max + 1000; pattern.test(text); left--) if (left === 0) throw overLimit(max, noun);
}
