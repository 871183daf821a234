// What the viewer's page and its server say to each other.

export type ValueType = 'text' | 'number';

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
}

export interface HistoryRequest {
  itemIds: string[];
  type: ValueType;
  fromMs: number;
  toMs: number;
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
  range?: { fromMs: number; toMs: number };
}

export interface Problem {
  id: string;
  timeMs: number;
  host: string;
  name: string;
  /** Zabbix's scale: 0 not classified, up to 5 disaster. */
  severity: number;
  isOpen: boolean;
}

/** Where the viewer's values come from: Zabbix, the agent's own history, or a survey file. */
export interface HistorySource {
  hosts(): Promise<HostInfo[]>;
  items(request: ItemsRequest): Promise<ItemInfo[]>;
  history(request: HistoryRequest): Promise<ItemHistory[]>;
  /** Only Zabbix has triggers. */
  problems?(request: ProblemsRequest): Promise<Problem[]>;
  /** A file shows the same for any time range and any variables, so the page offers neither. */
  isFile?: boolean;
}

/** How the page is set up. */
export interface ViewerSetup<Dashboard = unknown> {
  /** The first is the home page. */
  dashboards: Dashboard[];
  /** Names the source in the page's header. */
  sourceName: string;
  hasProblems: boolean;
  isFile: boolean;
  /** Shown above every dashboard. */
  notice?: string;
  /** Labels of the buttons beside the notice. */
  actions: string[];
  /** Replaces the dashboards' own refresh interval; empty for none. */
  refresh?: string;
  /** Nothing may be asked of another host, map tiles included. */
  offline: boolean;
}
