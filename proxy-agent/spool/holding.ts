import type { Logger } from '../log';
import { findRefused } from '../zabbix/find-refused';
import { ItemSet } from '../zabbix/item-set';
import type { Router } from '../zabbix/router';
import type { Item } from '../zabbix/trapper-value';
import { toBlocks } from './blocks';
import type { SpoolFile } from './spool-file';

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 15_000;
/** Zabbix 6.0 refuses a new host for up to a minute, which is no cause for a warning. */
const WARN_AFTER_MS = 90_000;
const ITEMS_PER_TRANSACTION = 100;
const ITEMS_LOGGED = 20;

const nameOf = ({ host, key }: Item): string => `${host}\n${key}`;

/** Knows which items Zabbix takes. Values of the others are held, and released in order or set aside. */
export class Holding {
  private readonly accepted = new ItemSet();
  private held: ItemSet;
  /** Counts only time when Zabbix was answering, so that an outage sets nothing aside. */
  private refusedMs = new Map<string, number>();
  private retryMs = FIRST_RETRY_MS;
  private lastRetryAt = performance.now();
  /** Retries take at most a fifth of the sender's time, however many items are held. */
  private restMs = 0;

  constructor(
    private readonly file: SpoolFile,
    private readonly router: Router,
    private readonly setAsideAfterMs: number,
    private readonly log: Logger,
  ) {
    this.held = new ItemSet(file.refused.heldItems());
  }

  isHeld(item: Item): boolean {
    return this.held.has(item);
  }

  /** Asks about new items before sending to them. Were Zabbix to learn of one mid-request, order would be lost. */
  async vet(items: Item[]): Promise<void> {
    const unknown = items.filter((item) => !this.accepted.has(item) && !this.held.has(item));
    if (unknown.length === 0) return;
    const refused = await findRefused(this.router, unknown);
    for (const item of unknown) this.accepted.add(item);
    for (const item of refused) this.hold(item);
  }

  hold(item: Item): void {
    if (this.held.isEmpty) this.lastRetryAt = performance.now();
    this.accepted.delete(item);
    this.held.add(item);
    this.retryMs = FIRST_RETRY_MS;
  }

  /** Zabbix gives no reason, but what else it takes narrows it down. */
  likelyCause({ host }: Item): string {
    if (this.accepted.hasHost(host)) return 'the item is missing, disabled, not a trapper or closed to this sender';
    if (!this.accepted.isEmpty) return 'the host is missing, disabled, on another proxy or set to other encryption';
    return 'Zabbix takes no host at all: not provisioned, the wrong server or proxy, or other encryption';
  }

  /** Infinity when nothing is held. `remora spool retry` adds held values from outside. */
  msUntilRetry(): number {
    if (this.held.isEmpty && this.file.totals().held.count === 0) return Infinity;
    return this.lastRetryAt + this.pauseMs() - performance.now();
  }

  async retry(): Promise<void> {
    const startedAt = performance.now();
    const items = this.file.refused.heldItems();
    const refused = new ItemSet(await findRefused(this.router, items));
    this.held = new ItemSet(items);
    this.release(items.filter((item) => !refused.has(item)));
    this.age([...refused], Math.min(startedAt - this.lastRetryAt, this.pauseMs()));
    this.lastRetryAt = performance.now();
    this.restMs = 4 * (this.lastRetryAt - startedAt);
    this.retryMs = Math.min(LONGEST_RETRY_MS, this.retryMs * 1.5);
  }

  private pauseMs(): number {
    return Math.max(this.restMs, Math.min(this.retryMs, this.setAsideAfterMs / 2));
  }

  private release(items: Item[]): void {
    const { backlog, refused } = this.file;
    for (let start = 0; start < items.length; start += ITEMS_PER_TRANSACTION) {
      const some = items.slice(start, start + ITEMS_PER_TRANSACTION);
      this.file.write(() => {
        const values = some.flatMap((item) => refused.takeHeld(item));
        backlog.prepend(toBlocks(values.sort((a, b) => a.clock - b.clock || a.ns - b.ns)));
      });
      for (const item of some) {
        this.held.delete(item);
        this.accepted.add(item);
      }
    }
    if (items.length > 0) this.log.info({ items: items.length }, 'Zabbix now takes items whose values were held.');
  }

  private age(items: Item[], elapsedMs: number): void {
    const before = this.refusedMs;
    const refusedMs = (item: Item): number => (before.get(nameOf(item)) ?? 0) + elapsedMs;
    const passes = (limitMs: number): Item[] =>
      items.filter((item) => refusedMs(item) >= limitMs && refusedMs(item) - elapsedMs < limitMs);

    this.report('warn', passes(WARN_AFTER_MS), 'Zabbix refuses an item. Its values are held and retried.');
    const expired = passes(this.setAsideAfterMs);
    if (expired.length > 0) {
      this.file.write(() => expired.forEach((item) => this.file.refused.setAside(item, this.likelyCause(item))));
    }
    this.report('error', expired, 'Zabbix kept refusing an item. Its values are set aside; see "remora spool list".');
    for (const item of expired) this.held.delete(item);
    this.refusedMs = new Map([...this.held].map((item) => [nameOf(item), refusedMs(item)]));
  }

  private report(level: 'warn' | 'error', items: Item[], message: string): void {
    for (const item of items.slice(0, ITEMS_LOGGED)) {
      this.log[level]({ ...item, likelyCause: this.likelyCause(item) }, message);
    }
    if (items.length > ITEMS_LOGGED) this.log[level](`The same goes for ${items.length - ITEMS_LOGGED} more items.`);
  }
}
