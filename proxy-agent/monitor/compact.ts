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

export function compactStats(stats: WindowStats): WindowStats {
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
    down: compactPower(stats.down),
    up: compactPower(stats.up),
    asymmetryDb: decibels(stats.asymmetryDb),
  };
  if (stats.snrDb !== undefined) compact.snrDb = hundredths(stats.snrDb);
  if (stats.lqi !== undefined) compact.lqi = hundredths(stats.lqi);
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
