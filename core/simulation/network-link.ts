import { DAY_MS } from '../durations';
import { theoreticalPsr } from '../psr/theory';
import type { Impairment } from './network-faults';
import type { Random } from '../random';

/** A poll is answered, or its request (`lost-down`) or its reply (`lost-up`) is lost. */
export type PollResult = { downDbm: number; upDbm: number } | 'lost-down' | 'lost-up';

const DAILY_DRIFT_DB = 2;
const SLOW_FADING = { sdDb: 1, memoryMs: 180_000 };
const FAST_FADING_SD_DB = 1.5;
const RADIO_TOLERANCE_SD_DB = 0.7;
/** Gilbert-Elliott rates of the loss that owes nothing to power. */
const BURSTS = { p: [0.001, 0.006], r: [0.25, 0.6] };
/** A noisier receiver than the textbook's: half the packets get through at about -102 dBm. */
const RECEIVER = { kind: 'fsk', noiseFigureDb: 15 } as const;
export const SENSITIVITY_DBM = -102;

/** One link's weather: daily drift, slow and fast fading, and bursts of loss. */
export class SimulatedLink {
  private readonly drift: { amplitudeDb: number; phase: number };
  private readonly offsetDb: { down: number; up: number };
  private readonly burst: { p: number; r: number };
  private isInBurst = false;
  private slowDb = 0;
  private lastMs = -Infinity;

  constructor(
    private readonly meanDbm: number,
    private readonly random: Random,
  ) {
    this.drift = { amplitudeDb: DAILY_DRIFT_DB * random.uniform(0.5, 1.5), phase: random.normal(0, 0.3) };
    this.offsetDb = { down: random.normal(0, RADIO_TOLERANCE_SD_DB), up: random.normal(0, RADIO_TOLERANCE_SD_DB) };
    this.burst = { p: random.uniform(...BURSTS.p), r: random.uniform(...BURSTS.r) };
  }

  poll(timeMs: number, impairment: Impairment): PollResult {
    const { random } = this;
    const levelDbm = this.levelAt(timeMs);
    const downDbm = levelDbm + this.offsetDb.down - impairment.downDb + random.normal(0, FAST_FADING_SD_DB);
    const upDbm = levelDbm + this.offsetDb.up - impairment.upDb + random.normal(0, FAST_FADING_SD_DB);
    this.isInBurst = this.isInBurst ? !random.chance(this.burst.r) : random.chance(this.burst.p);
    if (this.isInBurst) return random.chance(0.5) ? 'lost-down' : 'lost-up';
    if (!this.arrives(downDbm, impairment.downLoss)) return 'lost-down';
    if (!this.arrives(upDbm, impairment.upLoss)) return 'lost-up';
    return { downDbm, upDbm };
  }

  private levelAt(timeMs: number): number {
    const kept = Math.exp(-Math.abs(timeMs - this.lastMs) / SLOW_FADING.memoryMs);
    this.slowDb = kept * this.slowDb + this.random.normal(0, SLOW_FADING.sdDb * Math.sqrt(1 - kept ** 2));
    this.lastMs = timeMs;
    const driftDb = this.drift.amplitudeDb * Math.sin((2 * Math.PI * timeMs) / DAY_MS + this.drift.phase);
    return this.meanDbm + driftDb + this.slowDb;
  }

  private arrives(powerDbm: number, interferenceLoss: number): boolean {
    const psr = powerDbm > SENSITIVITY_DBM + 8 ? 1 : theoreticalPsr(RECEIVER, powerDbm);
    return this.random.chance(psr * (1 - interferenceLoss));
  }
}
