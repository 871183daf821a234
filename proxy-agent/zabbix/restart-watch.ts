import { randomBytes } from 'node:crypto';
import type { Address } from '../config/fields';
import type { Router } from './router';
import { formatAddress } from './trapper';
import type { Item } from './trapper-value';

interface Mark {
  item: Item;
  session: string;
  /** The last row id that the server remembers for the session; null where it keeps no sessions. */
  lastId: number | null;
}

/**
 * Tells whether the servers that acknowledged values have run ever since. Zabbix acknowledges before it writes, so
 * one that died may have lost them.
 *
 * Zabbix 6 remembers, in memory only, the last row id of each session, and refuses an id that is not above it. A mark
 * made of valueless rows therefore shows any restart, however quick. Zabbix 7 keeps no sessions for senders: there
 * any failed connection, or time when the agent was not looking, counts as a restart.
 */
export class RestartWatch {
  private readonly marks = new Map<Address, Mark>();
  private isInDoubt = false;

  constructor(
    private readonly router: Router,
    saved = '[]',
  ) {
    try {
      for (const [name, mark] of JSON.parse(saved) as [string, Mark][]) {
        const address = router.findConfigured(name);
        if (address && mark.lastId !== null) this.marks.set(address, mark);
        else this.isInDoubt = true;
      }
    } catch {
      this.isInDoubt = true;
    }
  }

  save(): string {
    return JSON.stringify([...this.marks].map(([address, mark]) => [formatAddress(address), mark]));
  }

  /** True when a restart would show only by a check that fails while the server is down. */
  get needsPolling(): boolean {
    return [...this.marks.values()].some(({ lastId }) => lastId === null);
  }

  /** Starts watching an address before values go to it. False when it does not take the item. */
  async cover(address: Address, { host, key }: Item): Promise<boolean> {
    if (this.marks.has(address)) return true;
    const mark: Mark = { item: { host, key }, session: randomBytes(16).toString('hex'), lastId: null };
    const accepted = await this.sendIds(address, mark, [1, 1]);
    if (accepted > 0) this.marks.set(address, { ...mark, lastId: accepted === 1 ? 1 : null });
    return accepted > 0;
  }

  noteFailure(): void {
    if (this.needsPolling) this.isInDoubt = true;
  }

  /** Calls `resend` if acknowledged values may have been lost. It throws while the trapper is unreachable. */
  async check(resend: () => void): Promise<void> {
    for (const [address, mark] of this.marks) {
      if (this.isInDoubt) break;
      const isIntact = await this.router.unlessProxyDown(address, () => this.isIntact(address, mark), false);
      if (!isIntact) this.isInDoubt = true;
    }
    if (!this.isInDoubt) return;
    resend();
    this.marks.clear();
    this.isInDoubt = false;
  }

  private async isIntact(address: Address, mark: Mark): Promise<boolean> {
    if (mark.lastId === null) return this.router.send(address, [mark.item]).then(() => true);
    // The same server takes only the new id, and a restarted one both. After a lost reply it takes neither.
    const accepted = await this.sendIds(address, mark, [mark.lastId, mark.lastId + 1]);
    if (accepted === 1) mark.lastId++;
    return accepted === 1;
  }

  private async sendIds(address: Address, { item, session }: Mark, ids: number[]): Promise<number> {
    const rows = ids.map((id) => ({ ...item, id }));
    return (await this.router.send(address, rows, session)).accepted;
  }
}
