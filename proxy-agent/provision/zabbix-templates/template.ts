/** The kinds of node, and those of station. */
export type HostKind = 'polled' | 'lorawan' | 'other-radio' | 'base' | 'server' | 'gateway';

export interface Step {
  type: string;
  parameters: string[];
  error_handler?: 'DISCARD_VALUE' | 'CUSTOM_VALUE';
  error_handler_params?: string;
}

export interface Item {
  key: string;
  name: string;
  description: string;
  /** Its `component` tag. */
  component: string;
  /** FLOAT by default. */
  type?: 'UNSIGNED' | 'CHAR' | 'TEXT';
  units?: string;
  /** The key of the item that it is taken from. Without one, it is a trapper item. */
  master?: string;
  steps?: Step[];
  history?: string;
  hasTrends?: false;
  valueMap?: { name: string; names: Record<number, string> };
  /** The only kinds of host on which it gets values. */
  only?: HostKind[];
}

export interface Trigger {
  name: string;
  alarm: string;
  scope: 'availability' | 'performance' | 'capacity' | 'service';
  priority: 'INFO' | 'WARNING' | 'AVERAGE' | 'HIGH';
  /**
   * The key of the one item that it reads, which is ITEM in the expressions. Zabbix replays a backlog item by item,
   * and a trigger on two items would open again and again as they drift apart.
   */
  item: string;
  opens: string;
  recovers?: string;
  problemName: string;
  operationalData?: string;
  advice: string;
  /** The name of a trigger that holds this one still while it is open. */
  dependsOn?: string;
}

export interface Graph {
  name: string;
  /** Item keys. */
  left: string[];
  right?: string[];
  /** The ends of the left axis. */
  range?: [number, number];
}

export type Widget = { graph: string } | { value: string; title?: string } | { texts: string };

/** Rows of widgets, which share the row's width equally. */
export type Dashboard = { name: string; rows: Widget[][] };

export interface Macro {
  macro: string;
  value: string;
  description: string;
}

export interface Template {
  name: string;
  description: string;
  items: Item[];
  /** Besides those for history and allowed hosts. */
  macros?: Macro[];
  triggers?: Trigger[];
  graphs?: Graph[];
  dashboard?: Dashboard;
}

export const LONG_HISTORY = '{$REMORA.HISTORY.LONG}';
