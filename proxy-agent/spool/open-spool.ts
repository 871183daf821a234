import type { SpoolStatus } from '@remora/core/report/station-status';
import { messageOf, UserError } from '@remora/core/user-error';
import type { SpoolConfig } from '../config/spool';
import type { ZabbixConfig } from '../config/zabbix';
import type { Logger } from '../log';
import type { ItemValue } from '../zabbix/item-value';
import { isCorruption, isOutOfSpace, spoolPath, syncLog, type Database } from './database';
import { releaseReserve } from './disk-reserve';
import { lockStateDir } from './lock';
import { openChecked } from './open-checked';
import type { Spool, StateChanges } from './spool';
import { toBlocks } from './blocks';
import { replaceCorrupt } from './replace-corrupt';
import { Sender } from './sender';
import { readState, writeState, type StateEntry } from './state';
import { SpoolFile } from './spool-file';
import { addToCounter } from './totals';
import { Unwritten } from './unwritten';

export interface SpoolSettings {
  stateDir: string;
  spool: SpoolConfig;
  /** Without it, values go to the local history only. */
  zabbix?: ZabbixConfig;
}

const CLOSING_GRACE_MS = 3000;
const REPEAT_ERROR_MS = 60_000;

/** Claims the state folder, opens its spool and starts sending. */
export function openSpool(config: SpoolSettings, log: Logger): Spool {
  const unlock = lockStateDir(config.stateDir);
  try {
    return new DiskSpool(config, log, unlock);
  } catch (error) {
    unlock();
    if (error instanceof UserError) throw error;
    throw new UserError(`Cannot open the spool ${spoolPath(config.stateDir)}: ${messageOf(error)}`);
  }
}

function openDatabase(stateDir: string, log: Logger): Database {
  const path = spoolPath(stateDir);
  try {
    return openChecked(path);
  } catch (error) {
    if (!isCorruption(error) && !isOutOfSpace(error)) throw error;
    releaseReserve(stateDir);
    return isCorruption(error) ? replaceCorrupt(path, error, log) : openChecked(path);
  }
}

class DiskSpool implements Spool {
  private file!: SpoolFile;
  private sender?: Sender;
  private readonly unwritten = new Unwritten();
  private stored: SpoolStatus;
  private readonly loggedAt = new Map<string, number>();
  private readonly awaitingDrain = new Set<{ position: number; resolve: () => void }>();
  private closing?: Promise<void>;

  constructor(
    private readonly config: SpoolSettings,
    private readonly log: Logger,
    private readonly unlock: () => void,
  ) {
    this.start(openDatabase(config.stateDir, log));
    this.stored = this.file.status();
  }

  commit(values: ItemValue[], state: StateChanges = []): void {
    this.unwritten.add(values, state);
    this.flush();
  }

  sync(): boolean {
    this.flush();
    return this.unwritten.isEmpty && this.guarded(() => syncLog(this.config.stateDir));
  }

  readState(prefix: string): Iterable<StateEntry> {
    const onDamaged = (key: string): void => this.log.error({ key }, 'A corrupt part of the saved state is left out.');
    return readState(this.file.database, prefix, onDamaged);
  }

  status(): SpoolStatus {
    this.guarded(() => this.refreshStatus());
    const { entries, dropped, isEmpty } = this.unwritten;
    if (isEmpty) return this.stored;
    const { depth, setAside } = this.stored;
    return { depth: depth + entries.length, usedPercent: 100, dropped: this.stored.dropped + dropped, setAside };
  }

  drained(): Promise<void> {
    if (!this.sender) return Promise.resolve();
    // Values that wait in memory have no position yet.
    let position = Infinity;
    if (this.unwritten.isEmpty) this.guarded(() => (position = this.file.backlog.end()));
    return new Promise((resolve) => this.awaitingDrain.add({ position, resolve }));
  }

  close(): Promise<void> {
    return (this.closing ??= this.finish());
  }

  private async finish(): Promise<void> {
    this.flush();
    const lost = this.unwritten.entries.length;
    if (lost > 0) this.log.error({ lost }, 'Values that could not be written to the spool are lost.');
    await this.sender?.finish(CLOSING_GRACE_MS);
    this.file.database.close();
    this.unlock();
  }

  private start(database: Database): void {
    const { stateDir, spool, zabbix } = this.config;
    this.file = new SpoolFile(database, stateDir, spool, this.log);
    const onCorruption = (error: unknown): void => void this.guarded(() => this.replaceFile(error));
    const onProgress = (): void => this.tellDrained();
    this.sender = zabbix && new Sender(this.file, { zabbix, spool }, this.log, { onCorruption, onProgress });
  }

  private tellDrained(): void {
    if (!this.unwritten.isEmpty) return;
    for (const waiting of this.awaitingDrain) {
      if (this.file.backlog.hasAnyUpTo(waiting.position)) continue;
      this.awaitingDrain.delete(waiting);
      waiting.resolve();
    }
  }

  private replaceFile(reason: unknown): void {
    this.sender?.abort();
    this.file.database.close();
    releaseReserve(this.config.stateDir);
    this.start(replaceCorrupt(spoolPath(this.config.stateDir), reason, this.log));
  }

  private flush(): void {
    if (this.unwritten.isEmpty) return;
    if (this.guarded(() => this.write())) this.unwritten.clear();
    else this.unwritten.trim();
  }

  private write(): void {
    const { file, unwritten } = this;
    const { entries } = unwritten;
    const blocks = this.sender ? toBlocks(entries.flatMap(({ stamped }) => stamped ?? [])) : [];
    const flawed = entries.filter(({ flaw }) => flaw);
    const change = (): void => {
      writeState(file.database, unwritten.state);
      addToCounter(file.database, 'dropped', unwritten.dropped);
      if (entries.length === 0) return;
      file.backlog.append(blocks);
      for (const { source, flaw = '' } of flawed) file.refused.addUnsendable(source, flaw);
      file.trim();
      file.history.add(entries.flatMap(({ source, flaw }) => (flaw ? [] : source)));
    };
    // State alone changes every second, and waiting for the disk that often would stall polling.
    if (entries.length > 0) file.writeDurably(change, unwritten.valueBytes());
    else file.write(change, unwritten.state.size * 1000);
    if (blocks.length > 0) this.sender?.wake();
    for (const { source, flaw } of flawed) {
      this.complain('A value is set aside.', { host: source.host, key: source.key, likelyCause: flaw });
    }
  }

  private refreshStatus(): void {
    const before = this.stored.dropped;
    this.stored = this.file.status();
    const { dropped } = this.stored;
    if (dropped > before) this.complain('The spool had to give up values; the oldest go first.', { dropped });
  }

  /** Trouble with the disk never reaches the agent. False when the action failed. */
  private guarded(action: () => void, mayReplace = true): boolean {
    try {
      action();
      return true;
    } catch (error) {
      if (isCorruption(error) && mayReplace) {
        return this.guarded(() => this.replaceFile(error), false) && this.guarded(action, false);
      }
      this.complain('Cannot write to the spool. New values wait in memory.', { reason: messageOf(error) });
      return false;
    }
  }

  private complain(message: string, details: object): void {
    if (performance.now() - (this.loggedAt.get(message) ?? -Infinity) < REPEAT_ERROR_MS) return;
    this.loggedAt.set(message, performance.now());
    this.log.error(details, message);
  }
}
