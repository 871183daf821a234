import type { TrapperValue } from '../zabbix/trapper-value';
import { blockText, BlockTable, type Block, type BlockRow } from './blocks';
import type { Database } from './database';

export interface Batch {
  values: TrapperValue[];
  blocks: Block[];
  first: number;
  last: number;
}

/** Values waiting for Zabbix, oldest first. */
export class Backlog extends BlockTable {
  constructor(database: Database) {
    super(database, 'waiting');
  }

  prepend(blocks: Block[]): void {
    let position = Math.min(0, this.front() ?? 0) - blocks.length;
    for (const { count, data, sends } of blocks)
      this.database.insertRows('waiting', [[position++, count, data, sends]]);
  }

  isEmpty(): boolean {
    return this.front() === undefined;
  }

  /** The position of the newest block. */
  end(): number {
    return this.database.value('SELECT max(position) FROM waiting') ?? 0;
  }

  hasAnyUpTo(position: number): boolean {
    const front = this.front();
    return front !== undefined && front <= position;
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

  remove({ first, last }: Batch): void {
    this.database.run('DELETE FROM waiting WHERE position BETWEEN ? AND ?', first, last);
  }

  private front(): number | undefined {
    return this.database.value('SELECT min(position) FROM waiting');
  }
}
