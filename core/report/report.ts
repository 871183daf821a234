import type { Evidence, OpenProblem, StationAlarm } from './alarm';
import { MINUTE_MS } from '../durations';
import type { LinkStats, Transitions } from '../link/gem';
import type { PowerStats, PowerSums } from '../link/power';

/** The `remora.report` item: all that is known about one link, in one JSON value. What is unknown is null. */
export interface Report {
  v: typeof REPORT_VERSION;
  /** End of the interval, ms since 1970. */
  time: number;
  node: string;
  /** The polling base, or the gateway that hears the node best. */
  station: string | null;
  lat: number | null;
  lon: number | null;
  stationLat: number | null;
  stationLon: number | null;
  /** When a packet last arrived from the node, ms since 1970. */
  lastHeard: number | null;
  /** True once the node has been unheard for too long while its station was listening. */
  silent: boolean;
  /** Set while no station can hear the node: its losses then count in `interval`, but not in `window`. */
  stationDown?: true;
  window: WindowStats;
  interval: Interval;
  /** LoRa spreading factor of the last packet. */
  sf?: number;
  /** Every gateway that heard the node lately, `station` included. Absent on a polled link. */
  gateways?: GatewayLink[];
  /** The server that its frames come through. Absent on a polled link. */
  server?: string;
  /** Set while its port or broker is away, so that nothing is known about it. `stationDown` is then set too. */
  unmeasured?: true;
  /** The recent signal and margin of its best working path. */
  signalDbm?: number;
  marginDb?: number;
  /** The usual signal of that path on each channel, by MHz. */
  channelDbm?: Record<string, number>;
  /** The SNR of the last downlink that the device reported on. */
  downlinkMarginDb?: number;
  /** The relay that it is heard through. */
  relay?: string;
  /** The usual time between its frames, and how long after `lastHeard` it counts as silent. */
  periodMs?: number;
  silentAfterMs?: number;
  /** The share of the last hour that it spent on the air in its busiest band, and the share that the band allows. */
  airtimePercent?: number;
  airtimeLimitPercent?: number;
  diagnosis?: Diagnosis;
  /** Absent in reports from before the agent weighed the evidence itself. */
  evidence?: Evidence;
  problems?: OpenProblem[];
  /** The incident that affects it, which that station's status describes. */
  incident?: { alarm: StationAlarm; station: string };
  /** Marks an hourly roll-up, whose interval is the sum of that hour's reports. */
  rollup?: 'hour';
  simulated?: true;
}

export const REPORT_VERSION = 1;

/** Every node is reported at least this often. It is over an hour, so that an hourly device's frames are enough. */
export const LONGEST_REPORT_GAP_MS = 70 * MINUTE_MS;

/** Statistics that slide over the last `report.window` packets. Powers are in dBm. */
export interface WindowStats extends LinkStats {
  down: PowerStats;
  up: PowerStats;
  /** Absolute difference of the two mean powers. */
  asymmetryDb: number | null;
  snrDb?: number;
  lqi?: number;
}

/** Only the packets since the last report. A pair that spans two reports counts in the later one. */
export interface Interval extends Transitions {
  /** ms since 1970. */
  start: number;
  sent: number;
  received: number;
  down: PowerSums | null;
  up: PowerSums | null;
  asymmetryDb: number | null;
  /** Run lengths in order: `+` received, `-` lost, `?` a break of unknown length. For example `+40-2+7?+11`. */
  trace: string;
  /** Set when the trace was too long to keep whole; the counts are still exact. */
  traceCut?: true;
  /** Losses whose direction the node's counter revealed in this interval. */
  lostDown?: number;
  lostUp?: number;
  /** Time within the interval when nothing could be measured: no port, no broker, no agent. */
  unmeasuredMs?: number;
}

export interface GatewayLink {
  station: string;
  lat: number | null;
  lon: number | null;
  /** How many packets stand behind the means. */
  received: number;
  upDbm: number;
  snrDb: number | null;
  /** The power of the wanted signal, which goes below the noise where `upDbm` stops. */
  signalDbm?: number;
  /** How far the signal is above what the spreading factor needs. */
  marginDb?: number;
  /** The share of the node's recent frames, lost ones included, that this gateway heard. */
  share?: number;
  /** When it last heard the node, ms since 1970. */
  lastHeard?: number;
  /** Set while the gateway is down. */
  down?: true;
}

export const CAUSES = [
  'none',
  'node-fault',
  'area-fade',
  'station-fault',
  'weak-node-transmitter',
  'weak-station-transmitter',
  'interference',
  'backhaul',
  'weak-link',
  'device-setup',
  'unknown',
] as const;

export type Cause = (typeof CAUSES)[number];

export interface Diagnosis {
  cause: Cause;
  /** How far the power is below the link's own baseline; null until there is a baseline. */
  dropDb: number | null;
  /** The cause and its evidence, in one sentence of under 255 characters. Absent when the cause is `none`. */
  text?: string;
}
