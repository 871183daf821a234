import { statSync } from 'node:fs';
import { ITEMS, surveyHost } from '@remora/core/report/items';
import { REPUBLISH_EVERY_MS } from '@remora/core/survey/chunks';
import { messageOf } from '@remora/core/user-error';
import type { ItemValue } from '../zabbix/item-value';
import { loadStoredSurvey, storedSurveyPaths, type StoredSurvey } from './stored-survey';

/** A removed survey is announced for this long, to hide its copies from a panel with a long time range. */
const ANNOUNCE_REMOVAL_MS = 24 * 3_600_000;

/**
 * The survey's values for the period that holds `nowMs`. Their times follow from the import's time alone, so Zabbix
 * keeps one copy a period, however often the agent or `survey import` sends it.
 */
export function surveyValues(site: string, survey: StoredSurvey, nowMs: number): ItemValue[] {
  const periods = Math.max(0, Math.floor((nowMs - survey.importedMs) / REPUBLISH_EVERY_MS));
  const startMs = survey.importedMs + periods * REPUBLISH_EVERY_MS;
  return survey.chunks.map((value, part) => ({
    host: surveyHost(site),
    key: ITEMS.survey.key,
    value,
    timeMs: startMs + part,
  }));
}

/** Keeps imported surveys inside the dashboards' time range. */
export class SurveyRepublisher {
  private readonly files = new Map<string, { changedMs: number; survey?: StoredSurvey; sentMs?: number }>();

  constructor(
    private readonly config: { site: string; stateDir: string },
    private readonly warn: (message: string) => void,
  ) {}

  /** The values to send now: new imports at once, the others once a period. A new instance gives them all. */
  due(nowMs: number): ItemValue[] {
    const paths = this.attempt(() => storedSurveyPaths(this.config.stateDir)) ?? [];
    return paths.flatMap((path) => this.attempt(() => this.dueFrom(path, nowMs)) ?? []);
  }

  private dueFrom(path: string, nowMs: number): ItemValue[] {
    const changedMs = statSync(path).mtimeMs;
    let file = this.files.get(path);
    if (file?.changedMs !== changedMs) {
      file = { changedMs, survey: this.attempt(() => loadStoredSurvey(path)) };
      this.files.set(path, file);
    }
    const { survey } = file;
    if (!survey || (survey.points === 0 && nowMs - survey.importedMs > ANNOUNCE_REMOVAL_MS)) return [];
    const values = surveyValues(this.config.site, survey, nowMs);
    if (values[0]?.timeMs === file.sentMs) return [];
    file.sentMs = values[0]?.timeMs;
    return values;
  }

  /** A bad survey file must not stop the monitoring. */
  private attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      this.warn(`A survey is not being published: ${messageOf(error)}`);
      return undefined;
    }
  }
}
