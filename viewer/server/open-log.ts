import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Config } from '@remora/agent/config/schema';
import { createLogger } from '@remora/agent/log';
import { progressBar } from '@remora/agent/replay/progress';
import { replayLog, type ReplayedLog } from '@remora/agent/replay/replay-log';
import { dayOf } from '@remora/agent/replay/timeline-text';
import { openHistory } from '@remora/agent/spool/history';
import { openSpool } from '@remora/agent/spool/open-spool';
import { DAY_MS } from '@remora/core/durations';
import { countOf } from '@remora/core/render/format';
import { localSource } from './local-source';
import type { OpenSource } from './open-source';

/** Earlier reports are hourly, which keeps a long log quick to open. */
const DETAIL_MS = DAY_MS;

async function store(log: ReplayedLog, stateDir: string): Promise<void> {
  const spool = openSpool(
    { stateDir, spool: { ...log.config.spool, historySize: Number.MAX_SAFE_INTEGER } },
    createLogger('error'),
  );
  try {
    for (const values of log.values(log.result.to - DETAIL_MS)) spool.commit(values);
  } finally {
    await spool.close();
  }
}

function noticeOf({ result: { from, to, problems, malformed } }: ReplayedLog): string {
  const unreadable = malformed > 0 ? ` ${countOf(malformed, 'line')} could not be read.` : '';
  return `A replay of a log from ${dayOf(from)} to ${dayOf(to)}, shown at its end. ${countOf(problems.length, 'problem')} opened in all: "remora replay" lists them.${unreadable}`;
}

/** Replays a log into a local history of its own, which is deleted on closing. */
export async function openLog(path: string, config?: Config, encoding?: string): Promise<OpenSource> {
  const progress = progressBar('Replaying');
  const stateDir = mkdtempSync(join(tmpdir(), 'remora-log-'));
  const remove = (): void => rmSync(stateDir, { recursive: true, force: true });
  try {
    const log = replayLog([path], { config, encoding, onProgress: progress.update });
    await store(log, stateDir);
    const history = openHistory(stateDir);
    const { from, to } = log.result;
    return {
      source: localSource(history, log.config.site, log.config.nodes),
      sourceName: basename(path),
      dashboards: ['overview', 'gateways', 'fleet', 'node'],
      notice: noticeOf(log),
      range: { fromMs: Math.max(from, to - DETAIL_MS), toMs: to },
      refresh: '',
      close: () => (history.close(), remove()),
    };
  } catch (error) {
    remove();
    throw error;
  } finally {
    progress.stop();
  }
}
