import type { SpoolStatus } from '@remora/core/report/station-status';
import type { ItemValue } from '../zabbix/item-value';

/** Changes to the agent's saved state, by key; null deletes the key. */
export type StateChanges = Iterable<[key: string, value: string | Uint8Array | null]>;

/** The agent's durable side: what goes in reaches Zabbix and the local history, whatever happens in between. */
export interface Spool {
  /** Stores values and state in one transaction, so that a restart neither repeats nor skips a packet. */
  commit(values: ItemValue[], state?: StateChanges): void;
  /** Waits until all that was committed would survive a power cut. False if the disk refuses. */
  sync(): boolean;
  /** Saved state whose keys start with the prefix, in key order. */
  readState(prefix: string): Iterable<[key: string, value: string | Uint8Array]>;
  status(): SpoolStatus;
  /** Resolves when what was committed until now has been sent, however much follows. Held values do not count. */
  drained(): Promise<void>;
  close(): Promise<void>;
}
