import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { replayLog } from '@remora/agent/replay/replay-log';
import { HOUR_MS } from '@remora/core/durations';
import { SimulatedTown } from '@remora/core/simulation/town/town';

const HOURS = 6;

/**
 * By item key, the last value of each host that the agent sends for a simulated LoRaWAN town.
 * Its reports are the largest kind, with a line for every gateway.
 */
export function townValues(folder: string, devices: number, gateways: number): Map<string, string[]> {
  const startMs = Date.UTC(2026, 0, 1);
  const town = new SimulatedTown({ seed: 1, startMs, devices, gateways, statsEveryMs: HOUR_MS / 12 });
  town.inject('gateway-dead', startMs + (HOURS - 2) * HOUR_MS);
  const log = join(folder, 'town.ndjson');
  writeFileSync(log, [...town.messagesUntil(startMs + HOURS * HOUR_MS)].map((it) => JSON.stringify(it)).join('\n'));

  const last = new Map<string, Map<string, string>>();
  for (const batch of replayLog([log]).values(startMs + (HOURS - 2) * HOUR_MS)) {
    for (const { host, key, value } of batch) last.set(key, (last.get(key) ?? new Map()).set(host, String(value)));
  }
  return new Map([...last].map(([key, byHost]) => [key, [...byHost.values()]]));
}
