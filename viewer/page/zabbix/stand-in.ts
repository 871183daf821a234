import type { DataFrame, Field, FieldType } from '@grafana/data';
import { DAY_MS } from '@remora/core/durations';
import { QUERY_TYPES, type ZabbixQuery, type ZabbixVariableQuery } from '@remora/plugin/dashboards/zabbix-query';
import type { Context } from '@remora/plugin/history-datasource/answer';
import type { Catalogue } from '@remora/plugin/history-datasource/catalogue';
import { fillFilter, matcherOf } from '@remora/plugin/history-datasource/filter';
import { itemFrames, seriesOf } from '@remora/plugin/history-datasource/frames';

/** The Zabbix data source's defaults. */
const TRENDS = { overMs: 4 * DAY_MS, beforeMs: 7 * DAY_MS };

const column = (name: string, type: string, values: unknown[]): Field => ({
  name,
  type: type as FieldType,
  config: {},
  values,
});

/** What the Zabbix data source would answer to the queries of the dashboards, the released ones included. */
export async function zabbixFrames(catalogue: Catalogue, target: ZabbixQuery, context: Context): Promise<DataFrame[]> {
  const { range, fill } = context;
  const { refId } = target;
  const hosts = { group: target.group.filter, host: target.host.filter };
  if (target.queryType === QUERY_TYPES.numbers || target.queryType === QUERY_TYPES.text) {
    const type = target.queryType === QUERY_TYPES.text ? 'text' : 'number';
    const items = await catalogue.items(hosts, target.item.filter, type, fill);
    const isLong = range.toMs - range.fromMs > TRENDS.overMs || range.fromMs < Date.now() - TRENDS.beforeMs;
    const request = { itemIds: items.map(({ id }) => id), type, useTrends: isLong && type === 'number' } as const;
    const histories = await catalogue.source.history({ ...request, ...range });
    return itemFrames(seriesOf(items, histories), type === 'text' ? 'string' : type, refId);
  }

  const hostIds = (await catalogue.hosts(hosts, fill)).map(({ id }) => id);
  const isAnnotation = 'fromAnnotations' in target;
  const problems = (await catalogue.source.problems?.({ hostIds, range: isAnnotation ? range : undefined })) ?? [];
  const events = [
    column(
      'time',
      'time',
      problems.map(({ timeMs }) => timeMs),
    ),
    column(
      'title',
      'string',
      problems.map(() => 'Problem'),
    ),
    column(
      'text',
      'string',
      problems.map(({ name }) => name),
    ),
    column(
      'tags',
      'other',
      problems.map(({ host }) => [host]),
    ),
  ];
  return [{ refId, fields: isAnnotation ? events : [column('Problems', 'other', problems)], length: problems.length }];
}

/** The names that a variable's query lists. */
export async function zabbixNames(
  catalogue: Catalogue,
  { queryType, group, host, item }: ZabbixVariableQuery,
  fill: Context['fill'],
): Promise<string[]> {
  const of = { group, host: host || '/.*/' };
  if (queryType === 'item') return (await catalogue.items(of, item, 'number', fill)).map(({ name }) => name);
  const hosts = await catalogue.hosts(of, fill);
  if (queryType === 'host') return hosts.map(({ name }) => name);
  return [...new Set(hosts.flatMap(({ groups }) => groups))].filter(matcherOf(fillFilter(group, fill)));
}
