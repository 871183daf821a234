import { randomInt } from 'node:crypto';
import type { Address } from '../config-fields/fields';
import { ItemSet } from './item-set';
import type { Router } from './router';
import type { Item } from './trapper-value';

const MAX_ITEMS_PER_PROBE = 2000;
const MAX_REDIRECTS = 3;
const HOSTS_ASKED_ALONE = 4;

/** The items that Zabbix refuses at present, wherever it redirects them. Nothing is stored. */
export async function findRefused(router: Router, items: Iterable<Item>): Promise<Item[]> {
  const refused: Item[] = [];
  let unsettled = [...new ItemSet(items)];
  for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
    const moved: Item[] = [];
    for (const [address, group] of router.split(unsettled)) {
      const probe = async (): Promise<Item[]> => {
        const refusedHere = await findRefusedAt(router, address, group);
        await learnRedirects(router, address, refusedHere);
        return refusedHere;
      };
      const refusedHere = await router.unlessProxyDown(address, probe, undefined);
      for (const item of refusedHere ?? group) {
        (refusedHere && router.addressOf(item.host) !== address ? moved : refused).push(item);
      }
    }
    unsettled = moved;
  }
  return [...refused, ...unsettled];
}

/** The items that this one address does not take. */
export async function findRefusedAt(router: Router, address: Address, items: Item[]): Promise<Item[]> {
  const refused: Item[] = [];
  for (let start = 0; start < items.length; start += MAX_ITEMS_PER_PROBE) {
    refused.push(...(await bisect(router, address, items.slice(start, start + MAX_ITEMS_PER_PROBE))));
  }
  return refused;
}

/** A reply holds only a count, so halve until a group is taken whole or refused whole. */
async function bisect(router: Router, address: Address, items: Item[]): Promise<Item[]> {
  const { accepted, redirect } = await router.send(address, items);
  if (accepted === items.length) return [];
  const isRefusedWhole = redirect ? items.every(({ host }) => host === items[0].host) : accepted === 0;
  if (isRefusedWhole) return items;
  const middle = Math.ceil(items.length / 2);
  const first = await bisect(router, address, items.slice(0, middle));
  return [...first, ...(await bisect(router, address, items.slice(middle)))];
}

/** Only a request's first host is ever redirected; the others just fail. A few tries show whether that is the case. */
async function learnRedirects(router: Router, address: Address, refused: Item[]): Promise<void> {
  const hosts = [...new Map(refused.map((item) => [item.host, item])).values()];
  if (hosts.length < 2) return;
  const offset = randomInt(hosts.length);
  for (let asked = 0; asked < hosts.length && (asked < HOSTS_ASKED_ALONE || router.isProxyGroup); asked++) {
    const item = hosts[(offset + asked) % hosts.length];
    if (router.addressOf(item.host) === address) await router.send(address, [item]);
  }
}
