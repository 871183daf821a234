import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SurveyIdentity } from '@remora/core/survey/chunks';
import { UserError } from '@remora/core/user-error';

const STORE_VERSION = 1;

/** An imported survey. Each is a file of its own, so an import needs no lock that a running agent holds. */
export interface StoredSurvey extends SurveyIdentity {
  /** Hash of the content, which tells a repeated import from a changed one. */
  digest: string;
  /** Zero marks a removed survey. */
  points: number;
  chunks: string[];
}

export function storedSurveyPaths(stateDir: string): string[] {
  const folder = join(stateDir, 'surveys');
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => name.endsWith('.json')).map((name) => join(folder, name));
}

export function loadStoredSurvey(path: string): StoredSurvey {
  let stored: (StoredSurvey & { v: number }) | null = null;
  try {
    stored = JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  if (stored && stored.v > STORE_VERSION)
    throw new UserError(`${path} was written by a newer Remora. Upgrade this one.`);
  if (!stored || !Array.isArray(stored.chunks) || !Number.isFinite(stored.importedMs)) {
    throw new UserError(`${path} is damaged. Delete it and import the survey again.`);
  }
  return stored;
}

export function saveStoredSurvey(stateDir: string, survey: StoredSurvey): void {
  const folder = join(stateDir, 'surveys');
  mkdirSync(folder, { recursive: true });
  const path = join(folder, `${encodeURIComponent(survey.name)}.json`);
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, JSON.stringify({ v: STORE_VERSION, ...survey }), { flush: true });
  renameSync(draft, path);
}
