import type { Address } from '../config-fields/fields';
import type { Logger } from '../log';
import { RestartWatch } from '../zabbix/restart-watch';
import type { Router } from '../zabbix/router';
import type { Item } from '../zabbix/trapper-value';
import type { Store } from './store';

const MARKS = 'restartMarks';
/** No server restarts faster, so a check this recent still stands. */
const FRESH_MS = 250;
const IDLE_CHECK_MS = 5000;
/** Without a limit, a link that fails more often than the window lasts would carry the same values for ever. */
const MAX_SENDS_ON_SUSPICION = 3;

/** Keeps acknowledged values until the same run of the server has had time to write them, or else sends them again. */
export class ResendWindow {
  private readonly watch: RestartWatch;
  /** On the monotonic clock. What an earlier run of the agent sent counts as sent now. */
  private acknowledgements: { position: number; at: number }[] = [];
  private checkedAt = -Infinity;

  constructor(
    private readonly store: Store,
    router: Router,
    private readonly windowMs: number,
    private readonly log: Logger,
  ) {
    this.watch = new RestartWatch(router, store.readMeta(MARKS));
    if (store.totals().sent.count > 0) this.noteAcknowledged();
  }

  cover(address: Address, item: Item): Promise<boolean> {
    return this.watch.cover(address, item);
  }

  /** Within the transaction that records the acknowledgement. */
  saveMarks(): void {
    this.store.writeMeta(MARKS, this.watch.save());
  }

  noteAcknowledged(): void {
    this.acknowledgements.push({ position: this.store.queue.lastSent(), at: performance.now() });
  }

  noteFailure(error: unknown): void {
    this.watch.noteFailure(error);
    this.checkedAt = -Infinity;
  }

  /** For an idle sender; Infinity when nothing is unconfirmed. */
  msUntilCheck(): number {
    const latest = this.acknowledgements.at(-1);
    if (!latest) return Infinity;
    // Values are most at risk in the seconds after they were acknowledged.
    const isAtRisk = this.watch.needsPolling && this.checkedAt - latest.at < IDLE_CHECK_MS;
    return this.checkedAt + (isAtRisk ? FRESH_MS : Math.min(IDLE_CHECK_MS, this.windowMs / 2)) - performance.now();
  }

  /** Comes before every send, so that whatever a restart lost goes out ahead of newer values. */
  async check(): Promise<void> {
    const startedAt = performance.now();
    if (startedAt - this.checkedAt < FRESH_MS) return;
    await this.watch.check((isCertain) => this.takeBack(isCertain));
    const confirmed = this.acknowledgements.findLast(({ at }) => startedAt - at >= this.windowMs);
    this.store.write(() => {
      if (confirmed) this.store.queue.forgetSent(confirmed.position);
      this.saveMarks();
    });
    this.acknowledgements = this.acknowledgements.filter(({ at }) => startedAt - at < this.windowMs);
    this.checkedAt = performance.now();
  }

  private takeBack(isCertain: boolean): void {
    if (!isCertain) this.store.write(() => this.store.queue.forgetSentOften(MAX_SENDS_ON_SUSPICION));
    const values = this.store.totals().sent.count;
    while (this.store.write(() => this.store.queue.takeBackOne()));
    this.acknowledgements = [];
    if (values > 0) this.log.warn({ values }, 'Zabbix may have restarted. Sending its latest values again.');
  }
}
