import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '@remora/core/user-error';
import type { ZabbixConfig } from '../config/zabbix';
import { deliver, type Refusals } from './deliver';
import { findRefused } from './find-refused';
import { ItemSet } from './item-set';
import type { ItemValue } from './item-value';
import { Router } from './router';
import { formatAddress } from './trapper';
import { flawOf, inChunks, Stamper, type Item } from './trapper-value';

/** Zabbix 6.0 takes up to a minute to learn of a new host. */
const DEFAULT_WAIT_MS = 75_000;

/** Sends values at once, with no spool, for a command that a person is waiting on. It sends none until all can go. */
export async function sendValues(
  config: ZabbixConfig,
  values: ItemValue[],
  { waitMs = DEFAULT_WAIT_MS }: { waitMs?: number } = {},
): Promise<void> {
  const flawed = values.find(flawOf);
  if (flawed) throw new UserError(`Cannot send ${flawed.key} of ${flawed.host}: ${flawOf(flawed)}.`);
  const router = new Router(config);
  await waitUntilAccepted(router, values, waitMs, config.standby.length);

  const stamper = new Stamper();
  const refusals: Refusals = { items: new ItemSet(), values: new Set() };
  for (const chunk of inChunks(values.map((value) => stamper.stamp(value)))) {
    for (const [address, group] of router.split(chunk)) await deliver(router, address, group, refusals);
    const [refused] = [...refusals.items, ...refusals.values];
    if (refused) throw refusalError(refused);
  }
  const [cutOff] = router.resets.keys();
  if (cutOff)
    throw new UserError(
      `The proxy at ${formatAddress(cutOff)} is cut off from the Zabbix server, and may lose what it took. Send it again later.`,
    );
}

async function waitUntilAccepted(router: Router, items: Item[], waitMs: number, standbys: number): Promise<void> {
  const deadline = performance.now() + waitMs;
  for (let failures = 0; ;) {
    const refused = await findRefused(router, items).catch((error: unknown) => {
      if (++failures > standbys) throw error;
    });
    if (!refused) continue;
    if (refused.length === 0) return;
    if (performance.now() >= deadline) throw refusalError(refused[0]);
    await sleep(500);
  }
}

function refusalError({ host, key }: Item): UserError {
  return new UserError(
    `Zabbix refuses item ${key} of host ${host}. Run "remora provision"; "remora doctor" finds other causes.`,
  );
}
