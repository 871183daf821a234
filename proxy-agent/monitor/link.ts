import { countRun, linkStats } from '@remora/core/link/gem';
import { addPower, asymmetryDb, powerStats } from '@remora/core/link/power';
import { appendRun, cutTrace, encodeTrace, type Run } from '@remora/core/link/trace';
import type { PacketSample, PacketWindow } from '@remora/core/link/window';
import { emptyInterval } from '@remora/core/report/merge';
import type { Interval, WindowStats } from '@remora/core/report/report';
import { compactInterval, compactStats, hundredths } from './compact';

/** Enough for 120 packets that alternate, and for far more on an ordinary link. */
const MAX_TRACE_LENGTH = 240;

/** Plain data, so that it can be saved. */
export interface LinkState {
  interval: Interval;
  runs: Run[];
  /** The fate of the last packet; null after a break. */
  previous: boolean | null;
  /** Set when the window has missed packets that the interval has. */
  windowSkipped?: boolean;
}

export function newLinkState(startMs: number): LinkState {
  return { interval: emptyInterval(startMs), runs: [], previous: null };
}

/** The packets of one link, folded into its sliding window and into the interval since the last report. */
export class Link {
  constructor(
    private readonly state: LinkState,
    public window: PacketWindow,
  ) {}

  received(sample: PacketSample): void {
    const { interval } = this.state;
    if (sample.downDbm !== undefined) interval.down = addPower(interval.down, hundredths(sample.downDbm));
    if (sample.upDbm !== undefined) interval.up = addPower(interval.up, hundredths(sample.upDbm));
    this.pushToWindow(sample, 1);
    this.count(true, 1);
  }

  /** Packets lost to a dead station say nothing about the link, and would hold its window down long after the repair. */
  lost(count: number, isStationDown: boolean): void {
    if (count <= 0) return;
    if (isStationDown) this.state.windowSkipped = true;
    else this.pushToWindow(null, Math.min(count, this.window.size));
    this.count(false, count);
  }

  gap(): void {
    if (this.state.previous !== null) appendRun(this.state.runs, 'gap', 0);
    this.state.previous = null;
  }

  attributeLosses({ down, up }: { down: number; up: number }): void {
    const { interval } = this.state;
    interval.lostDown = (interval.lostDown ?? 0) + down;
    interval.lostUp = (interval.lostUp ?? 0) + up;
  }

  windowStats(): WindowStats {
    const [down, up] = [this.window.sums('downDbm'), this.window.sums('upDbm')];
    return compactStats(linkStats(this.window.counts()), {
      down: powerStats(down),
      up: powerStats(up),
      asymmetryDb: asymmetryDb(down, up),
      snrDb: powerStats(this.window.sums('snrDb')).mean ?? undefined,
      lqi: powerStats(this.window.sums('lqi')).mean ?? undefined,
    });
  }

  currentInterval(): Interval {
    const trace = encodeTrace(this.state.runs);
    const interval = compactInterval(this.state.interval, cutTrace(trace, MAX_TRACE_LENGTH));
    if (trace.length > MAX_TRACE_LENGTH) interval.traceCut = true;
    return interval;
  }

  startInterval(startMs: number): void {
    this.state.interval = emptyInterval(startMs);
    this.state.runs = [];
  }

  private pushToWindow(sample: PacketSample | null, count: number): void {
    const afterBreak = this.state.previous === null || this.state.windowSkipped === true;
    for (let at = 0; at < count; at++) this.window.push(sample, afterBreak && at === 0);
    this.state.windowSkipped &&= undefined;
  }

  private count(received: boolean, length: number): void {
    const { state } = this;
    countRun(state.interval, state.previous, received, length);
    appendRun(state.runs, received ? 'received' : 'lost', length);
    // A run takes at least one character, so these would be cut from the trace anyway.
    if (state.runs.length > MAX_TRACE_LENGTH + 1) state.runs.shift();
    state.previous = received;
  }
}
