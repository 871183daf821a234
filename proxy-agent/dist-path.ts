import { join } from 'node:path';

/** A file that the build put beside the `remora` bundle. Tests and benchmarks run from source and set REMORA_DIST. */
export function distPath(...parts: string[]): string {
  return join(process.env.REMORA_DIST ?? __dirname, ...parts);
}
