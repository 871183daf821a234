import { setImmediate } from 'node:timers/promises';
import { messageOf } from '@remora/core/user-error';
import type { Address } from '../config-fields/fields';
import type { SpoolConfig } from '../config/spool';
import type { ZabbixConfig } from '../config/zabbix';
import type { Logger } from '../log';
import { deliver, type Refusals } from '../zabbix/deliver';
import { ItemSet } from '../zabbix/item-set';
import { Router } from '../zabbix/router';
import { LARGEST_BATCH_BYTES } from '../zabbix/spacing';
import { isServerDown } from '../zabbix/trapper';
import { sizeOf, type TrapperValue } from '../zabbix/trapper-value';
import { isCorruption } from './database';
import { Holding } from './holding';
import type { Batch } from './backlog';
import { ResendWindow } from './resend-window';
import type { SpoolFile } from './spool-file';

const SMALLEST_BATCH_BYTES = 32_000;
const LONGEST_PAUSE_MS = 5000;
const BAD_VALUE = 'Zabbix takes the item, but not this value';

interface SenderEvents {
  onCorruption(error: unknown): void;
  /** Told after each batch, and every few seconds while the backlog is empty. */
  onProgress(): void;
}

/** Drains the spool to Zabbix, oldest first and one request at a time, until it is stopped. */
export class Sender {
  private readonly halt = new AbortController();
  private readonly router: Router;
  private readonly holding: Holding;
  private readonly resendWindow: ResendWindow;
  private readonly finished: Promise<void>;
  /** Starts small after a failure, in case the link was too slow for the batch. */
  private batchBytes = LARGEST_BATCH_BYTES;
  private failures = 0;
  private isFinishing = false;
  private endPause?: () => void;

  constructor(
    private readonly file: SpoolFile,
    config: { zabbix: ZabbixConfig; spool: SpoolConfig },
    private readonly log: Logger,
    private readonly events: SenderEvents,
  ) {
    this.router = new Router(config.zabbix, this.halt.signal);
    this.holding = new Holding(file, this.router, config.spool.setAsideAfter, log);
    this.resendWindow = new ResendWindow(file, this.router, config.spool.resendWindow, log);
    this.finished = Promise.resolve().then(() => this.run());
  }

  /** There are new values. */
  wake(): void {
    if (this.failures === 0) this.endPause?.();
  }

  /** Sends what it can in the time given. The rest stays in the spool. */
  async finish(graceMs: number): Promise<void> {
    this.isFinishing = true;
    this.endPause?.();
    const deadline = setTimeout(() => this.abort(), graceMs);
    await this.finished;
    clearTimeout(deadline);
  }

  abort(): void {
    this.halt.abort();
    this.endPause?.();
  }

  private async run(): Promise<void> {
    while (!this.halt.signal.aborted) {
      try {
        await this.step();
        if (!this.halt.signal.aborted) this.events.onProgress();
        // A backlog of held values needs no network, and must not keep the radio waiting.
        await setImmediate();
        if (!this.file.backlog.isEmpty()) continue;
        if (this.isFinishing || this.halt.signal.aborted) return;
        await this.pause(Math.min(this.holding.msUntilRetry(), this.resendWindow.msUntilCheck()));
      } catch (error) {
        if (this.isFinishing || this.halt.signal.aborted) return;
        if (isCorruption(error)) return this.events.onCorruption(error);
        this.noteFailure(error);
        await this.pause(100 * 2 ** this.failures);
      }
    }
  }

  private async step(): Promise<void> {
    const isRetryDue = this.holding.msUntilRetry() <= 0;
    if (!isRetryDue && this.resendWindow.msUntilCheck() > 0 && this.file.backlog.isEmpty()) return;
    await this.resendWindow.check();
    // Values put back at the front are older than any held value of their item, so they must not be overtaken.
    if (isRetryDue && !this.file.backlog.hasPrepended()) await this.holding.retry();
    const batch = this.file.backlog.peek(this.batchBytes);
    if (batch) await this.send(batch);
    if (this.failures > 0) this.log.info({ depth: this.file.status().depth }, 'Zabbix is taking values again.');
    this.failures = 0;
  }

  private async send(batch: Batch): Promise<void> {
    await this.holding.vet(batch.values);
    const sendable = batch.values.filter((value) => !this.holding.isHeld(value));
    if (await this.resendWindow.takesBackFor(sendable)) return;
    const refusals: Refusals = { items: new ItemSet(), values: new Set() };
    const byAddress = this.router.split(sendable);
    for (const [address, values] of byAddress) {
      const send = async (): Promise<boolean> => {
        if (!(await this.resendWindow.cover(address, values[0]))) return false;
        await deliver(this.router, address, values, refusals);
        return true;
      };
      const wasSent = await this.router.unlessProxyDown(address, send, false);
      if (!wasSent) for (const value of values) refusals.items.add(value);
    }
    for (const item of refusals.items) this.holding.hold(item);
    this.record(batch, byAddress, refusals.values);
    this.batchBytes = Math.min(LARGEST_BATCH_BYTES, this.batchBytes * 2);
  }

  private record(batch: Batch, byAddress: Map<Address, TrapperValue[]>, badValues: Set<TrapperValue>): void {
    const { backlog, acknowledged, refused } = this.file;
    const held = batch.values.filter((value) => this.holding.isHeld(value) && !badValues.has(value));
    const isTaken = (value: TrapperValue): boolean => !this.holding.isHeld(value) && !badValues.has(value);
    const taken = batch.values.filter(isTaken);
    const remove = (): void => {
      backlog.remove(batch);
      for (const value of held) refused.add('held', value, this.holding.likelyCause(value));
      for (const value of badValues) refused.add('aside', value, BAD_VALUE);
      this.resendWindow.saveMarks();
    };
    const removeAndKeep = (): void => {
      // Removing first frees the pages that the copy needs.
      remove();
      acknowledged.add(batch, taken);
    };
    // On a full disk, a copy of what Zabbix took is not worth a value that still waits.
    if (!this.file.writeIfRoom(removeAndKeep))
      this.file.write(
        remove,
        held.reduce((sum, value) => sum + sizeOf(value), 0),
      );
    if (taken.length > 0)
      this.resendWindow.noteAcknowledged([...byAddress].map(([address, values]) => [address, values.filter(isTaken)]));
    for (const { host, key } of badValues) {
      this.log.error({ host, key, likelyCause: BAD_VALUE }, 'A value is set aside.');
    }
  }

  private noteFailure(error: unknown): void {
    this.resendWindow.noteFailure(error);
    if (!isServerDown(error)) this.batchBytes = SMALLEST_BATCH_BYTES;
    // The first failure, then about one every ten minutes.
    if (this.failures++ % 120 === 0) this.log.warn(`${messageOf(error)} Values wait in the spool.`);
  }

  private pause(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, Math.max(1, Math.min(LONGEST_PAUSE_MS, ms)));
      this.endPause = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
