import { MINUTE_MS } from '@remora/core/durations';
import type { Address } from '../config-fields/fields';
import type { Logger } from '../log';
import { MoveWatch } from '../zabbix/move-watch';
import { RestartWatch } from '../zabbix/restart-watch';
import type { Router } from '../zabbix/router';
import type { Item } from '../zabbix/trapper-value';
import type { SpoolFile } from './spool-file';

const MARKS = 'restartMarks';
/** No server restarts faster, so a check this recent still stands. */
const FRESH_MS = 250;
const IDLE_CHECK_MS = 5000;
/** Without a limit, a link that fails more often than the window lasts would carry the same values for ever. */
const MAX_SENDS_ON_SUSPICION = 3;
/** A member gives no sign of being cut off for a whole failover period, which Zabbix allows to be 15 minutes. */
const PROXY_GROUP_WINDOW_MS = 20 * MINUTE_MS;
const RESTARTED = 'Zabbix may have restarted. Sending its latest values again.';
const IN_DOUBT = 'A proxy of the group is cut off from the Zabbix server. Values are kept for resending meanwhile.';
const MOVED = 'Hosts may have moved to another proxy. Sending their latest values again.';

/** The acknowledged blocks up to `position` were taken by that time, on the monotonic clock. */
interface Kept {
  position: number;
  at: number;
}

/** Keeps acknowledged values until Zabbix has had time to write them, and sends them again if it may have lost them. */
export class ResendWindow {
  private readonly restarts: RestartWatch;
  private readonly moves: MoveWatch;
  /** What an earlier run of the agent sent counts as sent now. */
  private acknowledgements: Kept[] = [];
  private checkedAt = -Infinity;
  private wasInDoubt = false;

  constructor(
    private readonly file: SpoolFile,
    private readonly router: Router,
    private readonly configuredMs: number,
    private readonly log: Logger,
  ) {
    this.restarts = new RestartWatch(router, file.readMeta(MARKS));
    this.moves = new MoveWatch(router, PROXY_GROUP_WINDOW_MS / 2);
    if (file.totals().sent.count > 0) this.moves.noteUntracked(this.noteKept());
  }

  private get windowMs(): number {
    return Math.max(this.configuredMs, this.router.isProxyGroup ? PROXY_GROUP_WINDOW_MS : 0);
  }

  cover(address: Address, item: Item): Promise<boolean> {
    return this.restarts.cover(address, item);
  }

  /** Within the transaction that records the acknowledgement. */
  saveMarks(): void {
    this.file.writeMeta(MARKS, this.restarts.save());
  }

  /** After that transaction, with what each address took. */
  noteAcknowledged(taken: [Address, Item[]][]): void {
    const at = this.noteKept();
    for (const [address, items] of taken) this.moves.noteAcknowledged(address, items, at);
  }

  noteFailure(error: unknown): void {
    this.restarts.noteFailure(error);
    this.checkedAt = -Infinity;
  }

  /** For an idle sender; Infinity when nothing is unconfirmed. */
  msUntilCheck(): number {
    const latest = this.acknowledgements.at(-1);
    if (!latest) return Infinity;
    // Values are most at risk in the seconds after they were acknowledged.
    const isAtRisk = this.restarts.needsPolling && this.checkedAt - latest.at < IDLE_CHECK_MS;
    return this.checkedAt + (isAtRisk ? FRESH_MS : Math.min(IDLE_CHECK_MS, this.windowMs / 2)) - performance.now();
  }

  /** Comes before every send, so that whatever was lost goes out ahead of newer values. */
  async check(): Promise<void> {
    const startedAt = performance.now();
    if (startedAt - this.checkedAt < FRESH_MS) return;
    const restart = await this.restarts.check();
    if (restart) this.takeBack(RESTARTED, restart === 'certain' ? Infinity : MAX_SENDS_ON_SUSPICION);
    if (await this.moves.findsMove()) this.takeBack(MOVED);
    const confirmed = this.lastConfirmed(startedAt - this.windowMs);
    this.file.write(() => {
      if (confirmed) this.file.acknowledged.forgetUpTo(confirmed.position);
      this.saveMarks();
    });
    if (confirmed) this.forgetUpTo(confirmed.at);
    this.checkedAt = performance.now();
  }

  /** True if one of these items' hosts has moved, and older values are now at the front of the backlog. */
  async takesBackFor(items: Item[]): Promise<boolean> {
    const hasMoved = await this.moves.hasAnyMoved(items);
    if (hasMoved) this.takeBack(MOVED);
    return hasMoved;
  }

  /** Returns the time that it noted. */
  private noteKept(): number {
    const at = performance.now();
    this.acknowledgements.push({ position: this.file.acknowledged.lastPosition(), at });
    return at;
  }

  private forgetUpTo(time: number): void {
    this.acknowledgements = this.acknowledgements.filter(({ at }) => at > time);
    this.moves.forgetUpTo(time);
  }

  /** The latest acknowledgement from before the window, unless a member of the proxy group may be cut off. */
  private lastConfirmed(windowStart: number): Kept | undefined {
    const { resets } = this.router;
    // One that has not answered `reset` for a whole window is back with its server.
    for (const [member, at] of resets) if (at < windowStart) resets.delete(member);
    const oldEnough = this.acknowledgements.findLast(({ at }) => at <= windowStart);
    const isInDoubt = resets.size > 0 || (this.moves.isDisputed && oldEnough !== undefined);
    if (isInDoubt && !this.wasInDoubt) this.log.warn(IN_DOUBT);
    this.wasInDoubt = isInDoubt;
    return isInDoubt ? undefined : oldEnough;
  }

  /** Values that were sent `maxSends` times stay kept, for a loss that is certain. */
  private takeBack(reason: string, maxSends = Infinity): void {
    const { acknowledged, backlog } = this.file;
    const moveOne = (): number => {
      const block = acknowledged.takeNewest(maxSends);
      if (block) backlog.prepend([block]);
      return block?.count ?? 0;
    };
    let values = 0;
    for (let count; (count = this.file.write(moveOne)) > 0;) values += count;
    this.restarts.clear();
    if (acknowledged.lastPosition() === 0) this.forgetUpTo(Infinity);
    if (values > 0) this.log.warn({ values }, reason);
  }
}
