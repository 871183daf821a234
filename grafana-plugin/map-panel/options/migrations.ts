type SavedOptions = { version?: number } & Record<string, unknown>;

/** Step n takes options of version n to the next. Options written by hand may lack a version, which counts as 0. */
const MIGRATIONS: ((options: SavedOptions) => SavedOptions)[] = [(unversioned) => unversioned];

export const OPTIONS_VERSION = MIGRATIONS.length;

/** Options from a newer release come back untouched, so that saving the dashboard cannot damage them. */
export function migrateOptions<Options extends { version?: number }>(options: Options | undefined): Partial<Options> {
  const saved: SavedOptions = options ?? {};
  const { version = 0 } = saved;
  const migrated = MIGRATIONS.slice(version).reduce((older, migrate) => migrate(older), saved);
  return { ...migrated, version: Math.max(version, OPTIONS_VERSION) } as Partial<Options>;
}
