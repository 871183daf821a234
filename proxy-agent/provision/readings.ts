import { readingItem } from '@remora/core/report/items';
import { differences, type Fields } from './differences';
import { batteryTemplate, type HostSpec } from './host-specs';
import { batchesOf, OWNER_MARK, UNMADE_ID, type Change, type Run } from './run';

const ITEMS_PER_CALL = 500;
const TRAPPER = 2;
const FLOAT = 0;

interface ExistingItem extends Fields {
  itemid: string;
  hostid: string;
  key_: string;
  description: string;
}

interface WantedItem {
  host: string;
  hostid: string;
  metric: string;
  units?: string;
}

function wantedItems([{ host, role, metrics }, hostid]: [HostSpec, string]): WantedItem[] {
  return Object.entries(metrics)
    .filter(([metric, { unit }]) => role === 'client' || !batteryTemplate(metric, unit))
    .map(([metric, { unit }]) => ({ host, hostid, metric, units: unit }));
}

function creationParams({ hostid, metric, units }: WantedItem): Fields {
  const { key, name } = readingItem(metric);
  return {
    hostid,
    name,
    key_: key,
    type: TRAPPER,
    value_type: FLOAT,
    units,
    history: '{$REMORA.HISTORY}',
    trapper_hosts: '{$REMORA.ALLOWED_HOSTS}',
    description: OWNER_MARK,
    tags: [{ tag: 'component', value: 'reading' }],
  };
}

async function fetchReadings(run: Run, wanted: WantedItem[]): Promise<Map<string, ExistingItem>> {
  const hostids = [...new Set(wanted.map(({ hostid }) => hostid))].filter((id) => id !== UNMADE_ID);
  if (hostids.length === 0) return new Map();
  const items = await run.api.call<ExistingItem[]>('item.get', {
    output: ['itemid', 'hostid', 'key_', 'units', 'description'],
    hostids,
    filter: { key_: [...new Set(wanted.map(({ metric }) => readingItem(metric).key))] },
  });
  return new Map(items.map((item) => [`${item.hostid} ${item.key_}`, item]));
}

/** An item for each application reading. One that is no longer wanted stays, with its history. */
export async function ensureReadings(run: Run, hosts: [spec: HostSpec, hostid: string][]): Promise<void> {
  for (const batch of batchesOf(hosts.flatMap(wantedItems), ITEMS_PER_CALL)) {
    const existing = await fetchReadings(run, batch);
    const steps = { create: [] as [Change, Fields][], update: [] as [Change, Fields][] };
    for (const wanted of batch) {
      const { key } = readingItem(wanted.metric);
      const change = { kind: 'item', name: `${wanted.host}: ${key}` };
      const item = existing.get(`${wanted.hostid} ${key}`);
      const details = item?.description === OWNER_MARK ? differences({ units: wanted.units }, item) : [];
      if (!item) steps.create.push([{ ...change, action: 'create' }, creationParams(wanted)]);
      else if (details.length > 0) {
        steps.update.push([
          { ...change, action: 'update', details },
          { itemid: item.itemid, units: wanted.units },
        ]);
      }
    }
    for (const [action, list] of Object.entries(steps)) {
      const [changes, params] = [list.map(([change]) => change), list.map(([, fields]) => fields)];
      if (list.length > 0) await run.apply(changes, () => run.api.call(`item.${action}`, params));
    }
  }
}
