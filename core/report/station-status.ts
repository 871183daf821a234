/** The `remora.status` item: the agent's heartbeat, sent for every station with each round of reports. */
export interface StationStatus {
  v: 1;
  time: number;
  station: string;
  lat: number | null;
  lon: number | null;
  /** 0 when the port or broker is unreachable, or when all of the station's nodes have gone silent together. */
  up: 0 | 1;
  /** Why the station is down. */
  reason?: string;
  /** The diagnosis of its links, when it puts the fault at the station. */
  diagnosis?: string;
  /** Messages or stray serial frames dropped as unreadable since the agent started. */
  malformed: number;
  spool: SpoolStatus;
  simulated?: true;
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
