// The query model of the Zabbix data source 6.x, as far as the dashboards use it.

export const ZABBIX = { type: 'alexanderzobnin-zabbix-datasource', uid: 'remora-zabbix' };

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
  showProblems?: 'problems' | 'history';
  fromAnnotations?: true;
  showHostname?: true;
};

export type ZabbixVariableQuery = {
  queryType: 'group' | 'host' | 'item';
  group: string;
  host: string;
  application: string;
  itemTag: string;
  item: string;
};

export interface Hosts {
  group: string;
  host: string;
}

/** The data source reads some filters without checking that they exist, so all are written. */
function query(queryType: ZabbixQuery['queryType'], refId: string, { group, host }: Hosts, item = ''): ZabbixQuery {
  const any = { filter: '' };
  return {
    refId,
    datasource: ZABBIX,
    schema: 12,
    queryType,
    resultFormat: 'time_series',
    group: { filter: group },
    host: { filter: host },
    item: { filter: item },
    ...{ application: any, itemTag: any, trigger: any, tags: any, proxy: any, macro: any },
    functions: [],
    options: { showDisabledItems: false, disableDataAlignment: true, useTrends: 'false' },
  };
}

export function textQuery(refId: string, hosts: Hosts, item: string): ZabbixQuery {
  return query(QUERY_TYPES.text, refId, hosts, item);
}

/** Over a long range the data source reads Zabbix's hourly trends. */
export function numberQuery(hosts: Hosts, item: string): ZabbixQuery {
  const base = query(QUERY_TYPES.numbers, 'A', hosts, item);
  return { ...base, options: { ...base.options, useTrends: 'true' } };
}

export function problemsQuery(hosts: Hosts, showProblems: 'problems' | 'history'): ZabbixQuery {
  const options = { minSeverity: 0, acknowledged: 2, sortProblems: 'default', hostsInMaintenance: false, limit: 500 };
  return { ...query(QUERY_TYPES.problems, 'A', hosts), showProblems, options };
}

export function annotationQuery(hosts: Hosts): ZabbixQuery {
  const options = { minSeverity: 0, showOkEvents: false };
  return { ...query(QUERY_TYPES.problems, 'Problems', hosts), fromAnnotations: true, showHostname: true, options };
}

export function variableQuery(
  queryType: ZabbixVariableQuery['queryType'],
  group: string,
  host = '',
  item = '',
): ZabbixVariableQuery {
  return { queryType, group, host, application: '', itemTag: '', item };
}
