import { crc32 } from 'node:zlib';
import { CorruptSpool, Database, textOf } from './database';
import { SCHEMA } from './schema';
import { readTotals } from './totals';

/** The quick check leaves out indexes, so the tables that the agent cannot start without get the full one. */
const CHECKS = [
  'quick_check(1)',
  ...['state', 'meta', 'totals', 'refused'].map((table) => `integrity_check('${table}')`),
];

/** SQLite would take a damaged column name for a real one. */
function schemaChecksum(database: Database): number {
  const statements = database.all<[string]>(`SELECT ${textOf('sql')} FROM sqlite_schema ORDER BY name`);
  return crc32(statements.join()) | 0;
}

function create(database: Database): void {
  database.exec(SCHEMA);
  database.exec(`PRAGMA application_id = ${schemaChecksum(database)}`);
}

function check(database: Database): void {
  if (database.value('PRAGMA application_id') !== schemaChecksum(database))
    throw new CorruptSpool('its tables have changed');
  for (const pragma of CHECKS) {
    const verdict = database.value<string>(`SELECT ${textOf(pragma.split('(')[0])} FROM pragma_${pragma}`);
    if (verdict !== 'ok') throw new CorruptSpool(verdict);
  }
  readTotals(database);
}

/** Opens the agent's own connection, on a file that it checks, or creates. */
export function openChecked(path: string): Database {
  const database = new Database(path, 'rwc');
  try {
    const isNew = database.version() === 0 && database.value('SELECT count(*) FROM sqlite_schema') === 0;
    database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA journal_size_limit = 33554432');
    if (isNew) database.transaction(() => create(database));
    check(database);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}
