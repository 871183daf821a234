import type { Logger } from '../log';

export interface TimeSources {
  /** The system clock, ms since 1970. */
  wallMs(): number;
  /** A count that nobody sets. */
  steadyMs(): number;
}

export const SYSTEM_TIME: TimeSources = { wallMs: () => Date.now(), steadyMs: () => performance.now() };

const EARLIEST_MS = Date.UTC(2025, 0);
/** Zabbix stores no later time. */
const LATEST_MS = 2 ** 31 * 1000;
export const JUMP_MS = 2000;
/** A jump is believed once it has stood this long. */
const PROBATION_MS = 15_000;
/** A clock that starts behind the saved state is usually waiting for NTP. After this long, the state was wrong. */
const BEHIND_STATE_WAIT_MS = 3_600_000;

/** Decides whether the system clock can be believed. */
export class Clock {
  /** The true time less the steady count, as last believed. */
  offsetMs?: number;
  private candidate?: { offsetMs: number; sinceMs: number };
  private warning?: string;
  private readonly startedMs: number;

  constructor(
    private readonly time: TimeSources,
    private readonly notBeforeMs: number,
    private readonly log: Logger,
  ) {
    this.startedMs = time.steadyMs();
  }

  /** Looks at the system clock. False while it is not known what time it is. */
  check(steadyMs: number): boolean {
    const wallMs = this.time.wallMs();
    const isPossible = wallMs >= EARLIEST_MS && wallMs < LATEST_MS;
    const offsetMs = wallMs - steadyMs;
    if (this.offsetMs === undefined) {
      const isBehind = wallMs < this.notBeforeMs && steadyMs - this.startedMs < BEHIND_STATE_WAIT_MS;
      if (isPossible && !isBehind) return this.believe(offsetMs);
      const fault = isPossible ? 'is behind the time of the last run' : 'is not set';
      return this.doubt(`The system clock ${fault}. Measurements wait in memory until it is right.`, wallMs);
    }
    if (Math.abs(offsetMs - this.offsetMs) <= JUMP_MS) return this.believe(offsetMs);
    if (!isPossible) {
      this.candidate = undefined;
      this.doubt('The system clock jumped to an impossible time. The agent keeps its own.', wallMs);
      return true;
    }
    if (!this.candidate || Math.abs(offsetMs - this.candidate.offsetMs) > JUMP_MS) {
      this.candidate = { offsetMs, sinceMs: steadyMs };
    }
    if (steadyMs - this.candidate.sinceMs >= PROBATION_MS) return this.believe(offsetMs);
    return this.doubt('The system clock jumped. Measurements wait until it is seen to stay there.', wallMs);
  }

  private believe(offsetMs: number): true {
    if (this.warning) this.log.info('The system clock is in use again.');
    this.offsetMs = offsetMs;
    this.candidate = this.warning = undefined;
    return true;
  }

  private doubt(warning: string, wallMs: number): false {
    if (warning !== this.warning) this.log.warn({ clock: new Date(wallMs).toISOString() }, warning);
    this.warning = warning;
    return false;
  }
}
