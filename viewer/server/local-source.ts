import { clientGroup, ITEMS, nodeGroup, readingItem, siteGroup } from '@remora/core/report/items';
import { byItem, type StoredValue } from '@remora/plugin/history-datasource/source';
import type { HistorySource, HostInfo, ItemInfo, ValueType } from '../protocol/protocol';
import type { Config } from '@remora/agent/config/schema';
import { SERVICE_ITEMS, type ServiceLevel } from '@remora/agent/provision/service-level';
import type { History } from '@remora/agent/spool/history';

interface LocalItem extends ItemInfo {
  type: ValueType;
  /** Null leaves the value out. */
  read(stored: string): string | number | null;
}

type Derived = Record<string, (level: ServiceLevel) => number | null>;

const successPercent = ({ sent, received }: ServiceLevel): number | null => (sent > 0 ? (100 * received) / sent : null);

function availablePercent({ start, time, unmeasuredMs, downMs = 0 }: ServiceLevel): number | null {
  const measuredMs = time - start - unmeasuredMs;
  return measuredMs > 0 ? Math.max(0, 100 - (100 * downMs) / measuredMs) : null;
}

/** The items that Zabbix's client template derives from a service level, as far as the dashboards use them. */
const DERIVED = new Map<string, Derived>([
  [SERVICE_ITEMS.current, { 'Packet success': successPercent }],
  [SERVICE_ITEMS.hourly, { 'Hourly packet success': successPercent, 'Hourly availability': availablePercent }],
]);

/** What one stored key would be in Zabbix. */
function itemsOf(host: string, key: string, unitOf: (metric: string) => string | undefined): LocalItem[] {
  const item = (name: string, type: ValueType, read: LocalItem['read']): LocalItem => {
    return { id: `${host}/${name}`, hostId: host, key, name, type, read };
  };
  const derived = DERIVED.get(key);
  if (derived) {
    return Object.entries(derived).map(([name, pick]) => item(name, 'number', (text) => pick(JSON.parse(text))));
  }
  const metric = /\[(.+)\]$/.exec(key)?.[1];
  if (metric) return [{ ...item(readingItem(metric).name, 'number', Number), units: unitOf(metric) }];
  return Object.values(ITEMS).flatMap((known) => (known.key === key ? [item(known.name, 'text', String)] : []));
}

/** The agent's own history, laid out in the hosts, groups and items that `remora provision` would give it. */
export function localSource(
  history: Pick<History, 'items' | 'read'>,
  site: string,
  nodes: Config['nodes'] = [],
): HistorySource {
  const metrics = new Map(nodes.map((node) => [node.id, node.metrics]));
  const allItems = (): LocalItem[] =>
    history
      .items()
      .filter(({ host }) => host.startsWith(`${site}.`))
      .flatMap(({ host, key }) => itemsOf(host, key, (metric) => metrics.get(host.split('.')[1])?.[metric]?.unit));

  return {
    // No frontend stands between this history and the page.
    budgetFactor: 8,

    async hosts(): Promise<HostInfo[]> {
      const items = allItems();
      const isReport = ({ key }: LocalItem): boolean => key === ITEMS.report.key || key === ITEMS.hourly.key;
      const nodeHosts = new Set(items.filter(isReport).map(({ hostId }) => hostId));
      return [...new Set(items.map(({ hostId }) => hostId))].map((name) => {
        const client = name.split('.').at(2);
        const ownGroups = nodeHosts.has(name) ? [siteGroup(site), nodeGroup(site)] : [siteGroup(site)];
        return { id: name, name, groups: client ? [clientGroup(site, client)] : ownGroups };
      });
    },

    async items({ hostIds, type, name }) {
      const hosts = new Set(hostIds);
      return allItems().filter(
        (item) => hosts.has(item.hostId) && item.type === type && (name ?? item.name) === item.name,
      );
    },

    async history({ itemIds, type, fromMs, toMs, limit = Infinity }) {
      const wanted = new Set(itemIds);
      let found: StoredValue[] = [];
      let earliestMs = fromMs;
      for (const { id: itemId, hostId, key, read } of allItems().filter(({ id }) => wanted.has(id))) {
        // A number may be left out once it is read, so the store cannot count them.
        for (const stored of history.read(hostId, key, earliestMs, toMs, type === 'text' ? limit : undefined)) {
          const value = read(stored.value);
          if (value !== null) found.push({ itemId, timeMs: stored.timeMs, value });
        }
        if (found.length < 2 * limit) continue;
        found = found.sort((a, b) => a.timeMs - b.timeMs).slice(-limit);
        earliestMs = found[0].timeMs;
      }
      return byItem(found, limit);
    },
  };
}
