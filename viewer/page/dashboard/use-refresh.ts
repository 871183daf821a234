import { rangeUtil } from '@grafana/data';
import type { Dashboard } from '@grafana/schema';
import { useCallback, useEffect, useState } from 'react';
import { messageOf } from '@remora/core/user-error';
import type { HistorySource } from '../../protocol/protocol';
import { startRefresh, type Refresh } from './refresh';

interface Outcome {
  /** The latest that could be started. */
  refresh?: Refresh;
  error?: string;
}

const MIN_INTERVAL_MS = 1000;

/** Refreshes when the time range or a variable changes, on demand, and every `interval`, such as `5s`. */
export function useRefresh(
  dashboard: Dashboard,
  query: URLSearchParams,
  source: HistorySource,
  interval: string,
): Outcome & { refreshNow(): void } {
  const [outcome, setOutcome] = useState<Outcome>({});
  const [round, setRound] = useState(0);
  const refreshNow = useCallback(() => setRound((count) => count + 1), []);
  const search = new URLSearchParams([...query].filter(([key]) => /^(from$|to$|var-)/.test(key))).toString();

  useEffect(() => {
    let isCurrent = true;
    startRefresh(dashboard, new URLSearchParams(search), source).then(
      (refresh) => isCurrent && setOutcome({ refresh }),
      (error) => isCurrent && setOutcome(({ refresh }) => ({ refresh, error: messageOf(error) })),
    );
    return () => void (isCurrent = false);
  }, [dashboard, search, source, round]);

  useEffect(() => {
    if (!/^\d+[smhd]$/.test(interval) || (!outcome.refresh && !outcome.error)) return undefined;
    let isCurrent = true;
    let frame = 0;
    // Waiting for the last answers keeps a slow source from piling up queries; an animation frame waits for the tab to show.
    const next = async (): Promise<void> => {
      await outcome.refresh?.settled();
      if (isCurrent) frame = requestAnimationFrame(refreshNow);
    };
    const timer = setTimeout(next, Math.max(MIN_INTERVAL_MS, rangeUtil.intervalToMs(interval)));
    return () => {
      isCurrent = false;
      clearTimeout(timer);
      cancelAnimationFrame(frame);
    };
  }, [outcome, interval, refreshNow]);

  return { ...outcome, refreshNow };
}
