// The queries of the dashboards: to Remora's data source, and to the Zabbix data source 6.x where that asks for little.
import { HISTORY, ZABBIX, type HistoryQuery, type Hosts, type ReadOptions } from '../history-datasource/query';
import type { ValueType } from '../history-datasource/source';

export { HISTORY, ZABBIX, type HistoryQuery, type Hosts };

export const QUERY_TYPES = { numbers: '0', text: '2', problems: '5' } as const;

/** An exact name, or a /regular expression/. */
type Filter = { filter: string };

export type ZabbixQuery = {
  refId: string;
  datasource: typeof ZABBIX;
  /** Without it the data source takes the query for an old one, and rewrites it. */
  schema: 12;
  queryType: (typeof QUERY_TYPES)[keyof typeof QUERY_TYPES];
  resultFormat: 'time_series';
  group: Filter;
  host: Filter;
  item: Filter;
  application: Filter;
  itemTag: Filter;
  trigger: Filter;
  tags: Filter;
  proxy: Filter;
  macro: Filter;
  functions: [];
  options: Record<string, string | number | boolean>;
  showProblems?: 'problems';
};

type UntypedQuery = Omit<ZabbixQuery, 'queryType'>;

type AnnotationQuery = UntypedQuery & { fromAnnotations: true; showHostname: true };

export type ZabbixVariableQuery = {
  queryType: 'group' | 'host' | 'item';
  group: string;
  host: string;
  application: string;
  itemTag: string;
  item: string;
};

/** The data source reads some filters without checking that they exist, so all are written. */
function query(refId: string, { group, host }: Hosts, item = ''): UntypedQuery {
  const any = { filter: '' };
  return {
    refId,
    datasource: ZABBIX,
    schema: 12,
    resultFormat: 'time_series',
    group: { filter: group },
    host: { filter: host },
    item: { filter: item },
    ...{ application: any, itemTag: any, trigger: any, tags: any, proxy: any, macro: any },
    functions: [],
    options: { showDisabledItems: false, disableDataAlignment: true, useTrends: 'false' },
  };
}

/** For every text item, and for numbers of many hosts: each item's latest value, and older ones up to `megabytes`. */
export function budgetQuery(
  refId: string,
  hosts: Hosts,
  item: string,
  megabytes: number,
  { type = 'text', ...options }: ReadOptions & { type?: ValueType } = {},
): HistoryQuery {
  return { refId, datasource: HISTORY, queryType: type, ...hosts, item, megabytes, ...options };
}

export function problemHistoryQuery(hosts: Hosts): HistoryQuery {
  return { refId: 'A', datasource: HISTORY, queryType: 'problems', ...hosts };
}

/** For one host only. Over a long range the data source reads Zabbix's hourly trends. */
export function numberQuery(hosts: Hosts, item: string): ZabbixQuery {
  const base = query('A', hosts, item);
  // A device that was removed has a disabled host, whose past the data source would leave out.
  const options = { ...base.options, useTrends: 'true', showDisabledItems: true };
  return { ...base, queryType: QUERY_TYPES.numbers, options };
}

export function openProblemsQuery(hosts: Hosts): ZabbixQuery {
  const options = { minSeverity: 0, acknowledged: 2, sortProblems: 'default', hostsInMaintenance: false, limit: 200 };
  return { ...query('A', hosts), queryType: QUERY_TYPES.problems, showProblems: 'problems', options };
}

/** It has no query type: with one, that query's frame comes first in the answer, and Grafana reads no other. */
export function annotationQuery(hosts: Hosts): AnnotationQuery {
  const options = { minSeverity: 0, showOkEvents: false };
  return { ...query('Problems', hosts), fromAnnotations: true, showHostname: true, options };
}

export function variableQuery(
  queryType: ZabbixVariableQuery['queryType'],
  group: string,
  host = '',
  item = '',
): ZabbixVariableQuery {
  return { queryType, group, host, application: '', itemTag: '', item };
}
