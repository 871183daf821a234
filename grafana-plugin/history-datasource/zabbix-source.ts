import { byItem, MAX_PROBLEMS, type HistorySource, type HostInfo, type Problem, type ValueType } from './source';

export type ZabbixCall = <Result>(method: string, params: object) => Promise<Result>;

type Row<Name extends string> = Record<Name, string>;

type HistoryRow = Row<'itemid' | 'clock' | 'ns' | 'value'>;

/** Zabbix's value types: float and unsigned; character, log and text. Each has a history table of its own. */
const VALUE_TYPES: Record<ValueType, number[]> = { number: [0, 3], text: [1, 2, 4] };

const asClock = (seconds: number): number => Math.max(0, Math.min(2 ** 31 - 1, seconds));

const inSeconds = (fromMs: number, toMs: number): object => ({
  time_from: asClock(Math.ceil(fromMs / 1000)),
  time_till: asClock(Math.floor(toMs / 1000)),
});

/** The hosts of some groups in Zabbix. Whatever else the token may read stays out of reach. */
export function zabbixGroups(call: ZabbixCall, isWanted: (group: string) => boolean): HistorySource {
  /** Of the items that are known to be in the groups. */
  const valueTypes = new Map<string, number>();

  /** An empty list of ids may mean "all" to Zabbix, so it is never sent. */
  async function getInGroups<T>(method: string, ids: string[] | undefined, params: object): Promise<T[]> {
    if (ids?.length === 0) return [];
    const groups = await call<Row<'groupid' | 'name'>[]>('hostgroup.get', { output: ['groupid', 'name'] });
    const groupids = groups.filter(({ name }) => isWanted(name)).map(({ groupid }) => groupid);
    return groupids.length === 0 ? [] : call<T[]>(method, { ...params, groupids });
  }

  async function getItems<Name extends string>(
    ids: string[],
    output: Name[],
    params: object,
  ): Promise<Row<Name | 'itemid'>[]> {
    const items = await getInGroups<Row<Name | 'itemid' | 'value_type'>>('item.get', ids, {
      ...params,
      output: ['itemid', 'value_type', ...output],
    });
    for (const item of items) valueTypes.set(item.itemid, Number(item.value_type));
    return items;
  }

  async function getTrends(params: object): Promise<HistoryRow[]> {
    const output = ['itemid', 'clock', 'value_avg'] as const;
    const trends = await call<Row<(typeof output)[number]>[]>('trend.get', { ...params, output });
    return trends.map(({ itemid, clock, value_avg: value }) => ({ itemid, clock, ns: '0', value }));
  }

  const getEvents = <Event>(eventids: string[], params: object): Promise<Event[]> =>
    eventids.length === 0 ? Promise.resolve([]) : call('event.get', { ...params, eventids });

  return {
    async hosts(): Promise<HostInfo[]> {
      type Group = Row<'name'> & { hosts: Row<'hostid' | 'name'>[] };
      const params = { output: ['name'], selectHosts: ['hostid', 'name'] };
      const hosts = new Map<string, HostInfo>();
      for (const group of await getInGroups<Group>('hostgroup.get', undefined, params)) {
        for (const { hostid: id, name } of group.hosts) {
          hosts.set(id, { id, name, groups: [...(hosts.get(id)?.groups ?? []), group.name] });
        }
      }
      return [...hosts.values()];
    },

    async items({ hostIds, type, name, namePrefix }) {
      const items = await getItems(hostIds, ['hostid', 'name', 'key_', 'units'], {
        hostids: hostIds,
        filter: { value_type: VALUE_TYPES[type], name },
        ...(namePrefix && { search: { name: namePrefix }, startSearch: true }),
      });
      return items.map((it) => ({ id: it.itemid, hostId: it.hostid, name: it.name, key: it.key_, units: it.units }));
    },

    async history({ itemIds, type, fromMs, toMs, limit, useTrends }) {
      const unknown = itemIds.filter((id) => !valueTypes.has(id));
      await getItems(unknown, [], { itemids: unknown });
      const tables = VALUE_TYPES[type].map(async (history) => {
        const itemids = itemIds.filter((id) => valueTypes.get(id) === history);
        const wanted = { itemids, ...inSeconds(fromMs, toMs) };
        if (itemids.length === 0) return [];
        if (useTrends) return getTrends(wanted);
        const newest = { output: 'extend', sortfield: 'clock', sortorder: 'DESC', limit };
        return call<HistoryRow[]>('history.get', { ...wanted, ...newest, history });
      });
      const values = (await Promise.all(tables)).flat().map((row) => ({
        itemId: row.itemid,
        timeMs: Number(row.clock) * 1000 + Math.floor(Number(row.ns) / 1e6),
        value: type === 'number' ? Number(row.value) : row.value,
      }));
      return byItem(values, limit);
    },

    async problems({ hostIds, range }): Promise<Problem[]> {
      const newest = { sortfield: 'eventid', sortorder: 'DESC' };
      const found = await getInGroups<Row<'eventid'>>(range ? 'event.get' : 'problem.get', hostIds, {
        ...newest,
        ...(range && { value: 1, ...inSeconds(range.fromMs, range.toMs) }),
        output: ['eventid'],
        hostids: hostIds,
        limit: MAX_PROBLEMS,
      });
      type Event = Row<'eventid' | 'clock' | 'name' | 'severity' | 'r_eventid'> & { hosts: Row<'name'>[] };
      const events = await getEvents<Event>(
        found.map(({ eventid }) => eventid),
        { ...newest, output: ['eventid', 'clock', 'name', 'severity', 'r_eventid'], selectHosts: ['name'] },
      );
      const recoveries = await getEvents<Row<'eventid' | 'clock'>>(
        events.map((event) => event.r_eventid).filter((id) => id !== '0'),
        { output: ['eventid', 'clock'] },
      );
      const endsMs = new Map(recoveries.map((event) => [event.eventid, Number(event.clock) * 1000]));
      return events.map((event) => ({
        id: event.eventid,
        timeMs: Number(event.clock) * 1000,
        host: event.hosts[0]?.name ?? '',
        name: event.name,
        severity: Number(event.severity),
        isOpen: event.r_eventid === '0',
        endMs: endsMs.get(event.r_eventid),
      }));
    },
  };
}
