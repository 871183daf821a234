import type { LinkStats } from '@remora/core/link/gem';
import { asymmetryDb, type PowerStats, type PowerSums } from '@remora/core/link/power';
import type { Interval, WindowStats } from '@remora/core/report/report';

// Reports are stored and fetched by the thousand, so their numbers are kept short.

const rounder = (scale: number) => (value: number) => Math.round(value * scale) / scale + 0;
const orNull = (round: (value: number) => number) => (value: number | null) => (value === null ? null : round(value));

export const hundredths = rounder(100);
const tenThousandths = rounder(1e4);
const decibels = orNull(hundredths);
const rate = orNull(rounder(1e5));

function compactPower({ mean, min, max, sd }: PowerStats): PowerStats {
  return { mean: decibels(mean), min, max, sd: decibels(sd) };
}

export function compactStats(stats: LinkStats, powers: Omit<WindowStats, keyof LinkStats>): WindowStats {
  const compact: WindowStats = {
    sent: stats.sent,
    received: stats.received,
    psr: rate(stats.psr),
    per: rate(stats.per),
    p: rate(stats.p),
    r: rate(stats.r),
    piGood: rate(stats.piGood),
    piBad: rate(stats.piBad),
    mu: rate(stats.mu),
    down: compactPower(powers.down),
    up: compactPower(powers.up),
    asymmetryDb: decibels(powers.asymmetryDb),
  };
  if (powers.snrDb !== undefined) compact.snrDb = hundredths(powers.snrDb);
  if (powers.lqi !== undefined) compact.lqi = hundredths(powers.lqi);
  return compact;
}

/** Powers are counted in hundredths of a dB, so this takes off only floating-point dust: the sums stay exact. */
function compactSums(sums: PowerSums | null): PowerSums | null {
  return (
    sums && { n: sums.n, sum: hundredths(sums.sum), sumSq: tenThousandths(sums.sumSq), min: sums.min, max: sums.max }
  );
}

export function compactInterval(interval: Interval, trace = interval.trace): Interval {
  const { down, up } = interval;
  return {
    ...interval,
    down: compactSums(down),
    up: compactSums(up),
    asymmetryDb: decibels(asymmetryDb(down, up)),
    trace,
  };
}
