import { spawn, type SpawnOptions } from 'node:child_process';
import { chmodSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { waitFor } from './wait';

export interface Finished {
  status: number | null;
  stdout: string;
  stderr: string;
}

export type Running = ReturnType<typeof startProcess>;

export function startProcess(command: string, args: string[], options: SpawnOptions = {}) {
  const child = spawn(command, args, { ...options, env: { ...process.env, ...options.env } });
  const output = { stdout: '', stderr: '' };
  child.stdout?.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  const finished = new Promise<Finished>((done, fail) => {
    child.on('error', fail).on('close', (status) => done({ status, ...output }));
  });
  return {
    child,
    output,
    finished,
    /** The first match of the pattern on either stream. */
    waitForOutput: (pattern: RegExp) =>
      waitFor(`${pattern} from ${command}`, () => {
        const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
        if (!match) throw new Error(output.stderr.slice(-2000));
        return match;
      }),
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return finished;
    },
  };
}

export const remoraBin = () => resolve(process.env.REMORA_DIST ?? 'dist', 'remora.js');

/** Starts the built `remora` command. */
export const startRemora = (args: string[], options?: SpawnOptions) =>
  startProcess(process.execPath, [remoraBin(), ...args], options);

export const runRemora = (args: string[], options?: SpawnOptions) => startRemora(args, options).finished;

/** A new temporary folder that servers running as another user can enter. The caller removes it. */
export function tempFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'remora-'));
  chmodSync(folder, 0o755);
  return folder;
}
