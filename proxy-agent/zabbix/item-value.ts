/** One value of one Zabbix item. */
export interface ItemValue {
  host: string;
  key: string;
  value: string | number;
  /** When it was measured, ms since 1970. */
  timeMs: number;
}
