import { zabbixSchema } from '@remora/agent/config/zabbix';
import { findRefused } from '@remora/agent/zabbix/find-refused';
import { Router } from '@remora/agent/zabbix/router';
import { waitFor } from './wait';
import type { ZabbixStack } from './zabbix';

const TRAPPER = 2;
const STOCK_GROUP = { groupid: '2' };
export const VALUE_TYPES = { float: 0, text: 4 };

/** Plain hosts with trapper items, and no template or trigger. Returns their ids. */
export async function createTrapperHosts(
  zabbix: ZabbixStack,
  hosts: string[],
  { keys = ['k'], valueType = VALUE_TYPES.text, fields = {} } = {},
): Promise<string[]> {
  const specs = hosts.map((host) => ({ host, groups: [STOCK_GROUP], ...fields }));
  const { hostids } = await zabbix.api('host.create', specs);
  const itemsOf = (hostid: string) =>
    keys.map((key) => ({ hostid, name: key, key_: key, type: TRAPPER, value_type: valueType }));
  await zabbix.api('item.create', hostids.flatMap(itemsOf));
  return hostids;
}

/** Waits until the server has, or no longer has, the item in its configuration cache. */
export function waitUntilTaken(trapper: string, item: { host: string; key: string }, isTaken = true) {
  const router = new Router(zabbixSchema.parse({ trapper }));
  return waitFor(
    `Zabbix to learn of ${item.host}`,
    async () => ((await findRefused(router, [item])).length === 0) === isTaken,
  );
}
