import { randomBytes } from 'node:crypto';
import type { Address } from '../config-fields/fields';
import type { Router } from './router';
import { formatAddress, isServerDown } from './trapper';
import type { Item } from './trapper-value';

type Restart = 'certain' | 'possible';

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
  private restart?: Restart;

  constructor(
    private readonly router: Router,
    saved = '[]',
  ) {
    try {
      for (const [name, mark] of JSON.parse(saved) as [string, Mark][]) {
        const address = router.find(name);
        if (address && mark.lastId !== null) this.marks.set(address, mark);
        else this.restart = 'possible';
      }
    } catch {
      this.restart = 'possible';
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

  noteFailure(error: unknown): void {
    if (this.needsPolling) this.restart = isServerDown(error) ? 'certain' : (this.restart ?? 'possible');
  }

  /** Whether acknowledged values may have been lost. It throws while the trapper is unreachable. */
  async check(): Promise<Restart | undefined> {
    for (const [address, mark] of this.marks) {
      this.restart ??= await this.router.unlessProxyDown(address, () => this.findRestart(address, mark), 'possible');
    }
    return this.restart;
  }

  /** Once the values are on their way again, there is nothing left to watch. */
  clear(): void {
    this.marks.clear();
    this.restart = undefined;
  }

  private async findRestart(address: Address, mark: Mark): Promise<Restart | undefined> {
    // A proxy shows that it is cut off only for a host of its own, so a mark whose host has left is worth nothing.
    if (mark.lastId === null)
      return (await this.router.ownerOf(mark.item.host, address)) === address ? undefined : 'possible';
    // The same server takes only the new id, and a restarted one both. After a lost reply it takes neither.
    const accepted = await this.sendIds(address, mark, [mark.lastId, mark.lastId + 1]);
    if (accepted !== 1) return accepted === 2 ? 'certain' : 'possible';
    mark.lastId++;
    return undefined;
  }

  private async sendIds(address: Address, { item, session }: Mark, ids: number[]): Promise<number> {
    const rows = ids.map((id) => ({ ...item, id }));
    return (await this.router.send(address, rows, session)).accepted;
  }
}
