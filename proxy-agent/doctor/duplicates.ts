import { setTimeout as sleep } from 'node:timers/promises';
import { ITEMS, surveyHost } from '@remora/core/report/items';
import type { ZabbixApi } from '../zabbix/api';
import { findRefused } from '../zabbix/find-refused';
import type { Router } from '../zabbix/router';
import { Stamper } from '../zabbix/trapper-value';
import type { Result } from './finding';

const TEXT = 4;
const WAIT_MS = 15_000;
const NO_KEYS =
  'Zabbix stores a resent value twice, which spoils counts and opens false problems: its history tables lack primary ' +
  'keys. Have them added, as "Database upgrade to primary keys" in the Zabbix manual describes.';

/**
 * Sends two values with one time, of which a primary key keeps the first. The API does not tell whether there is one.
 * A third value, a moment later, shows when Zabbix has dealt with both.
 */
export async function checkDuplicates(router: Router, api: ZabbixApi, site: string): Promise<Result[]> {
  const item = { host: surveyHost(site), key: ITEMS.check.key };
  const query = { output: ['itemid'], host: item.host, filter: { key_: item.key } };
  const [found] = await api.call<{ itemid: string }[]>('item.get', query);
  if (!found || (await findRefused(router, [item])).length > 0) {
    return [['skip', `Zabbix does not take ${item.key} of ${item.host}. Run "remora provision".`]];
  }
  const timeMs = Date.now();
  const first = new Stamper().stamp({ ...item, value: `${timeMs} sent`, timeMs });
  const again = { ...first, value: `${timeMs} resent` };
  const last = { ...first, value: `${timeMs} done`, ns: first.ns + 1 };
  await router.send(router.addressOf(item.host), [first, again, last]);

  const sameSecond = { history: TEXT, itemids: [found.itemid], time_from: first.clock, time_till: first.clock };
  for (const deadline = performance.now() + WAIT_MS; performance.now() < deadline; await sleep(300)) {
    const stored = (await api.call<{ value: string }[]>('history.get', sameSecond)).map(({ value }) => value);
    if (stored.includes(first.value) && stored.includes(again.value)) return [['fail', NO_KEYS]];
    if (stored.includes(last.value)) return [['ok', 'A test value reached the database, and its resend was left out.']];
  }
  const advice = "Check the server's log and queue, and that a proxy reaches the server.";
  return [['warn', `Zabbix took a test value, and has not stored it after ${WAIT_MS / 1000} s. ${advice}`]];
}
