import {
  DataSourceApi,
  type DataQueryRequest,
  type DataQueryResponse,
  type DataSourceInstanceSettings,
  type DataSourceJsonData,
  type MetricFindValue,
  type TestDataSourceResponse,
} from '@grafana/data';
import { getBackendSrv, isFetchError } from '@grafana/runtime';
import { Catalogue } from './catalogue';
import { matcherOf } from './filter';
import { DEFAULTS, ZABBIX, type HistoryQuery } from './query';
import { answerAll, listItems, type ItemsQuery, type Scope } from './request';
import { zabbixGroups, type ZabbixCall } from './zabbix-source';

export interface Settings extends DataSourceJsonData {
  /** The Zabbix data source to read through. */
  zabbixUid?: string;
}

/** Asks by the route that the Zabbix data source's own front end uses, and so with its address, login and rights. */
export class HistoryDataSource extends DataSourceApi<HistoryQuery, Settings> {
  private readonly zabbixUid: string;
  private readonly catalogues = new Map<string, Catalogue>();

  constructor(settings: DataSourceInstanceSettings<Settings>) {
    super(settings);
    this.zabbixUid = settings.jsonData?.zabbixUid || ZABBIX.uid;
  }

  private readonly call: ZabbixCall = async (method, params) => {
    const url = `/api/datasources/uid/${encodeURIComponent(this.zabbixUid)}/resources/zabbix-api`;
    try {
      return (await getBackendSrv().post(url, { method, params }, { showErrorAlert: false })).result;
    } catch (error) {
      if (!isFetchError(error)) throw error;
      const reason = error.data?.message ?? `HTTP ${error.status}`;
      throw new Error(`The Zabbix data source “${this.zabbixUid}” failed at ${method}: ${reason}`, { cause: error });
    }
  };

  override getDefaultQuery = (): Partial<HistoryQuery> => DEFAULTS;

  query(request: DataQueryRequest<HistoryQuery>): Promise<DataQueryResponse> {
    return answerAll(request, (groupFilter) => this.catalogueOf(groupFilter));
  }

  override metricFindQuery(query: ItemsQuery, scope: Scope = {}): Promise<MetricFindValue[]> {
    return listItems(query, scope, (groupFilter) => this.catalogueOf(groupFilter));
  }

  private catalogueOf(groupFilter: string): Catalogue {
    const catalogue =
      this.catalogues.get(groupFilter) ?? new Catalogue(zabbixGroups(this.call, matcherOf(groupFilter)));
    this.catalogues.set(groupFilter, catalogue);
    return catalogue;
  }

  async testDatasource(): Promise<TestDataSourceResponse> {
    await this.call('hostgroup.get', { output: ['groupid'], limit: 1 });
    return { status: 'success', message: 'Zabbix answers.' };
  }
}
