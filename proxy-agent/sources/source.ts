/** What became of one packet, or a stretch when nobody was listening. Times are ms since 1970. */
export type Outcome = Received | Lost | Gap | DeviceNews;

export interface Position {
  lat: number;
  lon: number;
}

export interface Received {
  kind: 'received';
  node: string;
  timeMs: number;
  /** Power measured at the node. */
  downDbm?: number;
  /** One entry for each station that heard the packet; empty when the network does not say. */
  receptions: Reception[];
  spreadingFactor?: number;
  /** Application readings by metric name, already scaled. */
  readings?: Record<string, number>;
  position?: Position;
  /** How the losses just before this packet split by direction, where a counter tells. */
  earlierLosses?: { down: number; up: number };
  /** From a node that speaks unasked, the frame counter: the monitor finds losses and duplicates from it. */
  counter?: number;
  /** Changes when the counter starts again. */
  session?: string;
}

export interface Reception {
  /** Absent when the network does not say which station it was. */
  station?: string;
  upDbm?: number;
  snrDb?: number;
  lqi?: number;
  stationPosition?: Position;
}

export interface Lost {
  kind: 'lost';
  node: string;
  timeMs: number;
  count: number;
}

/** An unknown number of packets went unobserved. It is not radio loss, and no transition is counted across it. */
export interface Gap {
  kind: 'gap';
  node: string;
  timeMs: number;
}

/** What the network tells about a node between its packets. */
export interface DeviceNews {
  kind: 'news';
  node: string;
  timeMs: number;
  /** The node has joined, so its frame counter starts again. */
  joined?: boolean;
  readings?: Record<string, number>;
  position?: Position;
}

export interface SourceListener {
  outcome(outcome: Outcome): void;
  /** The port or broker behind a station came or went. */
  connection(station: string, connected: boolean, reason?: string): void;
  /** Input that could not be read and was dropped. */
  malformed(station: string, reason: string): void;
}

/** One radio technology. It reconnects by itself until it is stopped. */
export interface Source {
  start(listener: SourceListener): void;
  stop(): Promise<void>;
}
