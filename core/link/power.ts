export interface PowerStats {
  mean: number | null;
  min: number | null;
  max: number | null;
  sd: number | null;
}

/** Sums over dBm values, which add up exactly across reports. */
export interface PowerSums {
  n: number;
  sum: number;
  sumSq: number;
  min: number;
  max: number;
}

/** Adds one value in place; the first value makes the sums. */
export function addPower(sums: PowerSums | null, dbm: number): PowerSums {
  if (!sums) return { n: 1, sum: dbm, sumSq: dbm * dbm, min: dbm, max: dbm };
  sums.n++;
  sums.sum += dbm;
  sums.sumSq += dbm * dbm;
  if (dbm < sums.min) sums.min = dbm;
  if (dbm > sums.max) sums.max = dbm;
  return sums;
}

export function mergePowers(a: PowerSums | null, b: PowerSums | null): PowerSums | null {
  if (!a || !b) return a ? { ...a } : b && { ...b };
  return {
    n: a.n + b.n,
    sum: a.sum + b.sum,
    sumSq: a.sumSq + b.sumSq,
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
  };
}

/** The mean is taken in dBm, and `sd` is that of the values themselves (divided by n). */
export function powerStats(sums: PowerSums | null): PowerStats {
  if (!sums) return { mean: null, min: null, max: null, sd: null };
  const mean = sums.sum / sums.n;
  return { mean, min: sums.min, max: sums.max, sd: Math.sqrt(Math.max(0, sums.sumSq / sums.n - mean * mean)) };
}

export function asymmetryDb(down: PowerSums | null, up: PowerSums | null): number | null {
  return down && up ? Math.abs(down.sum / down.n - up.sum / up.n) : null;
}
