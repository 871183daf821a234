import type { Incident } from './alarm';

/** The `remora.status` item: the agent's heartbeat, sent for every station with each round of reports. */
export interface StationStatus {
  v: 1;
  time: number;
  /** The time between rounds. */
  everyMs?: number;
  station: string;
  lat: number | null;
  lon: number | null;
  /** 0 when the port or broker is unreachable, or when all of the station's nodes have gone silent together. */
  up: 0 | 1;
  /** Why the station is down. */
  reason?: string;
  /** Since when it is down or unreachable, ms since 1970. */
  since?: number;
  /** The diagnosis of its links, when it puts the fault at the station. */
  diagnosis?: string;
  /** Messages or stray serial frames dropped as unreadable since the agent started. */
  malformed: number;
  /** A base polls its nodes; a server relays what its gateways hear. */
  kind?: 'base' | 'server' | 'gateway';
  /** For a gateway, its server. */
  server?: string;
  /** Set while the port or broker is away: its own, or that of a gateway's server. Nothing is known meanwhile. */
  unreachable?: true;
  /** When a frame last came through it, and when anything last came from it; ms since 1970. */
  lastHeard?: number;
  lastContact?: number;
  /** The share of the time in which it was up, over about the last week. */
  uptimePercent?: number;
  framesPerHour?: number;
  noiseDbm?: number;
  /** How many nodes it hears, and those that no other gateway hears, of which it lists at most `MAX_LISTED_NODES`. */
  nodeCount?: number;
  soleNodeCount?: number;
  soleNodes?: string[];
  channels?: ChannelStatus[];
  /** Its open problems, at most one of each alarm. Absent in statuses from before the agent judged them itself. */
  incidents?: Incident[];
  /** Readable messages that were of no use, since the agent started. */
  ignored?: number;
  /** The malformed and the ignored messages, by reason. */
  dropped?: Record<string, number>;
  spool: SpoolStatus;
  simulated?: true;
}

export interface ChannelStatus {
  mhz: number;
  framesPerHour: number;
  /** Its frames as a share of what the other channels lead one to expect, 0 to 1; null with too few frames. */
  delivery: number | null;
  noiseDbm: number | null;
}

export interface SpoolStatus {
  /** Values waiting for Zabbix. */
  depth: number;
  /** Share of the spool's size limit in use, 0 to 100. */
  usedPercent: number;
  /** Values given up, in total, to a full disk or the size limit. */
  dropped: number;
  /** Values that Zabbix kept refusing, in total. */
  setAside: number;
}
