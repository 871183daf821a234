import { existsSync } from 'node:fs';
import { countOf } from '@remora/core/render/format';
import { messageOf, UserError } from '@remora/core/user-error';
import { Database, isCorruption, spoolPath } from './database';
import { Refused, type ItemFilter, type RefusedItem } from './refused';
import { readTotals, usedBytes } from './totals';

export interface SpoolSummary {
  waiting: number;
  held: number;
  setAside: number;
  dropped: number;
  usedBytes: number;
  refused: RefusedItem[];
}

/** Beside a running agent or without one: SQLite keeps the two apart. */
export function withSpool<T>(stateDir: string, mode: 'ro' | 'rw', use: (database: Database) => T): T {
  const path = spoolPath(stateDir);
  if (!existsSync(path)) throw new UserError(`There is no spool at ${path}: no agent has run on this stateDir.`);
  let database: Database | undefined;
  try {
    database = new Database(path, mode);
    if (database.version() === 0) throw new UserError(`The spool ${path} is empty: the agent has not set it up yet.`);
    return use(database);
  } catch (error) {
    if (error instanceof UserError) throw error;
    const advice = isCorruption(error) ? 'The agent will move it aside.' : "Run this as the agent's user.";
    throw new UserError(`Cannot use the spool ${path}: ${messageOf(error)}. ${advice}`);
  } finally {
    database?.close();
  }
}

export function summarizeSpool(stateDir: string, filter?: ItemFilter): SpoolSummary {
  return withSpool(stateDir, 'ro', (database) => {
    const totals = readTotals(database);
    return {
      waiting: totals.waiting.count,
      held: totals.held.count,
      setAside: totals.aside.count,
      dropped: totals.dropped.count,
      usedBytes: usedBytes(totals),
      refused: new Refused(database).summary(filter),
    };
  });
}

/** Both return how many set-aside values matched. */
export const retrySetAside = (stateDir: string, filter: ItemFilter): number =>
  withSpool(stateDir, 'rw', (database) => new Refused(database).retry(filter));

export const discardSetAside = (stateDir: string, filter: ItemFilter): number =>
  withSpool(stateDir, 'rw', (database) => new Refused(database).discard(filter));

export function describeTotals({ waiting, held, setAside, dropped }: SpoolSummary): string {
  const [heldText, asideText, droppedText] = [held, setAside, dropped].map((count) => count.toLocaleString('en-US'));
  return `${countOf(waiting, 'value')} waiting, ${heldText} held, ${asideText} set aside, ${droppedText} dropped`;
}

export function describeSpool(summary: SpoolSummary): string {
  if (summary.refused.length === 0) return `${describeTotals(summary)}.`;
  const minute = (time: string | null): string => time?.replace(/T(\d\d:\d\d).*/, ' $1') ?? '-';
  const rows = [
    ['STATE', 'HOST', 'KEY', 'VALUES', 'FROM (UTC)', 'TO', 'LIKELY CAUSE'],
    ...summary.refused.map(({ stage, host, key, count, from, to, cause }) => {
      return [stage === 'aside' ? 'set aside' : stage, host, key, String(count), minute(from), minute(to), cause];
    }),
  ];
  const widths = rows[0].map((_, column) => rows.reduce((width, row) => Math.max(width, row[column].length), 0));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join('  '));
  return `${describeTotals(summary)}.\n\n${lines.map((line) => line.trimEnd()).join('\n')}`;
}
