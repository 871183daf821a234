import { DAY_MS, HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import type { SimulatedTown } from '@remora/core/simulation/town/town';
import { Recorder } from '@remora/agent/agent/recorder';
import type { Config } from '@remora/agent/config/schema';
import type { Logger } from '@remora/agent/log';
import { ItemValues } from '@remora/agent/provision/item-values';
import { BATTERY_PERCENT } from '@remora/agent/sources/discovery/battery';
import { readerOf } from '@remora/agent/sources/logged-messages';
import type { SourceListener } from '@remora/agent/sources/source';
import { openSpool } from '@remora/agent/spool/open-spool';
import type { ItemValue } from '@remora/agent/zabbix/item-value';

const LEAST_PAST_MS = 30 * MINUTE_MS;
const BATTERY_DAYS = 5;
const ROUND_MS = 5 * MINUTE_MS;

/** Long enough for the agent to know each path, and to have closed an hour. */
export function townStartMs(nowMs: number): number {
  const startMs = Math.min(nowMs - LEAST_PAST_MS, nowMs - (nowMs % HOUR_MS) - ROUND_MS);
  return startMs - (startMs % ROUND_MS);
}

/** It takes days to see a battery fall, and simulating their frames too would take too long. */
function earlierBatteries(town: SimulatedTown, site: string): ItemValue[] {
  const items = new ItemValues(site);
  const timesMs = Array.from(
    { length: 2 * BATTERY_DAYS },
    (_, at) => town.startMs - BATTERY_DAYS * DAY_MS + at * 12 * HOUR_MS,
  );
  return timesMs.flatMap((timeMs) =>
    town.devices.flatMap((each) =>
      items.reading({ node: each.device.name, metric: BATTERY_PERCENT, value: each.batteryPercentAt(timeMs), timeMs }),
    ),
  );
}

/** Takes the town from its start to the present through the agent's reader, with no broker and no waiting. */
export async function simulateTownPast(town: SimulatedTown, config: Config, log: Logger): Promise<void> {
  const spool = openSpool(config, log);
  try {
    spool.commit(earlierBatteries(town, config.site), []);
    const recorder = new Recorder({ ...config, report: { ...config.report, every: ROUND_MS } }, spool, log);
    const [server] = config.stations;
    const record = recorder.record.bind(recorder);
    const listener: SourceListener = {
      outcome: record,
      gateway: record,
      connection() {},
      malformed() {},
      ignored() {},
    };
    const reader = readerOf(server, recorder.directory, listener);
    recorder.start(town.startMs);
    record({ kind: 'connection', station: server.id, connected: true, timeMs: town.startMs });
    for (let endMs = town.startMs, isLast = false; !isLast;) {
      isLast = endMs + ROUND_MS >= Date.now();
      endMs = Math.min(endMs + ROUND_MS, Date.now());
      for (const message of town.messagesUntil(endMs)) reader?.read(message, Date.parse(message.t));
      recorder.round(endMs);
    }
  } finally {
    await spool.close();
  }
}
