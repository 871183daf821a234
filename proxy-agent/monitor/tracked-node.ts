import { newLinkWatch, type LinkWatch } from '@remora/core/diagnosis/link-watch';
import { FrameCounter, newCounterState, type CounterState } from '@remora/core/link/frame-counter';
import { PacketWindow, type PacketSample } from '@remora/core/link/window';
import { countFrame, whatFollows, type CountedFrame } from '@remora/core/paths/count-frame';
import { newDevice, type Device } from '@remora/core/paths/device';
import { hearFrame, noteRefusal } from '@remora/core/paths/hear';
import type { Member, Receivers } from '@remora/core/paths/site';
import type { Interval } from '@remora/core/report/report';
import type { DeviceNews, Position, Received, Reception } from '../sources/source';
import type { OpenHour } from './hourly';
import { Link, newLinkState, type LinkState } from './link';
import type { Branch } from './network';

/** What the config, or discovery, says about a node. */
export interface NodeSpec {
  id: string;
  /** Its base or server. */
  station: string;
  lat?: number;
  lon?: number;
  silentAfter?: number;
}

export interface CountedSample extends PacketSample, CountedFrame {
  /** The frames missing before this one were sent while no station could hear the node. */
  afterOutage?: boolean;
}

export interface PolledLink extends Pick<Device, 'heardMs' | 'quietSinceMs' | 'isSilent' | 'isCutOff'> {
  /** Lost polls since the last reply. */
  missed: number;
  watch: LinkWatch;
}

/** Plain data, so that it can be saved. */
export interface NodeState {
  link: LinkState;
  counter: CounterState<CountedSample>;
  judged: Device | PolledLink;
  /** Set when there is something to report beside packets. */
  hasNews: boolean;
  position?: Position;
  downlinkMarginDb?: number;
  /** Readings that wait for the next report. */
  latest?: [metric: string, value: number, timeMs: number][];
  /** A polled node's rounds that wait for its next report, and how it was doing in its last. */
  held?: Interval;
  reportedCondition?: string;
  /** Whether its last report said that nothing could be measured. */
  wasUnmeasured?: true;
  hour?: OpenHour;
  /** The newest of its messages' own times. */
  lastSentMs?: number;
}

export function newJudged(id: string, isPolled: boolean, nowMs: number): Device | PolledLink {
  if (!isPolled) return newDevice(id, nowMs);
  return { heardMs: null, quietSinceMs: nowMs, isSilent: false, isCutOff: false, missed: 0, watch: newLinkWatch() };
}

function strongest(receptions: Reception[]): Reception | undefined {
  let best = receptions[0];
  for (const reception of receptions) if ((reception.upDbm ?? -Infinity) > (best.upDbm ?? -Infinity)) best = reception;
  return best;
}

/** All that the monitor knows about one node. */
export class TrackedNode implements Member {
  readonly link: Link;
  readonly counter: FrameCounter<CountedSample>;
  branch?: Branch;
  /** Whether the state has changed since it was saved. */
  isUnsaved = true;
  restsUntilMs = 0;
  /** False when its counter surely holds no frame back. */
  mayHoldFrames = true;

  constructor(
    public spec: NodeSpec,
    readonly state: NodeState,
    window: PacketWindow,
  ) {
    this.link = new Link(state.link, window);
    this.counter = new FrameCounter(state.counter, this);
  }

  static create(spec: NodeSpec, isPolled: boolean, windowSize: number, nowMs: number): TrackedNode {
    const judged = newJudged(spec.id, isPolled, nowMs);
    const state = { link: newLinkState(nowMs), counter: newCounterState<CountedSample>(), judged, hasNews: true };
    return new TrackedNode(spec, state, new PacketWindow(windowSize));
  }

  /** Only for a node that speaks unasked. */
  get device(): Device {
    return this.state.judged as Device;
  }

  get position(): Position | undefined {
    const { lat, lon } = this.spec;
    return lat === undefined || lon === undefined ? this.state.position : { lat, lon };
  }

  get silentAfterMs(): number | undefined {
    return this.spec.silentAfter;
  }

  respecify(spec: NodeSpec, isPolled: boolean, nowMs: number): void {
    if (isPolled === 'paths' in this.state.judged) this.state.judged = newJudged(spec.id, isPolled, nowMs);
    this.spec = spec;
    this.noteChange();
  }

  /** Returns false for a copy of an earlier packet. */
  hear(packet: Received): boolean {
    const { judged } = this.state;
    const { timeMs, sentMs = timeMs, counter, counterBits, session } = packet;
    const best = strongest(packet.receptions);
    const sample: CountedSample = {
      downDbm: packet.downDbm,
      upDbm: best?.upDbm,
      snrDb: best?.snrDb,
      lqi: best?.lqi,
      sentMs,
      afterOutage: judged.isCutOff || undefined,
      follows: 'paths' in judged ? whatFollows(judged) : undefined,
    };
    if (counter === undefined) this.received(sample, 0);
    const isNew =
      counter === undefined || this.counter.accept({ counter, counterBits, session, timeMs: sentMs, payload: sample });
    if ('paths' in judged) hearFrame(judged, packet, !isNew, this.branch as Receivers);
    else Object.assign(judged, { heardMs: timeMs, quietSinceMs: timeMs, missed: 0, isSilent: false, isCutOff: false });
    if (packet.earlierLosses) this.link.attributeLosses(packet.earlierLosses);
    this.state.hasNews ||= isNew;
    this.mayHoldFrames = this.state.counter.held.length > 0;
    return isNew;
  }

  /** A broker delivers again what it was not told had been stored, and only the message's own time shows which that is. */
  isRepeated({ isRedelivered, sentMs }: Received | DeviceNews): boolean {
    const { lastSentMs = 0 } = this.state;
    if (sentMs !== undefined && sentMs > lastSentMs) this.state.lastSentMs = sentMs;
    return isRedelivered === true && sentMs !== undefined && sentMs <= lastSentMs;
  }

  hearOf({ joined, refused, downlinkMarginDb, timeMs }: DeviceNews): void {
    const { state } = this;
    const reason = joined ? 'join' : refused;
    if (joined) this.counter.restart();
    if (reason && 'paths' in state.judged) noteRefusal(state.judged, reason, timeMs);
    if (downlinkMarginDb !== undefined) state.downlinkMarginDb = downlinkMarginDb;
  }

  lose(count: number, isStationDown: boolean): void {
    const { judged } = this.state;
    this.link.lost(count, isStationDown);
    if ('missed' in judged) judged.missed += count;
  }

  /** From the frame counter. */
  received(sample: CountedSample, lostBefore: number): void {
    const { judged } = this.state;
    this.noteChange();
    this.link.lost(lostBefore, sample.afterOutage === true);
    this.link.received(sample);
    if ('paths' in judged && this.branch) countFrame(judged, sample, lostBefore, this.branch);
  }

  /** From the frame counter. */
  gap(): void {
    this.link.gap();
  }

  /** Packets may now pass unobserved. A frame counter will show whether any did; for a polled node it is unknown. */
  interrupt(): void {
    const { counter, judged } = this.state;
    if (counter.last === undefined) this.link.gap();
    else this.counter.interrupt();
    if ('paths' in judged) judged.sentMs = undefined;
    this.noteChange();
  }

  addUnmeasured(fromMs: number, toMs: number): void {
    const { link, judged } = this.state;
    const spanMs = toMs - Math.max(fromMs, link.interval.start);
    if (spanMs <= 0) return;
    link.interval.unmeasuredMs = (link.interval.unmeasuredMs ?? 0) + spanMs;
    judged.quietSinceMs = Math.min(toMs, judged.quietSinceMs + spanMs);
    this.noteChange();
  }

  /** Stops waiting for the frames that are missing before those that came up to this time. */
  releaseFrames(untilMs: number): void {
    this.counter.release(untilMs);
    this.mayHoldFrames = this.state.counter.held.length > 0;
  }

  noteChange(): void {
    this.isUnsaved = true;
    this.restsUntilMs = 0;
  }

  noteNews(): void {
    this.state.hasNews = this.isUnsaved = true;
  }

  startInterval(startMs: number): void {
    const { judged } = this.state;
    if ('paths' in judged) for (const path of judged.paths) path.isReported = true;
    this.link.startInterval(startMs);
    this.isUnsaved = true;
  }
}
