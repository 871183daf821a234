import FlatQueue from 'flatqueue';
import { HOUR_MS, MINUTE_MS } from '../../durations';
import { seededRandom } from '../../random';
import { SimulatedDevice } from './device';
import { typicalFault, type TownFault, type TownFaultKind } from './faults';
import { TownLayout, type TownGateway } from './layout';
import { connectionState, gatewayStats, type TownMessage } from './messages';

export interface TownOptions {
  seed: number;
  /** When the first messages come, ms since 1970. */
  startMs: number;
  devices?: number;
  /** One for every 60 devices, unless given. The town's area grows with them. */
  gateways?: number;
  /** The times between frames, dealt to the devices in turn. A slow data rate stretches one to keep the duty cycle. */
  periodsMs?: number[];
  /** The time between a gateway's own messages. Infinity is a network whose gateways say nothing themselves. */
  statsEveryMs?: number;
}

const DEVICES_PER_GATEWAY = 60;
const PERIODS_MS = [10 * MINUTE_MS, 15 * MINUTE_MS, 30 * MINUTE_MS, HOUR_MS];

/** A simulated LoRaWAN town in the EU868 band, as its ChirpStack v4 server tells of it. */
export class SimulatedTown {
  readonly layout: TownLayout;
  readonly devices: SimulatedDevice[];
  readonly startMs: number;
  /** Each is on from its `startMs` to its `endMs`. */
  faults: TownFault[] = [];
  private readonly due = new FlatQueue<SimulatedDevice>();
  private readonly statsEveryMs: number;
  private nextStatsMs: number;
  private readonly online = new Set<TownGateway>();
  private readonly framesHeard = new Map<TownGateway, number>();

  constructor({ seed, startMs, devices = 300, periodsMs = PERIODS_MS, ...options }: TownOptions) {
    const random = seededRandom(seed);
    const gateways = options.gateways ?? Math.ceil(devices / DEVICES_PER_GATEWAY);
    this.layout = new TownLayout({ devices, gateways }, random);
    this.statsEveryMs = options.statsEveryMs ?? MINUTE_MS / 2;
    this.nextStatsMs = Number.isFinite(this.statsEveryMs) ? startMs : Infinity;
    this.startMs = startMs;
    this.devices = this.layout.devices.map((place, at) => {
      const rhythm = { startMs, periodMs: periodsMs[at % periodsMs.length] };
      return new SimulatedDevice(place, this.layout, rhythm, random);
    });
    for (const device of this.devices) this.due.push(device, device.nextMs);
  }

  /** Adds a typical fault of this kind, and returns it: it names what it strikes. */
  inject(kind: TownFaultKind, startMs: number, endMs?: number): TownFault {
    const fault = { ...typicalFault(this.layout, kind, startMs), endMs };
    this.faults.push(fault);
    return fault;
  }

  /** Runs the town on from where it stood, and gives its messages in the order of time. */
  *messagesUntil(endMs: number): Generator<TownMessage> {
    for (;;) {
      const frameMs = this.due.peekValue() ?? Infinity;
      const timeMs = Math.min(frameMs, this.nextStatsMs);
      if (timeMs >= endMs) return;
      const faults = this.faults.filter((fault) => fault.startMs <= timeMs && timeMs < (fault.endMs ?? Infinity));
      yield* timeMs === frameMs ? this.nextFrame(faults) : this.gatewayMessages(faults);
    }
  }

  private nextFrame(faults: TownFault[]): TownMessage[] {
    const device = this.due.pop() as SimulatedDevice;
    const { messages, receptions } = device.send(faults);
    this.due.push(device, device.nextMs);
    for (const { gateway } of receptions) this.framesHeard.set(gateway, (this.framesHeard.get(gateway) ?? 0) + 1);
    return messages;
  }

  private gatewayMessages(faults: TownFault[]): TownMessage[] {
    const timeMs = this.nextStatsMs;
    this.nextStatsMs += this.statsEveryMs;
    const messages: TownMessage[] = [];
    for (const gateway of this.layout.gateways) {
      const isAlive = !faults.some((fault) => fault.kind === 'gateway-dead' && fault.gateway === gateway.name);
      // A dead gateway's "offline" is its last will, which the broker sends for it.
      if (isAlive !== this.online.has(gateway)) messages.push(connectionState(gateway, timeMs, isAlive));
      this.online[isAlive ? 'add' : 'delete'](gateway);
      if (isAlive) messages.push(gatewayStats(gateway, timeMs, this.framesHeard.get(gateway) ?? 0));
    }
    this.framesHeard.clear();
    return messages;
  }
}
