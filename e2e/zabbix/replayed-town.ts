import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SimulatedTown } from '@remora/core/simulation/town/town';
import { provision } from '@remora/agent/provision/provision';
import { replayLog, type ReplayedLog } from '@remora/agent/replay/replay-log';
import type { ItemValue } from '@remora/agent/zabbix/item-value';
import type { ZabbixStack } from '../support/zabbix';
import { PATIENT, SERVER } from './crafted';
import { siteConfig } from './site';

/** Provisions a site with one server, and replays the town's log for it. Nothing is sent yet. */
export async function replayTown(zabbix: ZabbixStack, site: string, town: SimulatedTown, endMs: number) {
  const config = siteConfig(zabbix, site, [], { stations: [SERVER], alerts: { thresholds: PATIENT } });
  await provision(config);
  const path = join(zabbix.folder, `${site}.ndjson`);
  writeFileSync(path, [...town.messagesUntil(endMs)].map((message) => JSON.stringify(message)).join('\n'));
  return replayLog([path], { config });
}

export function onlyValues(log: ReplayedLog, isWanted: (value: ItemValue) => boolean): ReplayedLog {
  return {
    ...log,
    *values() {
      for (const values of log.values()) yield values.filter(isWanted);
    },
  };
}
