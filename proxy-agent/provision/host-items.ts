import type { Config } from '../config/schema';
import { kindOf } from '../sources/registry';
import { batchesOf, UNMADE_ID, type Run } from './run';
import { TEMPLATE_SOURCES } from './zabbix-templates/all';
import type { HostKind } from './zabbix-templates/template';

const HOSTS_PER_CALL = 100;
const [ENABLED, DISABLED] = ['0', '1'];

export interface PlacedHost {
  hostid: string;
  role?: string;
  station?: string;
}

interface HostItem {
  itemid: string;
  hostid: string;
  key_: string;
  status: string;
}

const KINDS_BY_KEY = new Map(
  Object.values(TEMPLATE_SOURCES).flatMap(({ items }) => items.flatMap(({ key, only }) => (only ? [[key, only]] : []))),
);

function hostKind({ stations }: Config, { role, station }: PlacedHost): HostKind | undefined {
  const source = stations.find(({ id }) => id === station);
  if (role === 'station') return kindOf(source ?? {});
  if (role !== 'node' || !source) return undefined;
  return kindOf(source) === 'base' ? 'polled' : source.lorawan ? 'lorawan' : 'other-radio';
}

/** What the operator disabled stays so. Only a host that has changed its kind has every item of the new one disabled. */
function switches(kind: HostKind, items: HostItem[]): { itemid: string; status: string }[] {
  const own = items.filter(({ key_ }) => KINDS_BY_KEY.get(key_)?.includes(kind));
  const exclusive = own.filter(({ key_ }) => KINDS_BY_KEY.get(key_)?.length === 1);
  const unfit = items.filter((item) => !own.includes(item) && item.status === ENABLED);
  const hasChangedKind = unfit.length > 0 && exclusive.every(({ status }) => status === DISABLED);
  return [
    ...unfit.map(({ itemid }) => ({ itemid, status: DISABLED })),
    ...(hasChangedKind ? own.map(({ itemid }) => ({ itemid, status: ENABLED })) : []),
  ];
}

/**
 * Disables the items that would stay empty, such as a LoRaWAN device's downlink power. One template serves every radio,
 * so that the macros and triggers that an operator sets on it reach every node. A dry run cannot see items that are
 * yet to be made, so this is not listed among the changes.
 */
export async function fitItems(run: Run, config: Config, hosts: PlacedHost[]): Promise<void> {
  const known = hosts.flatMap((host) => {
    const kind = hostKind(config, host);
    return kind && host.hostid !== UNMADE_ID ? [{ hostid: host.hostid, kind }] : [];
  });
  for (const batch of batchesOf(known, HOSTS_PER_CALL)) {
    const items = await run.api.call<HostItem[]>('item.get', {
      output: ['itemid', 'hostid', 'key_', 'status'],
      hostids: batch.map(({ hostid }) => hostid),
      inherited: true,
      filter: { key_: [...KINDS_BY_KEY.keys()] },
    });
    const updates = batch.flatMap(({ hostid, kind }) =>
      switches(
        kind,
        items.filter((item) => item.hostid === hostid),
      ),
    );
    if (updates.length > 0) await run.apply([], () => run.api.call('item.update', updates));
  }
}
