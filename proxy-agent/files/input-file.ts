import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { UserError } from '@remora/core/user-error';

export const STANDARD_INPUT = '-';

const CHUNK_BYTES = 1 << 16;
const RETRY_MS = 10;

/** The size of a file that can be read. Undefined for standard input and other pipes. */
export function inputSizeBytes(path: string): number | undefined {
  if (path === STANDARD_INPUT) return undefined;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`${path}: There is no such file.`);
  if (stats.isDirectory()) throw new UserError(`${path} is a folder. Give a file.`);
  return stats.isFile() ? stats.size : undefined;
}

/** An open file. Close it when done, whether or not all its chunks were taken. */
export class InputFile {
  private readonly descriptor: number;

  constructor(private readonly path: string) {
    this.descriptor = path === STANDARD_INPUT ? 0 : openSync(path, 'r');
  }

  *chunks(onRead?: (bytes: number) => void): Generator<Uint8Array> {
    for (let chunk = this.read(); chunk.length > 0; chunk = this.read()) {
      onRead?.(chunk.length);
      yield chunk;
    }
  }

  close(): void {
    if (this.path !== STANDARD_INPUT) closeSync(this.descriptor);
  }

  private read(): Uint8Array {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (;;) {
      try {
        const length = readSync(this.descriptor, buffer);
        // A slow pipe gives a few bytes at a time, which must not each hold on to a whole buffer.
        return length < CHUNK_BYTES ? Buffer.from(buffer.subarray(0, length)) : buffer;
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        // Windows ends a pipe with an error, and a pipe that another program made non-blocking may have nothing yet.
        if (code === 'EOF') return buffer.subarray(0, 0);
        if (code !== 'EAGAIN') throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
      }
    }
  }
}
