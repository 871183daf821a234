import type { Cause } from './report';

export const NODE_ALARMS = [
  'silent',
  'not-accepted',
  'power-drop',
  'asymmetry',
  'power-oscillation',
  'psr-oscillation',
  'low-psr',
  'duty-cycle',
] as const;

export const STATION_ALARMS = ['station-down', 'station-deaf', 'area-fade', 'channel-loss', 'shared-loss'] as const;

/** The `alarm` tags of the triggers. */
export type NodeAlarm = (typeof NODE_ALARMS)[number];
export type StationAlarm = (typeof STATION_ALARMS)[number];

/**
 * What a node's triggers compare with their macros. Each figure moves only as far as the frames force it to, so chance
 * neither opens nor closes a problem. An absent figure leaves its trigger as it is: there is nothing to go by, or an
 * incident explains it.
 */
export interface Evidence {
  silent?: 0 | 1;
  /** 1 while it is heard, but keeps joining or has its counter refused. */
  notAccepted?: 0 | 1;
  /** How far its signal is below its own baselines. */
  dropDb?: number;
  asymmetryDb?: number;
  /** The deviation of its power from packet to packet, like against like. */
  powerSdDb?: number;
  /** Half the size of the jumps that a polled link's power keeps making between reports. */
  slowSdDb?: number;
  mu?: number;
  psrPercent?: number;
  /** Its airtime in the last hour, as a share of what the band allows: 100 is the limit. */
  dutyPercent?: number;
}

/** A problem that is open by the site's thresholds. A host macro in Zabbix can make Zabbix differ. */
export interface OpenProblem {
  alarm: NodeAlarm;
  /** When it opened, ms since 1970. */
  since: number;
}

/** One problem with one cause, raised on a station for all the nodes that it affects. */
export interface Incident {
  alarm: StationAlarm;
  cause: Cause;
  /** When it opened, ms since 1970. */
  since: number;
  /** What happened and what to do, in under 255 characters. */
  text: string;
  /** The affected nodes. A status lists at most `MAX_LISTED_NODES` of them. */
  nodes: string[];
  nodeCount: number;
}

export const MAX_LISTED_NODES = 200;
