import type { Logger } from '../log';
import { Clock, JUMP_MS, type TimeSources } from './clock';
import type { Recorder } from './recorder';

type Action = (timeMs: number) => void;
type Timed = Pick<Recorder, 'savedMs' | 'start' | 'round' | 'jump' | 'isWritingRound'>;

/** About 100 MB at worst: an hour of 50 nodes polled every second. */
const MAX_HELD = 200_000;

/**
 * Gives everything that happens its true time, and runs the rounds of reports in between. While the time is not known,
 * what happens is held with the steady count, and dated afterwards.
 */
export class Timeline {
  private readonly clock: Clock;
  private held: { steadyMs: number; action: Action; isVital: boolean }[] = [];
  /** The time given out last, and the offset that it was made with. */
  private last?: { timeMs: number; offsetMs: number };
  private roundMs = 0;

  constructor(
    private readonly recorder: Timed,
    public everyMs: number,
    private readonly time: TimeSources,
    private readonly log: Logger,
  ) {
    this.clock = new Clock(time, recorder.savedMs ?? 0, log);
  }

  /** Runs the action with the time of this call: at once, or as soon as that time is known. */
  at(action: Action, isVital = false): void {
    const steadyMs = this.time.steadyMs();
    if (this.catchUp(steadyMs)) return action(this.advance(steadyMs, true));
    if (this.held.push({ steadyMs, action, isVital }) > MAX_HELD) this.dropOldest();
  }

  /** Runs a round if one is due. */
  tick(): void {
    const steadyMs = this.time.steadyMs();
    if (this.catchUp(steadyMs)) this.advance(steadyMs, true);
  }

  /** The last round. A jump that is still in doubt is not believed. */
  finish(): void {
    const steadyMs = this.time.steadyMs();
    this.clock.check(steadyMs);
    if (this.clock.offsetMs === undefined) {
      return this.log.error(
        { events: this.held.length },
        'The clock was never right, so nothing measured could be dated.',
      );
    }
    this.runHeld();
    this.recorder.round(this.advance(steadyMs), true);
  }

  private catchUp(steadyMs: number): boolean {
    const isKnown = this.clock.check(steadyMs);
    if (isKnown && this.held.length > 0) this.runHeld();
    return isKnown;
  }

  private runHeld(): void {
    for (const { steadyMs, action } of this.held.splice(0)) action(this.advance(steadyMs));
  }

  private advance(steadyMs: number, isLive = false): number {
    const { last } = this;
    const offsetMs = this.clock.offsetMs ?? 0;
    let timeMs = Math.round(steadyMs + offsetMs);
    if (last && Math.abs(offsetMs - last.offsetMs) <= JUMP_MS) {
      timeMs = Math.max(timeMs, last.timeMs);
      // Rounds fall on multiples of their period, so that hours end with a round and all agents report together.
      const dueMs = timeMs - (timeMs % this.everyMs);
      if (dueMs > this.roundMs) this.round((this.roundMs = dueMs), isLive);
    } else {
      if (last) this.recorder.jump(last.timeMs, timeMs);
      else this.recorder.start(timeMs);
      this.roundMs = timeMs;
    }
    this.last = { timeMs, offsetMs };
    return timeMs;
  }

  /** To finish the last round at once would hold up the sources and the sender until their connections time out. */
  private round(dueMs: number, isLive: boolean): void {
    if (!isLive || !this.recorder.isWritingRound) return this.recorder.round(dueMs);
    this.log.warn(
      'A round is left out, as the one before is still being written. Raise report.every, or split the network.',
    );
  }

  private dropOldest(): void {
    this.held = this.held.filter(({ isVital }, at) => isVital || at >= MAX_HELD / 10);
    this.log.error('The clock has been wrong for too long: the oldest measurements are dropped.');
  }
}
