import type { InterpolateFunction } from '@grafana/data';
import { fillFilter, matcherOf, prefixOf, regexOf } from './filter';
import type { Hosts } from './query';
import type { HistorySource, HostInfo, ItemInfo, ValueType } from './source';

export type HostItem = ItemInfo & { host: string };

/** Long enough for the queries of one refresh to share a list of hosts. */
const HOSTS_KEPT_MS = 1000;

/** Finds a source's hosts and items by a query's filters. */
export class Catalogue {
  private allHosts?: Promise<HostInfo[]>;

  constructor(readonly source: HistorySource) {}

  async hosts({ group, host }: Hosts, fill: InterpolateFunction): Promise<HostInfo[]> {
    const [isGroup, isHost] = [group, host].map((filter) => matcherOf(fillFilter(filter, fill)));
    this.allHosts ??= this.source.hosts().finally(() => setTimeout(() => (this.allHosts = undefined), HOSTS_KEPT_MS));
    return (await this.allHosts).filter(({ name, groups }) => isHost(name) && groups.some(isGroup));
  }

  async items(of: Hosts, item: string, type: ValueType, fill: InterpolateFunction): Promise<HostItem[]> {
    const hostNames = new Map((await this.hosts(of, fill)).map(({ id, name }) => [id, name]));
    const filter = fillFilter(item, fill);
    const named = regexOf(filter) ? { namePrefix: prefixOf(filter) } : { name: filter };
    const items = await this.source.items({ hostIds: [...hostNames.keys()], type, ...named });
    const isItem = matcherOf(filter);
    return items
      .filter(({ name }) => isItem(name))
      .map((each) => ({ ...each, host: hostNames.get(each.hostId) ?? '' }));
  }
}
