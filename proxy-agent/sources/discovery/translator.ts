import { DAY_MS, MINUTE_MS } from '@remora/core/durations';
import type { DeviceNews, GatewayNews, Received, Reception } from '../source';
import { pacedCounter, retryWindowMs, withDelivery } from './deliveries';
import type { Directory, Entry } from './directory';
import type { DeviceMessage, GatewayMessage, Hearing, Identity, Message } from './message';
import { Readings } from './readings';
import type { DiscoverySettings } from './settings';

export interface TranslatorContext {
  station: string;
  directory: Directory;
  warn(message: string): void;
}

/** How far two clocks that are both set may differ. */
const SKEW_MS = 5000;
/** Less than any slip of a time zone. */
const LONGEST_DELAY_MS = 10 * MINUTE_MS;
const LONGEST_QUEUED_MS = 30 * DAY_MS;

function credibleTime(ownMs: number | undefined, timeMs: number, mayBeLate: boolean): number | undefined {
  if (ownMs === undefined || ownMs > timeMs + SKEW_MS) return undefined;
  return timeMs - ownMs > (mayBeLate ? LONGEST_QUEUED_MS : LONGEST_DELAY_MS) ? undefined : Math.min(ownMs, timeMs);
}

/** Turns what one server's messages hold into outcomes, under the ids that the directory gives. */
export class Translator {
  private readonly readings: Readings;
  private readonly directory: Directory;

  constructor(
    private readonly config: DiscoverySettings,
    private readonly context: TranslatorContext,
  ) {
    this.directory = context.directory;
    this.readings = new Readings(config, context.directory, context.warn);
  }

  /** Undefined for a device over the limit. */
  outcomeOf(message: DeviceMessage, timeMs: number, mayBeLate = false): Received | DeviceNews | undefined {
    const { uplink, position, joined, refused, downlinkMarginDb } = message;
    const entry = this.admit('node', message.device);
    if (!entry) return undefined;
    this.directory.notePosition(entry, position);
    const node = entry.id;
    const readings = this.readings.of(entry, message);
    const sentMs = credibleTime(message.ownTimeMs, timeMs, mayBeLate);
    if (!uplink) return { kind: 'news', node, timeMs, sentMs, joined, refused, downlinkMarginDb, readings, position };
    // Field by field, which is several times faster than a spread.
    return {
      kind: 'received',
      node,
      timeMs,
      sentMs,
      readings,
      position,
      receptions: uplink.hearings.map((hearing) => this.receptionOf(hearing)),
      counter: uplink.counter ?? this.counterByPeriod(entry, message, timeMs, sentMs),
      session: uplink.session,
      counterBits: uplink.counterBits,
      periodMs: uplink.periodMs,
      downDbm: uplink.downDbm,
      spreadingFactor: uplink.spreadingFactor,
      frequencyHz: uplink.frequencyHz,
      airtimeMs: uplink.airtimeMs,
      region: uplink.region,
      adr: uplink.adr,
      relay: uplink.relay && (uplink.relay.eui ?? uplink.relay.name),
    };
  }

  /** False for a retry. A message of several devices is remembered with the first. */
  isFirstDelivery(first: DeviceMessage, message: Message, timeMs: number): boolean {
    const entry = this.admit('node', first.device);
    const deliveries = entry && withDelivery(entry.deliveries, message, timeMs, retryWindowMs(first));
    if (entry && deliveries) this.directory.remember(entry, { deliveries });
    return !entry || deliveries !== undefined;
  }

  /** Or the reason why there is none. */
  newsOf({ gateway, online, position }: GatewayMessage, timeMs: number, isRetained = false): GatewayNews | string {
    const server = this.context.station;
    // A broker retains the last word of a gateway that was taken away years ago.
    if (isRetained && !online && !this.directory.watches('station', server, gateway)) return 'gateway not watched';
    const entry = this.admit('station', gateway);
    if (!entry) return 'gateway over the limit';
    if (entry.isRetired && online === false) return 'gateway not watched';
    this.directory.notePosition(entry, position);
    return { kind: 'gateway', station: entry.id, server, timeMs, online, position };
  }

  private admit(kind: Entry['kind'], identity: Identity): Entry | undefined {
    const entry = this.directory.admit(kind, this.context.station, identity);
    const limit = kind === 'node' ? 'maxDevices' : 'maxGateways';
    if (!entry && this.config[limit] > 0) {
      this.context.warn(`${limit} (${this.config[limit]}) is reached: newcomers are ignored.`);
    }
    return entry;
  }

  private counterByPeriod(
    entry: Entry,
    { uplink, ownTimeMs }: DeviceMessage,
    timeMs: number,
    sentMs?: number,
  ): number | undefined {
    if (uplink?.periodMs === undefined) return undefined;
    const credibleMs = sentMs === undefined ? undefined : ownTimeMs;
    const [counter, pace] = pacedCounter(entry.pace, credibleMs ?? timeMs, uplink.periodMs, credibleMs !== undefined);
    this.directory.remember(entry, { pace });
    return counter;
  }

  private receptionOf({ gateway, rssiDbm, signalDbm, snrDb, position }: Hearing): Reception {
    const entry = gateway && this.admit('station', gateway);
    if (entry) this.directory.notePosition(entry, position);
    return { station: entry?.id, upDbm: rssiDbm, signalDbm, snrDb, stationPosition: position };
  }
}
