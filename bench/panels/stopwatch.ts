import type { DataFrameDTO } from '@grafana/data';
import type { Page } from 'playwright-core';

export interface Stopwatch {
  /** The time at which the map's next drawing reached the screen; with `isFinal`, the first with no work left. */
  painted(isFinal: boolean): Promise<number>;
  /** Hands the frames to the panel, one set straight after another, and times them until the last is painted. */
  refresh(burst: DataFrameDTO[][]): Promise<number>;
  /** From each movement of the pointer to the drawing that follows it. */
  dragMs: number[];
  /** Chromium reports only tasks of over 50 ms. */
  longTasksMs: number[];
}

declare global {
  interface Window {
    stopwatch: Stopwatch;
  }
}

/** Times are taken inside the page, so that they leave out the way there and back. */
export async function installStopwatch(page: Page): Promise<void> {
  // tsx wraps named functions in this helper, which the page does not have.
  await page.evaluate('window.__name = (value) => value');
  await page.evaluate(() => {
    const stopwatch: Stopwatch = {
      dragMs: [],
      longTasksMs: [],
      painted: (isFinal) =>
        new Promise((resolve) => {
          const map = document.querySelector('[data-testid=remora-map]') as HTMLElement;
          const before = map.dataset.drawings ?? '0';
          const observer = new MutationObserver(() => {
            if (map.dataset.drawings === before || (isFinal && map.closest('[aria-busy=true]'))) return;
            observer.disconnect();
            // The attribute is set while the frame is made; the next task comes after it.
            setTimeout(() => resolve(performance.now()));
          });
          observer.observe(map, { attributeFilter: ['data-drawings'] });
        }),
      async refresh(burst) {
        // A task of its own, or the benchmark's parsing of the frames would count as the panel's.
        await new Promise((resolve) => setTimeout(resolve, 20));
        const hasMap = document.querySelector('[data-testid=remora-map]') !== null;
        const [startMs, painted] = [performance.now(), hasMap && stopwatch.painted(true)];
        for (const frames of burst) await window.panelHost.update({ frames });
        const endMs = await (painted || listed());
        await new Promise((resolve) => setTimeout(resolve));
        const own = tasks.splice(0).filter(({ startTime, duration }) => startTime + duration > startMs);
        stopwatch.longTasksMs.push(...own.map(({ duration }) => duration));
        return endMs - startMs;
      },
    };
    /** A panel with no map is done in the first frame in which it is not busy. */
    async function listed(): Promise<number> {
      do await new Promise(requestAnimationFrame);
      while (document.querySelector('[aria-busy=true]'));
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now();
    }
    const tasks: PerformanceEntry[] = [];
    new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' });
    const onMove = async ({ buttons, timeStamp }: PointerEvent): Promise<void> => {
      if (buttons) stopwatch.dragMs.push((await stopwatch.painted(true)) - timeStamp);
    };
    document.addEventListener('pointermove', onMove, true);
    window.stopwatch = stopwatch;
  });
}

/** As text: Playwright's own serialiser is slow on large frames. */
export function timeRefresh(page: Page, ...burst: DataFrameDTO[][]): Promise<number> {
  return page.evaluate((json) => window.stopwatch.refresh(JSON.parse(json)), JSON.stringify(burst));
}
