export interface Frame<T> {
  counter: number;
  timeMs: number;
  /** Counters of different sessions are not compared. */
  session?: string;
  /** The counter's width, where it is under 16 bits or between 16 and 32. */
  counterBits?: number;
  payload: T;
}

/** Takes a device's frames in counter order, with what lay between them. */
export interface FrameSink<T> {
  received(payload: T, lostBefore: number): void;
  /** An unknown number of frames may be missing here. */
  gap(): void;
}

/** Plain data, so that it can be saved. */
export interface CounterState<T> {
  session?: string;
  /** The last counter passed on, and when its frame arrived. */
  last?: number;
  lastMs: number;
  /** When the latest copy of that frame arrived. */
  copyMs?: number;
  /** Where the counter goes back to 0, if not at 65,536. */
  wrap?: number;
  /** Bit k is set if the frame k before `last` has arrived. */
  seen: number;
  /** Frames that came after a gap in the counter and wait for it to fill, in order. */
  held: Frame<T>[];
  /** A frame from behind `last`: a reset if the next frame follows it, otherwise a straggler. */
  suspect?: Frame<T>;
  /** Where the counter stood before the last unannounced reset. */
  beforeReset?: number;
  /** Set while frames may have passed unobserved. */
  blind?: boolean;
}

const WRAP = 65_536;
/** A longer way round 65535 to 0 is more likely a reset. */
const MAX_WRAP_STEP = 64;
/** LoRaWAN 1.0's MAX_FCNT_GAP: a server accepts no longer jump. */
const MAX_STEP = 16_384;
const MEMORY_FRAMES = 32;
/** A device repeats a frame within this time, at the slowest rate too, when it has to wait out its duty cycle. */
const REPEAT_MS = 240_000;
/** How long repeats can go on. A device that restarts before every frame repeats its first counter too, for ever. */
const ALL_REPEATS_MS = { atStart: 540_000, later: 3_600_000 };

export function newCounterState<T>(): CounterState<T> {
  return { session: undefined, last: undefined, lastMs: 0, seen: 0, held: [], suspect: undefined, blind: undefined };
}

/** How far `to` is ahead of `from`, also across a rollover. */
function stepBetween(from: number, to: number, wrap = WRAP): number {
  const step = to - from;
  const wraps = from < wrap && to < wrap && Math.abs(step) >= wrap - Math.min(MAX_WRAP_STEP, wrap / 4);
  return wraps ? step - Math.sign(step) * wrap : step;
}

/** The step to a counter that is known to be the later one. */
const stepAhead = (from: number, to: number, wrap = WRAP): number => (to < from ? to + wrap : to) - from;

/** Turns frame counters into losses. Resets, rollover, duplicates and reordering invent none. */
export class FrameCounter<T> {
  constructor(
    private readonly state: CounterState<T>,
    private readonly sink: FrameSink<T>,
  ) {}

  /** Returns false for a copy of a frame that has come before. */
  accept(frame: Frame<T>): boolean {
    const { state } = this;
    if (frame.session !== undefined) {
      if (state.session !== undefined && frame.session !== state.session) this.restart();
      state.session = frame.session;
    }
    if (frame.counterBits !== undefined) state.wrap = 2 ** frame.counterBits;
    if (state.last === undefined) return this.begin(frame);
    const step = this.stepTo(frame.counter, state.last);
    if (state.suspect && this.followsSuspect(frame, state.suspect, step)) return this.confirmReset(frame);
    if (step <= 0) return this.acceptEarlier(frame, -step);
    state.suspect = undefined;
    return this.acceptLater(frame, step, state.last);
  }

  /** Stops waiting on behalf of the frames that arrived up to this time. */
  release(untilMs: number): void {
    const count = this.state.held.findLastIndex((frame) => frame.timeMs <= untilMs) + 1;
    for (const frame of this.state.held.splice(0, count)) this.pass(frame);
    this.passContiguous();
  }

  /** At the end of the input, a suspect at the start of the count is taken for a reset. */
  finish(): void {
    const { suspect } = this.state;
    this.release(Infinity);
    if (suspect && suspect.counter <= 1) this.confirmReset();
  }

  /** Nobody is listening: whatever is missing before the next frame is unknown, not lost. */
  interrupt(): void {
    this.release(Infinity);
    this.state.blind = true;
  }

  /** The device has joined, and counts from the start again. */
  restart(): void {
    this.finish();
    if (this.state.last !== undefined) this.sink.gap();
    Object.assign(this.state, { last: undefined, suspect: undefined, beforeReset: undefined, session: undefined });
  }

  /** A rollover is judged from the newest frame, which may be far ahead of the last one passed on. */
  private stepTo(counter: number, last: number): number {
    const newest = this.state.held.at(-1)?.counter ?? last;
    const heldSpan = stepAhead(last, newest, this.state.wrap);
    const step = stepAhead(last, counter, this.state.wrap);
    if (step >= 0 && step <= heldSpan) return step;
    const beyond = stepBetween(newest, counter, this.state.wrap);
    return beyond > 0 && beyond <= MAX_WRAP_STEP ? heldSpan + beyond : stepBetween(last, counter, this.state.wrap);
  }

  private begin(frame: Frame<T>): true {
    Object.assign(this.state, { last: frame.counter, lastMs: frame.timeMs, seen: 1, blind: undefined });
    this.sink.received(frame.payload, 0);
    return true;
  }

  private followsSuspect(frame: Frame<T>, suspect: Frame<T>, stepFromLast: number): boolean {
    const step = frame.counter - suspect.counter;
    if (stepFromLast > 0) return false;
    // A copy of the newest frame can follow a straggler.
    if (stepFromLast === 0 && step > 1) return false;
    if (step === 0) return frame.timeMs - suspect.timeMs > REPEAT_MS;
    return suspect.counter <= 1 || Math.abs(step) <= MEMORY_FRAMES;
  }

  private confirmReset(next?: Frame<T>): boolean {
    const { state } = this;
    const frames = [state.suspect, next].filter((frame) => frame !== undefined).sort((a, b) => a.counter - b.counter);
    this.release(Infinity);
    this.sink.gap();
    Object.assign(state, { beforeReset: state.last, last: undefined, suspect: undefined });
    this.begin(frames[0]);
    if (frames[1]?.counter === frames[0].counter) state.suspect = frames[1];
    else if (frames[1]) this.accept(frames[1]);
    return true;
  }

  private isRepeat({ counter, timeMs }: Frame<T>): boolean {
    const { lastMs, copyMs = 0 } = this.state;
    if (counter > 1) return timeMs - lastMs <= ALL_REPEATS_MS.later;
    return timeMs - Math.max(lastMs, copyMs) <= REPEAT_MS && timeMs - lastMs <= ALL_REPEATS_MS.atStart;
  }

  private acceptEarlier(frame: Frame<T>, behind: number): boolean {
    const { state } = this;
    if (state.suspect?.counter === frame.counter) return false;
    if (behind === 0 && this.isRepeat(frame)) {
      state.copyMs = frame.timeMs;
      return false;
    }
    const looksLikeRestart = frame.counter <= 1 && behind > 2 && frame.timeMs >= state.lastMs;
    if (behind < MEMORY_FRAMES && frame.timeMs - state.lastMs <= REPEAT_MS && !looksLikeRestart) {
      // Too late to take back its loss, but it may still be news.
      const isNew = (state.seen & (1 << behind)) === 0;
      state.seen |= 1 << behind;
      return isNew;
    }
    state.suspect = frame;
    return true;
  }

  private acceptLater(frame: Frame<T>, step: number, last: number): boolean {
    const { held } = this.state;
    if (step === 1) this.pass(frame);
    else if (held.some(({ counter }) => counter === frame.counter)) return false;
    else
      held.splice(held.findLastIndex(({ counter }) => stepAhead(last, counter, this.state.wrap) < step) + 1, 0, frame);
    if (held.length > MEMORY_FRAMES) this.pass(held.shift() as Frame<T>);
    this.passContiguous();
    return true;
  }

  private passContiguous(): void {
    const { state } = this;
    while (state.held.length > 0 && stepAhead(state.last ?? 0, state.held[0].counter, this.state.wrap) === 1) {
      this.pass(state.held.shift() as Frame<T>);
    }
  }

  /** What looked like a reset was a few stragglers, or this frame is a straggler from before a true one. */
  private isBackAtOldRun(counter: number, step: number): boolean {
    const past = counter - (this.state.beforeReset ?? Infinity);
    return Math.abs(past) <= MEMORY_FRAMES && (step > 8 || (past > 0 && past <= step));
  }

  private pass(frame: Frame<T>): void {
    const { state } = this;
    const step = stepAhead(state.last ?? 0, frame.counter, this.state.wrap);
    const isUnknown = step > 1 && (state.blind || step > MAX_STEP || this.isBackAtOldRun(frame.counter, step));
    if (isUnknown) this.sink.gap();
    state.seen = step < MEMORY_FRAMES ? (state.seen << step) | 1 : 1;
    state.last = frame.counter;
    state.lastMs = frame.timeMs;
    state.blind &&= undefined;
    this.sink.received(frame.payload, isUnknown ? 0 : step - 1);
  }
}
