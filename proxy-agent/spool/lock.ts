import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Libsql from 'libsql';
import { messageOf, UserError } from '@remora/core/user-error';
import { isBusy } from './database';

/**
 * Claims the state folder for one agent, and returns how to release it. Node has no file locks, so this borrows
 * SQLite's, which the system lifts when the process dies: there is never a stale lock to remove.
 */
export function lockStateDir(stateDir: string): () => void {
  const path = join(stateDir, 'agent.lock');
  let holder: Libsql.Database | undefined;
  try {
    mkdirSync(stateDir, { recursive: true });
    accessSync(stateDir, constants.W_OK);
    holder = new Libsql(path);
    holder.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
  } catch (error) {
    holder?.close();
    throw new UserError(
      isBusy(error)
        ? `Another agent is already running on ${stateDir}. Stop it, or give this one its own stateDir.`
        : `Cannot use stateDir ${stateDir}: ${messageOf(error)}`,
    );
  }
  return () => void holder.close();
}
