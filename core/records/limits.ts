import { UserError } from '../user-error';

const MAX_FILE_BYTES = 400_000_000;

/** For a file that is held in memory whole. Call it with the file's size before loading the file. */
export function checkFileSize(sizeBytes: number, what = 'The file'): void {
  if (sizeBytes <= MAX_FILE_BYTES) return;
  throw new UserError(`${what} is larger than the limit of ${MAX_FILE_BYTES / 1e6} MB. Split it or thin it out.`);
}
