import { deflateSync, inflateSync } from 'node:zlib';
import { inChunks, type TrapperValue } from '../zabbix/trapper-value';
import { CorruptSpool, type Database } from './database';

/** Values are stored in compressed blocks: a fifth of the space and of the writes, and a checksum for free. */
export interface Block {
  count: number;
  data: Uint8Array;
}

export interface Batch {
  values: TrapperValue[];
  blocks: Block[];
  first: number;
  last: number;
}

export function toBlocks(values: Iterable<TrapperValue>): Block[] {
  return Array.from(inChunks(values), (chunk) => ({
    count: chunk.length,
    data: deflateSync(JSON.stringify(chunk), { level: 3 }),
  }));
}

export function blockText(data: Uint8Array): string {
  try {
    return inflateSync(data).toString();
  } catch {
    throw new CorruptSpool('a block of values fails its checksum');
  }
}

/** Values waiting for Zabbix, oldest first, and those it acknowledged lately. Changes need a transaction around them. */
export class Queue {
  constructor(private readonly database: Database) {}

  append(blocks: Block[], table: 'waiting' | 'sent' = 'waiting'): void {
    for (const { count, data } of blocks) {
      this.database.run(`INSERT INTO ${table} (count, data) VALUES (?, ?)`, count, data);
    }
  }

  prepend(blocks: Block[]): void {
    let position = Math.min(0, this.front()) - blocks.length;
    for (const { count, data } of blocks) {
      this.database.run('INSERT INTO waiting VALUES (?, ?, ?)', position++, count, data);
    }
  }

  /** Blocks put back at the front have negative positions. */
  hasPrepended(): boolean {
    return this.front() < 0;
  }

  /** The oldest whole blocks, until they pass the size as text. */
  peek(textBytes: number): Batch | undefined {
    let batch: Batch | undefined;
    for (let bytes = 0; bytes < textBytes;) {
      const [row] = this.database.allWithBytes<[number, number, Uint8Array]>(
        'SELECT * FROM waiting WHERE position > ? ORDER BY position LIMIT 1',
        batch?.last ?? Number.MIN_SAFE_INTEGER,
      );
      if (!row) break;
      const [position, count, data] = row;
      const text = blockText(data);
      batch ??= { values: [], blocks: [], first: position, last: position };
      batch.values.push(...(JSON.parse(text) as TrapperValue[]));
      batch.blocks.push({ count, data });
      batch.last = position;
      bytes += text.length;
    }
    return batch;
  }

  /** Takes the batch off the queue, and keeps the part that Zabbix acknowledged. */
  settle({ values, blocks, first, last }: Batch, acknowledged: TrapperValue[]): void {
    // Deleting first frees the pages that the copy needs, so a full disk can drain.
    this.database.run('DELETE FROM waiting WHERE position BETWEEN ? AND ?', first, last);
    this.append(acknowledged.length < values.length ? toBlocks(acknowledged) : blocks, 'sent');
  }

  lastSent(): number {
    return this.database.value('SELECT max(position) FROM sent') ?? 0;
  }

  forgetSent(upTo: number): void {
    this.database.run('DELETE FROM sent WHERE position <= ?', upTo);
  }

  /** Puts the newest acknowledged block back at the front. Returns its count of values, 0 when there is none. */
  takeBackOne(): number {
    const [row] = this.database.allWithBytes<[number, number, Uint8Array]>(
      'SELECT * FROM sent ORDER BY position DESC LIMIT 1',
    );
    if (!row) return 0;
    const [position, count, data] = row;
    this.database.run('DELETE FROM sent WHERE position = ?', position);
    this.prepend([{ count, data }]);
    return count;
  }

  /** Returns the count of values in the block removed, 0 when there is none. */
  removeOldest(table: 'waiting' | 'sent'): number {
    const [row] = this.database.all<[number, number]>(`SELECT position, count FROM ${table} ORDER BY position LIMIT 1`);
    if (row) this.database.run(`DELETE FROM ${table} WHERE position = ?`, row[0]);
    return row?.[1] ?? 0;
  }

  private front(): number {
    return this.database.value('SELECT min(position) FROM waiting') ?? 0;
  }
}
