import { rmSync } from 'node:fs';
import type { DataFrameDTO } from '@grafana/data';
import { loadConfig } from '@remora/agent/config/load';
import { replayLog } from '@remora/agent/replay/replay-log';
import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { ITEMS } from '@remora/core/report/items';
import { SimulatedTown } from '@remora/core/simulation/town/town';
import { itemFrames, textTable, type ItemSeries } from '@remora/plugin/history-datasource/frames';
import { tempFolder } from '../../e2e/support/process';
import { writeTown } from '../../e2e/support/town';

const START_MS = Date.UTC(2026, 2, 2);
const SETTLING_MS = 3 * HOUR_MS;
/** Ten times the dashboards' own, so that about half of the reports are new at each refresh. */
const REFRESH_MS = 10 * MINUTE_MS;

/** What the overview gets of a large town at each of so many refreshes: every latest report and status, from the agent's code. */
export function townRefreshes(devices: number, gateways: number, count: number): DataFrameDTO[][] {
  const town = new SimulatedTown({ seed: 1, startMs: START_MS, devices, gateways, statsEveryMs: 5 * MINUTE_MS });
  town.inject('gateway-dead', START_MS + SETTLING_MS - HOUR_MS);
  const folder = tempFolder();
  try {
    const { log, config } = writeTown(folder, town, START_MS + SETTLING_MS + count * REFRESH_MS);
    const latest = new Map<string, ItemSeries>();
    const refreshes: DataFrameDTO[][] = [];
    for (const batch of replayLog([log], { config: loadConfig(config) }).values(START_MS + SETTLING_MS - HOUR_MS)) {
      for (const { host, key, value, timeMs } of batch) {
        const item = [ITEMS.report, ITEMS.status].find((each) => each.key === key);
        if (!item) continue;
        if (timeMs > START_MS + SETTLING_MS + refreshes.length * REFRESH_MS) {
          const of = (wanted: string): ItemSeries[] => [...latest.values()].filter((each) => each.key === wanted);
          refreshes.push([...textTable(of(ITEMS.report.key), 'A'), ...itemFrames(of(ITEMS.status.key), 'string', 'C')]);
        }
        latest.set(host, { host, ...item, times: [timeMs], values: [String(value)] });
      }
    }
    return refreshes;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
