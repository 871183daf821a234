import { deflateSync, inflateSync } from 'node:zlib';
import { inChunks, type TrapperValue } from '../zabbix/trapper-value';
import { CorruptSpool, type Database } from './database';

/** Values are stored in compressed blocks: a fifth of the space and of the writes, and a checksum for free. */
export interface Block {
  count: number;
  data: Uint8Array;
  /** How often Zabbix has acknowledged it. */
  sends: number;
}

export type BlockRow = [position: number, count: number, data: Uint8Array, sends: number];

export function toBlocks(values: Iterable<TrapperValue>, sends = 0): Block[] {
  return Array.from(inChunks(values), (chunk) => ({
    count: chunk.length,
    data: deflateSync(JSON.stringify(chunk), { level: 3 }),
    sends,
  }));
}

export function blockText(data: Uint8Array): string {
  try {
    return inflateSync(data).toString();
  } catch {
    throw new CorruptSpool('a block of values fails its checksum');
  }
}

/** Blocks in order of position. Changes need a transaction around them. */
export class BlockTable {
  constructor(
    protected readonly database: Database,
    private readonly table: 'waiting' | 'sent',
  ) {}

  append(blocks: Block[]): void {
    for (const { count, data, sends } of blocks) this.database.insertRows(this.table, [[null, count, data, sends]]);
  }

  /** Returns the count of values in the block removed, 0 when there is none. */
  removeOldest(): number {
    const oldest = `SELECT position, count FROM ${this.table} ORDER BY position LIMIT 1`;
    const [row] = this.database.all<[number, number]>(oldest);
    if (row) this.database.run(`DELETE FROM ${this.table} WHERE position = ?`, row[0]);
    return row?.[1] ?? 0;
  }
}
