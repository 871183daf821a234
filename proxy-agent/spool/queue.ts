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

export interface Batch {
  values: TrapperValue[];
  blocks: Block[];
  first: number;
  last: number;
}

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

type Table = 'waiting' | 'sent';
type BlockRow = [position: number, count: number, data: Uint8Array, sends: number];

/** Values waiting for Zabbix, oldest first, and those it acknowledged lately. Changes need a transaction around them. */
export class Queue {
  constructor(private readonly database: Database) {}

  append(blocks: Block[], table: Table = 'waiting'): void {
    for (const { count, data, sends } of blocks) this.database.insertRows(table, [[null, count, data, sends]]);
  }

  prepend(blocks: Block[]): void {
    let position = Math.min(0, this.front() ?? 0) - blocks.length;
    for (const { count, data, sends } of blocks)
      this.database.insertRows('waiting', [[position++, count, data, sends]]);
  }

  isEmpty(): boolean {
    return this.front() === undefined;
  }

  /** Blocks put back at the front have negative positions. */
  hasPrepended(): boolean {
    return (this.front() ?? 0) < 0;
  }

  /** The oldest whole blocks, until they pass the size as text. */
  peek(textBytes: number): Batch | undefined {
    const select = 'SELECT * FROM waiting WHERE position > ? ORDER BY position LIMIT 1';
    let batch: Batch | undefined;
    for (let bytes = 0; bytes < textBytes;) {
      const [row] = this.database.allWithBytes<BlockRow>(select, batch?.last ?? Number.MIN_SAFE_INTEGER);
      if (!row) break;
      const [position, count, data, sends] = row;
      const text = blockText(data);
      batch ??= { values: [], blocks: [], first: position, last: position };
      batch.values.push(...(JSON.parse(text) as TrapperValue[]));
      batch.blocks.push({ count, data, sends });
      batch.last = position;
      bytes += text.length;
    }
    return batch;
  }

  /** Takes the batch off the queue, and keeps the part that Zabbix acknowledged. */
  settle({ values, blocks, first, last }: Batch, acknowledged: TrapperValue[]): void {
    // Deleting first frees the pages that the copy needs, so a full disk can drain.
    this.database.run('DELETE FROM waiting WHERE position BETWEEN ? AND ?', first, last);
    const fewestSends = Math.min(...blocks.map(({ sends }) => sends));
    const kept = acknowledged.length < values.length ? toBlocks(acknowledged, fewestSends) : blocks;
    this.append(
      kept.map((block) => ({ ...block, sends: block.sends + 1 })),
      'sent',
    );
  }

  lastSent(): number {
    return this.database.value('SELECT max(position) FROM sent') ?? 0;
  }

  forgetSent(upTo: number): void {
    this.database.run('DELETE FROM sent WHERE position <= ?', upTo);
  }

  forgetSentOften(sends: number): void {
    this.database.run('DELETE FROM sent WHERE sends >= ?', sends);
  }

  /** Puts the newest acknowledged block back at the front. False when there is none. */
  takeBackOne(): boolean {
    const [row] = this.database.allWithBytes<BlockRow>('SELECT * FROM sent ORDER BY position DESC LIMIT 1');
    if (!row) return false;
    const [position, count, data, sends] = row;
    this.database.run('DELETE FROM sent WHERE position = ?', position);
    this.prepend([{ count, data, sends }]);
    return true;
  }

  /** Returns the count of values in the block removed, 0 when there is none. */
  removeOldest(table: Table): number {
    const [row] = this.database.all<[number, number]>(`SELECT position, count FROM ${table} ORDER BY position LIMIT 1`);
    if (row) this.database.run(`DELETE FROM ${table} WHERE position = ?`, row[0]);
    return row?.[1] ?? 0;
  }

  private front(): number | undefined {
    return this.database.value('SELECT min(position) FROM waiting');
  }
}
