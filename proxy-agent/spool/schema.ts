export const SPOOL_VERSION = 1;

/** Triggers keep the totals, so they hold across a rollback, a crash and a change by another process. */
function keepTotals(table: string, name: string, count: string, bytes: string): string {
  const adjust = (row: string, sign: string): string =>
    `UPDATE totals SET count = count ${sign} ${count}, bytes = bytes ${sign} (${bytes}) WHERE name = ${name};`.replaceAll(
      'ROW.',
      `${row}.`,
    );
  return `
    CREATE TRIGGER ${table}_insert AFTER INSERT ON ${table} BEGIN ${adjust('new', '+')} END;
    CREATE TRIGGER ${table}_delete AFTER DELETE ON ${table} BEGIN ${adjust('old', '-')} END;
    CREATE TRIGGER ${table}_update AFTER UPDATE ON ${table} BEGIN ${adjust('old', '-')} ${adjust('new', '+')} END;`;
}

const blockTable = (name: string): string => `
  CREATE TABLE ${name} (position INTEGER PRIMARY KEY AUTOINCREMENT, count INTEGER NOT NULL, data BLOB NOT NULL, sends INTEGER NOT NULL);
  ${keepTotals(name, `'${name}'`, 'ROW.count', 'length(ROW.data) + 20')}`;

/** About 2 MB of history make a segment. */
export const SEGMENT = 'end_byte >> 21';

/**
 * `end_byte` is a running sum of row sizes, which makes trimming to a size one range delete. The index leads with the
 * segment: led by the item, every round of reports would rewrite all of its pages.
 */
const historyTable = (name: string): string => `
  CREATE TABLE ${name} (end_byte INTEGER PRIMARY KEY, item INTEGER, time_ms INTEGER, value TEXT);
  CREATE INDEX ${name}_by_item ON ${name} (${SEGMENT}, item, time_ms);`;

const REFUSED_BYTES = '2 * length(ROW.host || ROW.key) + length(ROW.value) + length(ROW.cause) + 60';

export const SCHEMA = `
  CREATE TABLE totals (name TEXT PRIMARY KEY, count INTEGER NOT NULL DEFAULT 0, bytes INTEGER NOT NULL DEFAULT 0);
  INSERT INTO totals (name) VALUES ('waiting'), ('sent'), ('held'), ('aside'), ('dropped'), ('everSetAside');

  CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL);
  CREATE TABLE state (key TEXT PRIMARY KEY, value BLOB NOT NULL, is_text INTEGER NOT NULL, checksum INTEGER NOT NULL);
  ${blockTable('waiting')}
  ${blockTable('sent')}

  CREATE TABLE refused (
    id INTEGER PRIMARY KEY, stage TEXT NOT NULL CHECK (stage IN ('held', 'aside')),
    host TEXT NOT NULL, key TEXT NOT NULL, clock INTEGER, ns INTEGER, value TEXT NOT NULL,
    cause TEXT NOT NULL, is_sendable INTEGER NOT NULL
  );
  CREATE INDEX refused_by_item ON refused (stage, host, key, clock, ns);
  ${keepTotals('refused', 'ROW.stage', '1', REFUSED_BYTES)}

  CREATE TABLE history_item (id INTEGER PRIMARY KEY, host TEXT NOT NULL, key TEXT NOT NULL, UNIQUE (host, key));
  ${historyTable('history_recent')}
  ${historyTable('history_hourly')}
  PRAGMA user_version = ${SPOOL_VERSION};`;
