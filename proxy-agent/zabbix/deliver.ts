import type { Address } from '../config-fields/fields';
import { findRefusedAt } from './find-refused';
import { ItemSet } from './item-set';
import type { Router } from './router';
import { inRequests } from './spacing';
import type { TrapperValue } from './trapper-value';

/** What Zabbix did not take: whole items, and single values of items that it otherwise takes. */
export interface Refusals {
  items: ItemSet;
  values: Set<TrapperValue>;
}

/** Sends values to one address, and adds to `refusals` whatever it did not take. */
export async function deliver(
  router: Router,
  address: Address,
  batch: TrapperValue[],
  refusals: Refusals,
): Promise<void> {
  for (const request of inRequests(batch)) await deliverRequest(router, address, request, refusals);
}

async function deliverRequest(
  router: Router,
  address: Address,
  candidates: TrapperValue[],
  refusals: Refusals,
): Promise<void> {
  // Once an item is refused its later values must wait too, or they would overtake.
  const values = refusals.items.isEmpty ? candidates : candidates.filter((value) => !refusals.items.has(value));
  if (values.length === 0) return;
  const { accepted, redirect } = await router.sendInTurn(address, values);
  if (accepted === values.length) return;

  const items = [...new ItemSet(values)];
  for (const item of redirect ? items : await findRefusedAt(router, address, items)) refusals.items.add(item);
  if (accepted === values.filter((value) => !refusals.items.has(value)).length) return;

  // The count does not add up: Zabbix's configuration changed between the two requests, or one value is to blame.
  if (values.length > 1) {
    const middle = Math.ceil(values.length / 2);
    await deliverRequest(router, address, values.slice(0, middle), refusals);
    await deliverRequest(router, address, values.slice(middle), refusals);
  } else if ((await router.send(address, values)).accepted === 0) {
    refusals.values.add(values[0]);
  }
}
