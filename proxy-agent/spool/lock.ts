import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Libsql from 'libsql';
import { messageOf, UserError } from '@remora/core/user-error';
import { isBusy } from './database';

const lockPath = (stateDir: string): string => join(stateDir, 'agent.lock');

/**
 * Claims the state folder for one agent, and returns how to release it. Node has no file locks, so this borrows
 * SQLite's, which the system lifts when the process dies: there is never a stale lock to remove.
 */
export function lockStateDir(stateDir: string): () => void {
  let holder: Libsql.Database | undefined;
  try {
    mkdirSync(stateDir, { recursive: true });
    accessSync(stateDir, constants.W_OK);
    holder = new Libsql(lockPath(stateDir));
    holder.exec('PRAGMA busy_timeout = 200; PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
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

export function isStateDirLocked(stateDir: string): boolean {
  if (!existsSync(lockPath(stateDir))) return false;
  let reader: Libsql.Database | undefined;
  try {
    reader = new Libsql(lockPath(stateDir));
    reader.exec('SELECT count(*) FROM sqlite_schema');
    return false;
  } catch (error) {
    return isBusy(error);
  } finally {
    reader?.close();
  }
}
