import type { ValueType } from './source';

export const ZABBIX = { type: 'alexanderzobnin-zabbix-datasource', uid: 'remora-zabbix' };
export const HISTORY = { type: 'remora-history-datasource', uid: 'remora-history' };

export type HistoryQuery = {
  refId: string;
  datasource?: Partial<typeof HISTORY> | null;
  hide?: boolean;
  queryType: ValueType | 'problems';
  /** These three are an exact name or a /regular expression/, as in the Zabbix data source. */
  group: string;
  host: string;
  item?: string;
  megabytes?: number;
  /** How far before the range's end each item's latest value is looked for. */
  lookBack?: string;
  /** Reads only this long before the newest value: for an item that is sent again and again. */
  span?: string;
  /** The panel shows the present, so a range that is read in part is no cause for a warning. */
  forPresent?: boolean;
  /** Text in one frame, with a row for each value: Grafana spends time on every frame, in every panel. */
  asTable?: boolean;
};

export type Hosts = Pick<HistoryQuery, 'group' | 'host'>;

export type ReadOptions = Pick<HistoryQuery, 'lookBack' | 'span' | 'forPresent' | 'asTable'>;

export const DEFAULTS = { queryType: 'text', host: '/.*/', megabytes: 4, lookBack: '3h' } as const;
