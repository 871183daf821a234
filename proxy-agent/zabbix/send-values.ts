import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '@remora/core/user-error';
import type { ZabbixConfig } from '../config/zabbix';
import { deliver, type Refusals } from './deliver';
import { findRefused } from './find-refused';
import { ItemSet } from './item-set';
import type { ItemValue } from './item-value';
import { Router } from './router';
import { LARGEST_BATCH_BYTES } from './spacing';
import { formatAddress } from './trapper';
import { flawOf, inChunks, Stamper, type Item } from './trapper-value';

/** Zabbix 6.0 takes up to a minute to learn of a new host. */
const DEFAULT_WAIT_MS = 75_000;

interface SendOptions {
  waitMs?: number;
}

/** Sends values at once, with no spool, for a command that a person is waiting on. It sends none until all can go. */
export async function sendValues(config: ZabbixConfig, values: ItemValue[], options?: SendOptions): Promise<void> {
  return valueSender(config, options)(values);
}

/** The same for values that come in several batches, which it keeps in their order. */
export function valueSender(
  config: ZabbixConfig,
  { waitMs = DEFAULT_WAIT_MS }: SendOptions = {},
): (values: ItemValue[]) => Promise<void> {
  const router = new Router(config);
  const stamper = new Stamper();
  return async (values) => {
    const flawed = values.find(flawOf);
    if (flawed) throw new UserError(`Cannot send ${flawed.key} of ${flawed.host}: ${flawOf(flawed)}.`);
    await waitUntilAccepted(router, values, waitMs, config.standby.length);

    const refusals: Refusals = { items: new ItemSet(), values: new Set() };
    const stamped = values.map((value) => stamper.stamp(value));
    for (const chunk of inChunks(stamped, LARGEST_BATCH_BYTES)) {
      for (const [address, group] of router.split(chunk)) await deliver(router, address, group, refusals);
      const [refused] = [...refusals.items, ...refusals.values];
      if (refused) throw refusalError(refused);
    }
    const [cutOff] = router.resets.keys();
    if (cutOff)
      throw new UserError(
        `The proxy at ${formatAddress(cutOff)} is cut off from the Zabbix server, and may lose what it took. Send it again later.`,
      );
  };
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
