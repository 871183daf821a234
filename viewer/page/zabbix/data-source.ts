import type { DataFrame, FieldType, InterpolateFunction } from '@grafana/data';
import type { HistorySource, HostInfo, ItemInfo, Problem, ValueType } from '../../protocol/protocol';
import { QUERY_TYPES, type ZabbixQuery, type ZabbixVariableQuery } from '@remora/plugin/dashboards/zabbix-query';
import { fillFilter, matcherOf, regexOf } from './filter';
import { itemFrames, mergeIfWide, padLateStarts } from './frames';

export interface RangeMs {
  fromMs: number;
  toMs: number;
}

/** Answers the dashboards' queries as the Zabbix data source would. One serves one refresh, and keeps the host list. */
export class ZabbixStandIn {
  private allHosts?: Promise<HostInfo[]>;

  constructor(private readonly source: HistorySource) {}

  async query(targets: ZabbixQuery[], range: RangeMs, fill: InterpolateFunction): Promise<DataFrame[]> {
    const run = async (type: string, answer: (target: ZabbixQuery) => Promise<DataFrame[]>): Promise<DataFrame[]> =>
      (await Promise.all(targets.filter(({ queryType }) => queryType === type).map(answer))).flat();
    const [numbers, texts, problems] = await Promise.all([
      run(QUERY_TYPES.numbers, (target) => this.history(target, 'number', range, fill)),
      run(QUERY_TYPES.text, (target) => this.history(target, 'text', range, fill)),
      run(QUERY_TYPES.problems, async (target) => {
        const values = await this.problems(target, target.showProblems === 'history' ? range : undefined, fill);
        const field = { name: 'Problems', type: 'other' as FieldType, config: {}, values };
        return [{ name: 'problems', refId: target.refId, fields: [field], length: values.length }];
      }),
    ]);
    return [...mergeIfWide(numbers), ...mergeIfWide(padLateStarts(texts)), ...problems];
  }

  async problems(target: ZabbixQuery, range: RangeMs | undefined, fill: InterpolateFunction): Promise<Problem[]> {
    const hosts = await this.hosts(target.group.filter, target.host.filter, fill);
    return (await this.source.problems?.({ hostIds: hosts.map(({ id }) => id), range })) ?? [];
  }

  /** The names that a variable's query lists. */
  async names({ queryType, group, host, item }: ZabbixVariableQuery, fill: InterpolateFunction): Promise<string[]> {
    const hosts = await this.hosts(group, host || '/.*/', fill);
    if (queryType === 'group') return hosts.flatMap(({ groups }) => groups).filter(matcherOf(fillFilter(group, fill)));
    const found = queryType === 'host' ? hosts : await this.items(hosts, 'number', fillFilter(item, fill));
    return found.map(({ name }) => name);
  }

  private async hosts(groupFilter: string, hostFilter: string, fill: InterpolateFunction): Promise<HostInfo[]> {
    const [isGroup, isHost] = [groupFilter, hostFilter].map((filter) => matcherOf(fillFilter(filter, fill)));
    const hosts = await (this.allHosts ??= this.source.hosts());
    return hosts.filter(({ name, groups }) => isHost(name) && groups.some(isGroup));
  }

  private async items(hosts: HostInfo[], type: ValueType, filter: string): Promise<ItemInfo[]> {
    const exactName = regexOf(filter) ? undefined : filter;
    const items = await this.source.items({ hostIds: hosts.map(({ id }) => id), type, name: exactName });
    const isItem = matcherOf(filter);
    return items.filter(({ name }) => isItem(name));
  }

  private async history(
    target: ZabbixQuery,
    type: ValueType,
    range: RangeMs,
    fill: InterpolateFunction,
  ): Promise<DataFrame[]> {
    const hosts = await this.hosts(target.group.filter, target.host.filter, fill);
    const items = await this.items(hosts, type, fillFilter(target.item.filter, fill));
    const histories = await this.source.history({ itemIds: items.map(({ id }) => id), type, ...range });
    const hostNames = new Map(hosts.map(({ id, name }) => [id, name]));
    const byItem = new Map(histories.map((history) => [history.itemId, history]));
    const series = items.map((item) => ({
      ...item,
      host: hostNames.get(item.hostId) ?? '',
      ...(byItem.get(item.id) ?? { times: [], values: [] }),
    }));
    return itemFrames(series, type === 'text' ? 'string' : 'number', target.refId);
  }
}
