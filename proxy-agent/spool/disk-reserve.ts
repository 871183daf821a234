import { rmSync, statfsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isOutOfSpace, type Database } from './database';

const RESERVE_BYTES = 16 * 2 ** 20;
const PADDING_BYTES = RESERVE_BYTES / 4;

const reservePath = (stateDir: string): string => join(stateDir, 'spool.reserve');

export function freeBytes(folder: string): number {
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize;
}

export function releaseReserve(stateDir: string): void {
  rmSync(reservePath(stateDir), { force: true });
}

/**
 * SQLite needs room even to delete. So a file of zeros keeps some back; when the disk fills, the spool takes that room
 * and stops growing, and from then on only reuses its own pages.
 */
export class DiskReserve {
  isDiskFull = false;

  constructor(
    private readonly database: Database,
    private readonly stateDir: string,
  ) {
    if (!this.keepBack()) this.spend();
  }

  spend(): void {
    this.isDiskFull = true;
    releaseReserve(this.stateDir);
    try {
      this.database.exec('PRAGMA wal_checkpoint(PASSIVE)');
      if (freeBytes(this.stateDir) > 2.2 * PADDING_BYTES) this.claimRoom();
    } catch (error) {
      if (!isOutOfSpace(error)) throw error;
    }
    // SQLite raises a limit that is too low to the present size.
    this.database.exec('PRAGMA max_page_count = 1');
  }

  /** Lets the spool grow again once there is room. True when it just did. */
  recover(): boolean {
    if (!this.isDiskFull || !this.keepBack()) return false;
    this.database.exec(`PRAGMA max_page_count = ${2 ** 30}`);
    this.isDiskFull = false;
    return true;
  }

  /** Writing and deleting a blob grows the file and its log now, before another program takes the room. */
  private claimRoom(): void {
    this.database.exec(`
      INSERT OR REPLACE INTO meta VALUES ('padding', zeroblob(${PADDING_BYTES}));
      PRAGMA wal_checkpoint(PASSIVE);
      DELETE FROM meta WHERE key = 'padding'`);
  }

  private keepBack(): boolean {
    const path = reservePath(this.stateDir);
    try {
      if (statSync(path, { throwIfNoEntry: false })?.size === RESERVE_BYTES) return true;
      if (freeBytes(this.stateDir) < 2 * RESERVE_BYTES) return false;
      writeFileSync(path, Buffer.alloc(RESERVE_BYTES));
      return true;
    } catch {
      releaseReserve(this.stateDir);
      return false;
    }
  }
}
