import { readFileSync } from 'node:fs';
import { InputFile, inputSizeBytes, STANDARD_INPUT } from '@remora/agent/files/input-file';
import { checkFileSize } from '@remora/core/records/limits';
import type { NamedFile } from '@remora/core/records/whole-file';

/** The files' bytes. Past the size limit, they are refused before they are read. */
export function readInputs(paths: string[]): NamedFile[] {
  const totalBytes = paths.reduce((sum, path) => sum + (inputSizeBytes(path) ?? 0), 0);
  checkFileSize(totalBytes, paths.length > 1 ? 'The sum of the files' : paths[0]);
  return paths.map((name) => ({
    name,
    bytes: inputSizeBytes(name) === undefined ? readPipe(name) : readFileSync(name),
  }));
}

function readPipe(path: string): Uint8Array {
  const file = new InputFile(path);
  let sizeBytes = 0;
  try {
    const name = path === STANDARD_INPUT ? 'Standard input' : path;
    return Buffer.concat([...file.chunks((bytes) => checkFileSize((sizeBytes += bytes), name))]);
  } finally {
    file.close();
  }
}
