import { createHash } from 'node:crypto';
import { encodeSurvey, REPUBLISH_EVERY_MS } from '@remora/core/survey/chunks';
import type { Survey } from '@remora/core/survey/survey';
import { loadStoredSurvey, saveStoredSurvey, storedSurveyPaths, type StoredSurvey } from './stored-survey';

export interface Imported {
  survey: StoredSurvey;
  outcome: 'added' | 'replaced' | 'unchanged';
}

/** A survey's chunks take a millisecond each, and surveys keep this far apart within the period. */
const SLOT_MS = 200;

const NO_POINTS: Survey = { planar: false, metric: { name: '', unit: '', isPower: false }, points: [], stations: [] };

export function storedSurveys(stateDir: string): StoredSurvey[] {
  return storedSurveyPaths(stateDir).map(loadStoredSurvey);
}

/** Keeps the survey under the name, unless the same measurements are already kept under any name. */
export function storeSurvey(stateDir: string, survey: Survey, name: string, nowMs: number): Imported {
  const all = storedSurveys(stateDir);
  const digest = digestOf(survey);
  const same = all.find((stored) => stored.digest === digest && (stored.points > 0 || stored.name === name));
  if (same) return { survey: same, outcome: 'unchanged' };

  const earlier = all.find((stored) => stored.name === name);
  const importedMs = freeSlotMs(Math.max(nowMs, (earlier?.importedMs ?? 0) + 1), all);
  const chunks = encodeSurvey(survey, { name, importedMs });
  const stored = { name, importedMs, digest, points: survey.points.length, chunks };
  saveStoredSurvey(stateDir, stored);
  return { survey: stored, outcome: earlier?.points ? 'replaced' : 'added' };
}

/** Copies in Zabbix cannot be taken back, so a survey is removed by a later import with no points. */
export function withdrawSurvey(stateDir: string, name: string, nowMs: number): StoredSurvey {
  return storeSurvey(stateDir, NO_POINTS, name, nowMs).survey;
}

/** Of the measurements, not of the file: saving it again in another format changes nothing. */
function digestOf(survey: Survey): string {
  const metric = survey.metric.isPower ? { ...survey.metric, name: '' } : survey.metric;
  const chunks = encodeSurvey({ ...survey, metric }, { name: '', importedMs: 0 });
  return createHash('sha256').update(chunks.join('\n')).digest('hex');
}

/** Zabbix drops a value whose time another value of the item already has. */
function freeSlotMs(fromMs: number, others: StoredSurvey[]): number {
  const collides = (timeMs: number, other: StoredSurvey): boolean => {
    const apartMs = Math.abs(timeMs - other.importedMs) % REPUBLISH_EVERY_MS;
    return Math.min(apartMs, REPUBLISH_EVERY_MS - apartMs) < SLOT_MS;
  };
  for (let timeMs = fromMs; timeMs < fromMs + REPUBLISH_EVERY_MS; timeMs += SLOT_MS) {
    if (!others.some((other) => collides(timeMs, other))) return timeMs;
  }
  return fromMs;
}
