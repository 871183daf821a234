// What a store of history must answer: Zabbix, the agent's own history, or a survey file.

export type ValueType = 'text' | 'number';

export interface RangeMs {
  fromMs: number;
  toMs: number;
}

export interface HostInfo {
  id: string;
  name: string;
  groups: string[];
}

export interface ItemInfo {
  id: string;
  hostId: string;
  name: string;
  key: string;
  units?: string;
}

export interface ItemsRequest {
  hostIds: string[];
  type: ValueType;
  /** Only the items with exactly this name. */
  name?: string;
  /** A hint: items whose names start otherwise are not wanted. */
  namePrefix?: string;
}

export interface HistoryRequest extends RangeMs {
  itemIds: string[];
  type: ValueType;
  /** Only this many values, the newest of all the items together. */
  limit?: number;
  /** For numbers: hourly means will do, where the source keeps them. */
  useTrends?: boolean;
}

/** One item's values, oldest first. */
export interface ItemHistory {
  itemId: string;
  times: number[];
  values: (string | number)[];
}

export interface ProblemsRequest {
  hostIds: string[];
  /** The problems that began in this range. Without it, those that are open now. */
  range?: RangeMs;
}

export const MAX_PROBLEMS = 1000;

export interface Problem {
  id: string;
  timeMs: number;
  host: string;
  name: string;
  /** An index into `SEVERITIES`. */
  severity: number;
  isOpen: boolean;
  endMs?: number;
}

export const SEVERITIES = ['Not classified', 'Information', 'Warning', 'Average', 'High', 'Disaster'];

export interface HistorySource {
  hosts(): Promise<HostInfo[]>;
  items(request: ItemsRequest): Promise<ItemInfo[]>;
  history(request: HistoryRequest): Promise<ItemHistory[]>;
  /** The newest `MAX_PROBLEMS`. Only Zabbix has triggers. */
  problems?(request: ProblemsRequest): Promise<Problem[]>;
  /** A file shows the same for any time range and any variables. */
  isFile?: boolean;
  /** How many times a query's budget it can bear. Budgets are set for Zabbix. */
  budgetFactor?: number;
}

export interface StoredValue {
  itemId: string;
  timeMs: number;
  value: string | number;
}

/** The newest `limit` of values in any order, as histories. */
export function byItem(values: StoredValue[], limit = Infinity): ItemHistory[] {
  const histories = new Map<string, ItemHistory>();
  for (const { itemId, timeMs, value } of values.toSorted((a, b) => a.timeMs - b.timeMs).slice(-limit)) {
    const history = histories.get(itemId) ?? { itemId, times: [], values: [] };
    histories.set(itemId, history);
    history.times.push(timeMs);
    history.values.push(value);
  }
  return [...histories.values()];
}
