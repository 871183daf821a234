import { addPower, powerStats, type PowerStats, type PowerSums } from '../../link/power';

/** When a point has been measured enough. */
export interface StopRule {
  maxLosses: number;
  /** Half the width of the 95% interval of the PSR. */
  precision: number;
  maxPackets: number;
}

export type StopReason = 'losses' | 'precision' | 'cap';

const Z_95 = 1.96;

/** The packets sent at one place. */
export class PointMeasurement {
  sent = 0;
  received = 0;
  private changes = 0;
  private lastArrived?: boolean;
  private readonly sums: Record<'down' | 'up' | 'snr', PowerSums | null> = { down: null, up: null, snr: null };

  /** Null is a lost packet. */
  add(packet: { downDbm?: number; upDbm?: number; snrDb?: number } | null): void {
    const arrived = packet !== null;
    if (this.lastArrived === !arrived) this.changes++;
    this.lastArrived = arrived;
    this.sent++;
    if (!packet) return;
    this.received++;
    if (packet.downDbm !== undefined) this.sums.down = addPower(this.sums.down, packet.downDbm);
    if (packet.upDbm !== undefined) this.sums.up = addPower(this.sums.up, packet.upDbm);
    if (packet.snrDb !== undefined) this.sums.snr = addPower(this.sums.snr, packet.snrDb);
  }

  stats(quantity: 'down' | 'up' | 'snr'): PowerStats {
    return powerStats(this.sums[quantity]);
  }

  /** Half the width of the PSR's 95% Wilson interval. Losses in bursts say less than scattered ones, and widen it. */
  get halfWidth(): number {
    if (this.sent === 0) return 0.5;
    const psr = this.received / this.sent;
    const variance = psr * (1 - psr);
    // mu = 1 - p - r, and a two-state chain's mean varies (1 + mu) / (1 - mu) times as much as that of a coin.
    const mu = variance > 0 ? Math.max(0, 1 - this.changes / (2 * this.sent * variance)) : 0;
    const n = (this.sent * (1 - mu)) / (1 + mu);
    return (Z_95 * Math.sqrt(variance / n + Z_95 ** 2 / (4 * n * n))) / (1 + Z_95 ** 2 / n);
  }

  stopReason(rule: StopRule): StopReason | undefined {
    if (this.sent - this.received >= rule.maxLosses) return 'losses';
    if (this.halfWidth <= rule.precision) return 'precision';
    return this.sent >= rule.maxPackets ? 'cap' : undefined;
  }
}
