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
  /** The counter's width, where it is not LoRaWAN's 16 or 32 bits. */
  counterBits?: number;
  /** The time between packets, where the config states it. */
  periodMs?: number;
  /** When the network says that the packet was received, if that is credible. It is never after `timeMs`. */
  sentMs?: number;
  /** A broker sends it again, in its old order, for want of an acknowledgement. It may have been recorded already. */
  isRedelivered?: boolean;
  frequencyHz?: number;
  airtimeMs?: number;
  /** The band plan, such as eu868, where the server names it. */
  region?: string;
  /** Whether the network may change the device's data rate and power. Absent when it does not say. */
  adr?: boolean;
  /** The relay that passed it on. The only reception is then the relay's own of the device, with no station. */
  relay?: string;
}

export interface Reception {
  /** Absent when the network does not say which station it was. */
  station?: string;
  upDbm?: number;
  /** The power of the wanted signal, where `upDbm` has the noise in it. */
  signalDbm?: number;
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
  /** Both as in Received. */
  sentMs?: number;
  isRedelivered?: boolean;
  /** The node has joined, so its frame counter starts again. */
  joined?: boolean;
  /** The server heard a frame of the node and refused it, for its counter or its integrity code, or refused its join. */
  refused?: 'counter' | 'key' | 'join';
  downlinkMarginDb?: number;
  readings?: Record<string, number>;
  position?: Position;
}

/** What a gateway says about itself, or its server about it. */
export interface GatewayNews {
  kind: 'gateway';
  station: string;
  server: string;
  timeMs: number;
  /** From its connection state. Absent in its periodic statistics, which show only that it is in contact. */
  online?: boolean;
  position?: Position;
}

export interface SourceListener {
  outcome(outcome: Outcome): void;
  gateway(news: GatewayNews): void;
  /** The port or broker behind a station came or went. */
  connection(station: string, connected: boolean, reason?: string): void;
  /** Input that could not be read. `reason` is a short fixed phrase to count it by; `detail` goes to the log. */
  malformed(station: string, detail: string, reason?: string): void;
  /** A message that was read and is of no use. */
  ignored(station: string, reason: string): void;
}

/** One radio technology. It reconnects by itself until it is stopped. */
export interface Source {
  start(listener: SourceListener): void;
  stop(): Promise<void>;
}
