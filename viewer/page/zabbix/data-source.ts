import type { DataQueryRequest, DataQueryResponse, DataSourceApi, MetricFindValue } from '@grafana/data';
import { setDataSourceSrv, type DataSourceSrv } from '@grafana/runtime';
import { RuntimeDataSource } from '@grafana/scenes';
import type { DataSourceRef } from '@grafana/schema';
import type { ZabbixQuery, ZabbixVariableQuery } from '@remora/plugin/dashboards/zabbix-query';
import { Catalogue } from '@remora/plugin/history-datasource/catalogue';
import {
  answerAll,
  contextOf,
  listItems,
  type ItemsQuery,
  type Scope,
} from '@remora/plugin/history-datasource/request';
import { HISTORY, ZABBIX, type HistoryQuery } from '@remora/plugin/history-datasource/query';
import type { HistorySource } from '../../protocol/protocol';
import { zabbixFrames, zabbixNames } from './stand-in';

class ZabbixStandIn extends RuntimeDataSource<ZabbixQuery> {
  override annotations = {};

  constructor(private readonly catalogue: Catalogue) {
    super(ZABBIX.type, ZABBIX.uid);
  }

  async query(request: DataQueryRequest<ZabbixQuery>): Promise<DataQueryResponse> {
    const answers = request.targets.map((target) => zabbixFrames(this.catalogue, target, contextOf(request)));
    return { data: (await Promise.all(answers)).flat() };
  }

  override async metricFindQuery(query: ZabbixVariableQuery, request: DataQueryRequest): Promise<MetricFindValue[]> {
    return (await zabbixNames(this.catalogue, query, contextOf(request).fill)).map((text) => ({ text }));
  }
}

/** The plugin's own data source, on the viewer's source in place of Grafana's way to Zabbix. */
class History extends RuntimeDataSource<HistoryQuery> {
  constructor(private readonly catalogue: Catalogue) {
    super(HISTORY.type, HISTORY.uid);
  }

  query(request: DataQueryRequest<HistoryQuery>): Promise<DataQueryResponse> {
    return answerAll(request, () => this.catalogue);
  }

  override metricFindQuery(query: ItemsQuery, scope: Scope = {}): Promise<MetricFindValue[]> {
    return listItems(query, scope, () => this.catalogue);
  }
}

/** From now on, the dashboards' two data sources read this source. */
export function readFrom(source: HistorySource): void {
  const catalogue = new Catalogue(source);
  const all = [new ZabbixStandIn(catalogue), new History(catalogue)] as unknown as DataSourceApi[];
  async function get({ uid }: DataSourceRef): Promise<DataSourceApi> {
    const found = all.find((each) => each.uid === uid);
    if (!found) throw new Error(`The viewer has no data source “${uid}”.`);
    return found;
  }
  setDataSourceSrv({ get } as DataSourceSrv);
}
