import { setTimeout as sleep } from 'node:timers/promises';
import type { Address } from '../config-fields/fields';
import type { Router } from './router';
import type { Item } from './trapper-value';

const LOOK_EVERY_MS = 3000;
/** For a member that is only asked its view. Sending waits meanwhile, so the full timeout would be too long. */
const PATIENCE_MS = 4000;

interface Acknowledgement {
  address: Address;
  /** On the monotonic clock. */
  at: number;
  /** Whether that member was seen to have the host long afterwards. */
  hasStayed: boolean;
}

/** The server moves all of a lost member's hosts at once, so one of them stands for all. */
interface Witness {
  host: string;
  /** The other members that have said that this one has the host. */
  confirmedBy: Set<Address>;
}

/**
 * Tells whether a host has left the proxy-group member that acknowledged its values. The server discards whatever that
 * member had not passed on by then. A member that is cut off from the server does not learn of the move, and goes on
 * acknowledging. It answers `reset` once in each failover period, or never if its connections still open, as through a
 * tunnel. So the other members are asked too.
 */
export class MoveWatch {
  /** Whether two members claim one host, and nothing shows which of them is cut off. */
  isDisputed = false;
  private readonly witnesses = new Map<Address, Witness>();
  /** Members that lost their hosts, and whose word counts for nothing until they have learnt of it. */
  private readonly outdated = new Set<Address>();
  private readonly latest = new Map<string, Acknowledgement>();
  /** When values were last acknowledged by who knows which member: by an earlier run, or before the group showed. */
  private untrackedAt?: number;
  private nextLookAt = 0;

  constructor(
    private readonly router: Router,
    /** Long enough for a member to learn of a move, and shorter than values are kept. */
    private readonly settleMs: number,
  ) {}

  private get hasUntracked(): boolean {
    return this.untrackedAt !== undefined;
  }

  noteUntracked(at: number): void {
    this.untrackedAt = at;
  }

  noteAcknowledged(address: Address, items: Item[], at: number): void {
    if (!this.router.isProxyGroup) return this.noteUntracked(at);
    for (const { host } of items) this.latest.set(host, { address, at, hasStayed: false });
    if (items.length > 0 && !this.witnesses.has(address))
      this.witnesses.set(address, { host: items[0].host, confirmedBy: new Set() });
  }

  /** The values acknowledged up to then are no longer kept. */
  forgetUpTo(time: number): void {
    for (const [host, { at }] of this.latest) if (at <= time) this.latest.delete(host);
    if ((this.untrackedAt ?? 0) <= time) this.untrackedAt = undefined;
  }

  /** For the hosts that values are about to go to. Only those with a new route cost a request. */
  async hasAnyMoved(items: Item[]): Promise<boolean> {
    if (!this.router.isProxyGroup) return false;
    if (this.hasUntracked) return true;
    for (const { host } of items) {
      const known = this.latest.get(host);
      if (known && known.address !== this.router.addressOf(host) && (await this.hasLeft(host, known))) return true;
    }
    return false;
  }

  /** For the moves that no refusal would show: from a member that is cut off, and of a host that has nothing to send. */
  async findsMove(): Promise<boolean> {
    const startedAt = performance.now();
    if (!this.router.isProxyGroup || startedAt < this.nextLookAt) return false;
    const hasMoved = this.hasUntracked || (await this.hasLostMember()) || (await this.hasQuietHostLeft(startedAt));
    // Looking takes at most a fifth of the sender's time.
    const lookedMs = performance.now() - startedAt;
    this.nextLookAt = hasMoved ? 0 : performance.now() + Math.max(LOOK_EVERY_MS, 4 * lookedMs);
    return hasMoved;
  }

  private async hasLostMember(): Promise<boolean> {
    const { router, outdated } = this;
    const unreachable = new Set<Address>();
    let isDisputed = false;
    for (const [member, { host, confirmedBy }] of this.witnesses) {
      for (const other of router.members.filter((address) => address !== member && !unreachable.has(address))) {
        const answer = router.ownerOf(host, other).catch(() => undefined);
        const owner = await Promise.race([answer, sleep(PATIENCE_MS, undefined, { ref: false })]);
        if (!owner) unreachable.add(other);
        else if (owner === member) {
          confirmedBy.add(other);
          outdated.delete(other);
        } else if (confirmedBy.has(other) || (router.resets.has(member) && !outdated.has(other))) {
          // Only a member that hears from the server changes its mind.
          this.witnesses.delete(member);
          outdated.add(member);
          router.abandon(member);
          return true;
        } else isDisputed ||= !outdated.has(other);
      }
    }
    this.isDisputed = isDisputed;
    return false;
  }

  private async hasQuietHostLeft(now: number): Promise<boolean> {
    for (const [host, known] of this.latest) {
      if (known.hasStayed || now - known.at < this.settleMs) continue;
      if (await this.hasLeft(host, known)) return true;
      known.hasStayed = true;
    }
    return false;
  }

  /** Without an answer it counts as moved: a resend does no harm. */
  private async hasLeft(host: string, { address }: Acknowledgement): Promise<boolean> {
    const asked = this.router.addressOf(host);
    const owner = await this.router.unlessProxyDown(asked, () => this.router.ownerOf(host, asked), undefined);
    if (owner) this.router.route(host, owner);
    return owner !== address;
  }
}
