import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { startProcess } from './process';
import { program } from './programs';
import { waitFor } from './wait';

/** Two joined pseudo-terminals. Stopping is an unplug; starting again with the same arguments plugs it back. */
export async function startPtyPair(folder: string, name = 'tty') {
  const hostPath = join(folder, `${name}-host`);
  const devicePath = join(folder, `${name}-device`);
  const ends = [hostPath, devicePath];
  const socat = startProcess(
    program('socat'),
    ends.map((path) => `pty,raw,echo=0,link=${path}`),
  );
  await waitFor('the ptys', () => ends.every((path) => existsSync(path)));
  return { hostPath, devicePath, stop: () => socat.stop() };
}
