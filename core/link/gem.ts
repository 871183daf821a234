/** Success rate and the Gilbert-Elliott model of a run of packets. */
export interface LinkStats {
  sent: number;
  received: number;
  psr: number | null;
  per: number | null;
  p: number | null;
  r: number | null;
  piGood: number | null;
  piBad: number | null;
  mu: number | null;
}

/** Counts of neighbouring packets, 1 = received: `n10` is a received packet followed by a lost one. */
export interface Transitions {
  n00: number;
  n01: number;
  n10: number;
  n11: number;
}

export interface LinkCounts extends Transitions {
  sent: number;
  received: number;
}

export function emptyCounts(): LinkCounts {
  return { sent: 0, received: 0, n00: 0, n01: 0, n10: 0, n11: 0 };
}

/** Counts a run of like packets. `previous` is the fate of the packet before it, or null after a break. */
export function countRun(counts: LinkCounts, previous: boolean | null, received: boolean, length: number): void {
  counts.sent += length;
  if (received) {
    counts.received += length;
    counts.n11 += previous === true ? length : length - 1;
    if (previous === false) counts.n01++;
  } else {
    counts.n00 += previous === false ? length : length - 1;
    if (previous === true) counts.n10++;
  }
}

/** The packet success rate; unknown without a packet. */
export function psrOf({ sent, received }: { sent: number; received: number }): number | null {
  return sent > 0 ? received / sent : null;
}

/** Success rate and the Gilbert-Elliott model. Without a packet nothing is known; without a pair, only the rate. */
export function linkStats({ sent, received, n00, n01, n10, n11 }: LinkCounts): LinkStats {
  const psr = psrOf({ sent, received });
  const per = sent > 0 ? (sent - received) / sent : null;
  if (n00 + n01 + n10 + n11 === 0) {
    return { sent, received, psr, per, p: null, r: null, piGood: null, piBad: null, mu: null };
  }
  // A state that was never visited gives 0/0: its rate is taken as 0.
  const p = n10 > 0 ? n10 / (n10 + n11) : 0;
  const r = n01 > 0 ? n01 / (n01 + n00) : 0;
  const moves = p + r > 0;
  return {
    sent,
    received,
    psr,
    per,
    p,
    r,
    piGood: moves ? r / (p + r) : psr,
    piBad: moves ? p / (p + r) : per,
    mu: 1 - p - r,
  };
}
