import type { TrapperValue } from '../zabbix/trapper-value';
import type { Batch } from './backlog';
import { BlockTable, toBlocks, type Block, type BlockRow } from './blocks';
import type { Database } from './database';

/** Values that Zabbix took lately, kept in case it loses them. */
export class Acknowledged extends BlockTable {
  constructor(database: Database) {
    super(database, 'sent');
  }

  /** Keeps the part of the batch that Zabbix took. */
  add({ values, blocks }: Batch, taken: TrapperValue[]): void {
    const fewestSends = Math.min(...blocks.map(({ sends }) => sends));
    const kept = taken.length < values.length ? toBlocks(taken, fewestSends) : blocks;
    this.append(kept.map((block) => ({ ...block, sends: block.sends + 1 })));
  }

  lastPosition(): number {
    return this.database.value('SELECT max(position) FROM sent') ?? 0;
  }

  forgetUpTo(position: number): void {
    this.database.run('DELETE FROM sent WHERE position <= ?', position);
  }

  /** Removes and returns the newest block, unless it was sent that often already. */
  takeNewest(maxSends: number): Block | undefined {
    const [row] = this.database.allWithBytes<BlockRow>('SELECT * FROM sent ORDER BY position DESC LIMIT 1');
    if (!row) return undefined;
    const [position, count, data, sends] = row;
    if (sends >= maxSends) return undefined;
    this.database.run('DELETE FROM sent WHERE position = ?', position);
    return { count, data, sends };
  }
}
