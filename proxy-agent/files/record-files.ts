import { rawRecords, type RecordOptions } from '@remora/core/records/raw-records';
import type { RawRecord } from '@remora/core/records/record';
import { UserError } from '@remora/core/user-error';
import { InputFile, inputSizeBytes } from './input-file';

/** The records of one or several files, one file after another, read only as they are asked for. */
export class RecordFiles implements Iterable<RawRecord> {
  /** As on disk, so packed where a file is. Undefined if one of them is a pipe. */
  readonly totalBytes?: number;
  bytesRead = 0;
  /** The file that the latest record came from. */
  path: string;

  /** Throws at once if a file is missing. The path `-` is standard input. */
  constructor(
    private readonly paths: string[],
    private readonly options: RecordOptions = {},
  ) {
    const total = paths.reduce((sum, path) => sum + (inputSizeBytes(path) ?? NaN), 0);
    this.totalBytes = Number.isNaN(total) ? undefined : total;
    this.path = paths[0];
  }

  *[Symbol.iterator](): Generator<RawRecord> {
    this.bytesRead = 0;
    for (this.path of this.paths) {
      const file = new InputFile(this.path);
      try {
        yield* rawRecords(
          file.chunks((bytes) => (this.bytesRead += bytes)),
          this.options,
        );
      } catch (error) {
        throw error instanceof UserError ? new UserError(`${this.path}: ${error.message}`) : error;
      } finally {
        file.close();
      }
    }
  }
}
