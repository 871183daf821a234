import { clientGroup, siteGroup } from '@remora/core/report/items';
import type { HistorySource, HostInfo, ItemHistory, Problem, ValueType } from '../protocol/protocol';
import type { ZabbixApi } from '@remora/agent/zabbix/api';
import { MAX_VALUES, refuseIfTooMany } from './value-limit';

type Row<Name extends string> = Record<Name, string>;
type Named = Row<'name'>[];

/** Zabbix's value types: float and unsigned; character, log and text. Each has a history table of its own. */
const VALUE_TYPES: Record<ValueType, number[]> = { number: [0, 3], text: [1, 2, 4] };
const MAX_PROBLEMS = 1000;

const seconds = (ms: number): number => Math.max(0, Math.min(2 ** 31 - 1, Math.ceil(ms / 1000)));

/** One site's hosts in Zabbix. Whatever else the token may read stays out of reach of the page. */
export function zabbixSource(api: Pick<ZabbixApi, 'call' | 'version'>, site: string): HistorySource {
  async function siteGroupIds(): Promise<string[]> {
    const groups = await api.call<Row<'groupid' | 'name'>[]>('hostgroup.get', {
      output: ['groupid', 'name'],
      search: { name: site },
    });
    const isOurs = (name: string): boolean => name === siteGroup(site) || name.startsWith(clientGroup(site, ''));
    return groups.filter(({ name }) => isOurs(name)).map(({ groupid }) => groupid);
  }

  /** An empty list of ids may mean "all" to Zabbix, so it is never sent. */
  async function getInSite<T>(method: string, ids: string[] | undefined, params: object): Promise<T[]> {
    const groupids = ids?.length === 0 ? [] : await siteGroupIds();
    return groupids.length === 0 ? [] : api.call<T[]>(method, { ...params, groupids });
  }

  return {
    async hosts(): Promise<HostInfo[]> {
      const select = (await api.version()).atLeast(6, 2) ? 'selectHostGroups' : 'selectGroups';
      type Host = Row<'hostid' | 'name'> & { groups?: Named; hostgroups?: Named };
      const hosts = await getInSite<Host>('host.get', undefined, { output: ['hostid', 'name'], [select]: ['name'] });
      return hosts.map(({ hostid, name, groups = [], hostgroups = groups }) => ({
        id: hostid,
        name,
        groups: hostgroups.map((group) => group.name),
      }));
    },

    async items({ hostIds, type, name }) {
      const items = await getInSite<Row<'itemid' | 'hostid' | 'name' | 'key_' | 'units'>>('item.get', hostIds, {
        output: ['itemid', 'hostid', 'name', 'key_', 'units'],
        hostids: hostIds,
        filter: { value_type: VALUE_TYPES[type], status: 0, name },
      });
      return items.map(({ itemid, hostid, key_, ...rest }) => ({ id: itemid, hostId: hostid, key: key_, ...rest }));
    },

    async history({ itemIds, type, fromMs, toMs }) {
      const items = await getInSite<Row<'itemid' | 'value_type'>>('item.get', itemIds, {
        output: ['itemid', 'value_type'],
        itemids: itemIds,
      });
      const tables = VALUE_TYPES[type].map(async (history) => {
        const itemids = items.filter((item) => Number(item.value_type) === history).map((item) => item.itemid);
        const range = { time_from: seconds(fromMs), time_till: seconds(toMs) };
        const params = { output: 'extend', history, itemids, ...range, limit: MAX_VALUES[type] + 1 };
        return itemids.length === 0 ? [] : api.call<HistoryRow[]>('history.get', params);
      });
      return byItem((await Promise.all(tables)).flat(), type);
    },

    async problems({ hostIds, range }): Promise<Problem[]> {
      const newest = { output: ['eventid'], hostids: hostIds, sortfield: 'eventid', sortorder: 'DESC' };
      const inRange = range && { value: 1, time_from: seconds(range.fromMs), time_till: seconds(range.toMs) };
      const found = await getInSite<Row<'eventid'>>(range ? 'event.get' : 'problem.get', hostIds, {
        ...newest,
        ...inRange,
        limit: MAX_PROBLEMS,
      });
      if (found.length === 0) return [];
      type Event = Row<'eventid' | 'clock' | 'name' | 'severity' | 'r_eventid'> & { hosts: Named };
      const events = await api.call<Event[]>('event.get', {
        ...newest,
        output: ['eventid', 'clock', 'name', 'severity', 'r_eventid'],
        eventids: found.map(({ eventid }) => eventid),
        selectHosts: ['name'],
      });
      return events.map((event) => ({
        id: event.eventid,
        timeMs: Number(event.clock) * 1000,
        host: event.hosts[0]?.name ?? '',
        name: event.name,
        severity: Number(event.severity),
        isOpen: event.r_eventid === '0',
      }));
    },
  };
}

type HistoryRow = Row<'itemid' | 'clock' | 'ns' | 'value'>;

function byItem(rows: HistoryRow[], type: ValueType): ItemHistory[] {
  refuseIfTooMany(rows.length, type);
  const timeOf = ({ clock, ns }: HistoryRow): number => Number(clock) * 1000 + Number(ns) / 1e6;
  const histories = new Map<string, ItemHistory>();
  for (const row of rows.sort((a, b) => timeOf(a) - timeOf(b))) {
    const history = histories.get(row.itemid) ?? { itemId: row.itemid, times: [], values: [] };
    histories.set(row.itemid, history);
    history.times.push(Math.round(timeOf(row)));
    history.values.push(type === 'number' ? Number(row.value) : row.value);
  }
  return [...histories.values()];
}
