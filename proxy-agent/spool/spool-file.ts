import type { SpoolStatus } from '@remora/core/report/station-status';
import type { SpoolConfig } from '../config/spool';
import type { Logger } from '../log';
import { Acknowledged } from './acknowledged';
import { Backlog } from './backlog';
import { isOutOfSpace, textOf, type Database } from './database';
import { DiskReserve } from './disk-reserve';
import { HistoryWriter } from './history-writer';
import { Refused } from './refused';
import { addToCounter, readTotals, usedBytes, type Totals } from './totals';

const SLACK_BYTES = 256_000;
const DISK_FULL = 'The disk is full. The spool stops growing: local history gives way first, then the oldest values.';

/** The tables of spool.db, within the size limit and whatever room the disk has. */
export class SpoolFile {
  readonly backlog: Backlog;
  readonly acknowledged: Acknowledged;
  readonly refused: Refused;
  readonly history: HistoryWriter;
  private readonly reserve: DiskReserve;

  constructor(
    readonly database: Database,
    stateDir: string,
    private readonly config: SpoolConfig,
    private readonly log: Logger,
  ) {
    this.backlog = new Backlog(database);
    this.acknowledged = new Acknowledged(database);
    this.refused = new Refused(database);
    this.history = new HistoryWriter(database, config.historySize);
    this.reserve = new DiskReserve(database, stateDir);
    if (this.reserve.isDiskFull) log.error(DISK_FULL);
  }

  /** One transaction, which adds about so many bytes. On a full disk, older data makes room and the change runs again. */
  write<T>(change: () => T, addedBytes = 0): T {
    if (this.reserve.recover()) this.log.info('The disk has room again.');
    for (;;) {
      try {
        return this.database.transaction(change);
      } catch (error) {
        this.history.forgetIds();
        if (!isOutOfSpace(error) || !this.makeRoom(2 * addedBytes + SLACK_BYTES)) throw error;
      }
    }
  }

  /** Like `write`, but nothing is given up for it. False if it did not fit. */
  writeIfRoom(change: () => void): boolean {
    try {
      this.database.transaction(change);
      return true;
    } catch (error) {
      if (isOutOfSpace(error)) return false;
      throw error;
    }
  }

  /** Like `write`, and waits for the disk, so that the change survives a power cut too. */
  writeDurably(change: () => void, addedBytes: number): void {
    this.database.exec('PRAGMA synchronous = FULL');
    try {
      this.write(change, addedBytes);
    } finally {
      this.database.exec('PRAGMA synchronous = NORMAL');
    }
  }

  /** Within a transaction: gives up the least valuable data until the size limit holds. */
  trim(): void {
    const isOver = (totals: Totals): boolean => usedBytes(totals) + totals.sent.bytes > this.config.maxSize;
    while (isOver(this.totals()) && this.dropSome());
  }

  totals(): Totals {
    return readTotals(this.database);
  }

  status(): SpoolStatus {
    const totals = this.totals();
    const share = this.reserve.isDiskFull ? 1 : Math.min(1, usedBytes(totals) / this.config.maxSize);
    return {
      depth: totals.waiting.count + totals.held.count,
      usedPercent: Math.round(share * 1000) / 10,
      dropped: totals.dropped.count,
      setAside: totals.everSetAside.count,
    };
  }

  readMeta(key: string): string | undefined {
    return this.database.value<string>(`SELECT ${textOf('value')} FROM meta WHERE key = ?`, key);
  }

  writeMeta(key: string, value: string): void {
    if (value !== this.readMeta(key)) this.database.run('INSERT OR REPLACE INTO meta VALUES (?, ?)', key, value);
  }

  /** False when giving up more data would not help. */
  private makeRoom(wantedBytes: number): boolean {
    if (!this.reserve.isDiskFull) {
      this.log.error(DISK_FULL);
      this.reserve.spend();
      return true;
    }
    let hasFreed = false;
    while (this.reusableBytes() < wantedBytes) {
      if (!this.database.transaction(() => this.history.shrink() || this.dropSome())) break;
      hasFreed = true;
    }
    return hasFreed;
  }

  private reusableBytes(): number {
    return this.database.value('SELECT freelist_count * page_size FROM pragma_freelist_count, pragma_page_size') ?? 0;
  }

  private dropSome(): boolean {
    if (this.acknowledged.removeOldest() > 0) return true;
    const dropped =
      this.refused.removeOldest('aside', 50) || this.refused.removeOldest('held', 50) || this.backlog.removeOldest();
    addToCounter(this.database, 'dropped', dropped);
    return dropped > 0;
  }
}
