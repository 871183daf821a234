import { FrameCounter, newCounterState, type CounterState } from '@remora/core/link/frame-counter';
import { PacketWindow, type PacketSample } from '@remora/core/link/window';
import type { Position, Received, Reception } from '../sources/source';
import { tallyReceptions, type GatewayTally } from './gateway-links';
import type { OpenHour } from './hourly';
import { Link, newLinkState, type LinkState } from './link';
import { learnRhythm, type Rhythm } from './rhythm';

/** What the config, or discovery, says about a node. */
export interface NodeSpec {
  id: string;
  /** Its base or LoRaWAN server. */
  station: string;
  lat?: number;
  lon?: number;
  silentAfter?: number;
}

interface CountedSample extends PacketSample {
  /** The frames missing before this one were sent while no station could hear the node. */
  afterOutage?: boolean;
}

/** Plain data, so that it can be saved. */
export interface NodeState {
  link: LinkState;
  counter: CounterState<CountedSample>;
  rhythm: Rhythm;
  gateways: GatewayTally[];
  lastHeardMs: number | null;
  /** When it was last heard, moved on by any time since then when it could not have been. */
  quietSinceMs: number;
  /** Lost polls since the last reply. */
  missed: number;
  silent: boolean;
  stationDown: boolean;
  /** Set when there is something to report beside packets. */
  hasNews: boolean;
  position?: Position;
  sf?: number;
  /** Readings that wait for the next report. */
  latest?: [metric: string, value: number, timeMs: number][];
  hour?: OpenHour;
}

function newNodeState(nowMs: number): NodeState {
  return {
    link: newLinkState(nowMs),
    counter: newCounterState(),
    rhythm: { longestMs: 0, count: 0 },
    gateways: [],
    lastHeardMs: null,
    quietSinceMs: nowMs,
    missed: 0,
    silent: false,
    stationDown: false,
    hasNews: true,
  };
}

function strongest(receptions: Reception[]): Reception | undefined {
  let best = receptions[0];
  for (const reception of receptions) if ((reception.upDbm ?? -Infinity) > (best.upDbm ?? -Infinity)) best = reception;
  return best;
}

/** All that the monitor knows about one node. */
export class TrackedNode {
  readonly link: Link;
  readonly counter: FrameCounter<CountedSample>;
  /** Whether the state has changed since it was saved. */
  isUnsaved = true;

  constructor(
    public spec: NodeSpec,
    readonly state: NodeState,
    window: PacketWindow,
  ) {
    this.link = new Link(state.link, window);
    this.counter = new FrameCounter(state.counter, this);
  }

  static create(spec: NodeSpec, windowSize: number, nowMs: number): TrackedNode {
    return new TrackedNode(spec, newNodeState(nowMs), new PacketWindow(windowSize));
  }

  /** Returns false for a copy of an earlier packet. */
  hear(packet: Received, throughGateways: boolean): boolean {
    const { state } = this;
    const { timeMs, counter, session } = packet;
    const best = strongest(packet.receptions);
    const sample: CountedSample = { downDbm: packet.downDbm, upDbm: best?.upDbm, snrDb: best?.snrDb, lqi: best?.lqi };
    if (state.stationDown) sample.afterOutage = true;
    if (counter === undefined) this.link.received(sample);
    else if (!this.counter.accept({ counter, session, timeMs, payload: sample })) return false;

    if (packet.earlierLosses) this.link.attributeLosses(packet.earlierLosses);
    if (throughGateways) tallyReceptions(state.gateways, packet.receptions);
    if (state.lastHeardMs !== null && !state.stationDown) learnRhythm(state.rhythm, timeMs - state.quietSinceMs);
    state.sf = packet.spreadingFactor ?? state.sf;
    state.lastHeardMs = state.quietSinceMs = timeMs;
    state.missed = 0;
    state.silent = state.stationDown = false;
    state.hasNews = true;
    return true;
  }

  /** From the frame counter. */
  received(sample: CountedSample, lostBefore: number): void {
    this.link.lost(lostBefore, sample.afterOutage === true);
    this.link.received(sample);
  }

  /** From the frame counter. */
  gap(): void {
    this.link.gap();
  }

  /** Packets may now pass unobserved. A frame counter will show whether any did; for a polled node it is unknown. */
  interrupt(): void {
    if (this.state.counter.last === undefined) this.link.gap();
    else this.counter.interrupt();
    this.isUnsaved = true;
  }

  addUnmeasured(fromMs: number, toMs: number): void {
    const { state } = this;
    const { interval } = state.link;
    const spanMs = toMs - Math.max(fromMs, interval.start);
    if (spanMs <= 0) return;
    interval.unmeasuredMs = (interval.unmeasuredMs ?? 0) + spanMs;
    state.quietSinceMs = Math.min(toMs, state.quietSinceMs + spanMs);
    this.isUnsaved = true;
  }

  setFlag(flag: 'silent' | 'stationDown', value: boolean): void {
    if (this.state[flag] === value) return;
    this.state[flag] = value;
    this.state.hasNews = this.isUnsaved = true;
  }
}
