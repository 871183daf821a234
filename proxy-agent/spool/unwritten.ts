import type { ItemValue } from '../zabbix/item-value';
import { flawOf, Stamper, type TrapperValue } from '../zabbix/trapper-value';
import type { StateChanges } from './spool';

const MAX_BYTES = 16_000_000;

export interface Entry {
  source: ItemValue;
  /** A value has either its form for Zabbix or a flaw. */
  stamped?: TrapperValue;
  flaw?: string;
}

const bytesOf = ({ source }: Entry): number => String(source.value).length + 200;

/** What was committed and is not on disk yet. It outlives a commit only while the disk takes no writes at all. */
export class Unwritten {
  entries: Entry[] = [];
  state = new Map<string, string | Uint8Array | null>();
  dropped = 0;
  private readonly stamper = new Stamper();

  get isEmpty(): boolean {
    return this.entries.length === 0 && this.state.size === 0 && this.dropped === 0;
  }

  add(values: ItemValue[], state: StateChanges): void {
    for (const source of values) {
      const flaw = flawOf(source);
      this.entries.push(flaw ? { source, flaw } : { source, stamped: this.stamper.stamp(source) });
    }
    for (const [key, value] of state) this.state.set(key, value);
  }

  valueBytes(): number {
    return this.entries.reduce((bytes, entry) => bytes + bytesOf(entry), 0);
  }

  /** Gives up the oldest values beyond the limit. */
  trim(): void {
    let count = 0;
    for (let bytes = this.valueBytes(); bytes > MAX_BYTES; count++) bytes -= bytesOf(this.entries[count]);
    this.entries.splice(0, count);
    this.dropped += count;
  }

  clear(): void {
    this.entries = [];
    this.state = new Map();
    this.dropped = 0;
  }
}
