import type { Reception } from '../sources/source';

/** How one gateway hears one node. Plain data, so that it can be saved. */
export interface GatewayTally {
  station: string;
  /** The sums cover the latest interval in which the gateway heard the node. */
  received: number;
  upSum: number;
  snrCount: number;
  snrSum: number;
  isReported: boolean;
  /** Smoothed, so that fading does not keep changing which gateway is best. */
  usualDbm: number;
  /** How many of the node's packets it has missed since it last heard one, and heard in a row up to then. */
  missed: number;
  streak: number;
}

const MAX_GATEWAYS = 8;
const FORGET_AFTER_PACKETS = 32;
const SMOOTHING = 0.2;
/** What each packet missed in a row costs a gateway in the choice of the best. */
const MISS_PENALTY_DB = 3;

const merit = (tally: GatewayTally): number => tally.usualDbm - MISS_PENALTY_DB * tally.missed;

function hear(tally: GatewayTally, upDbm: number, snrDb?: number): void {
  if (tally.isReported) tally.received = tally.upSum = tally.snrCount = tally.snrSum = 0;
  tally.isReported = false;
  tally.received++;
  tally.upSum += upDbm;
  if (snrDb !== undefined) {
    tally.snrCount++;
    tally.snrSum += snrDb;
  }
  tally.usualDbm += SMOOTHING * (upDbm - tally.usualDbm);
  tally.streak = tally.missed === 1 ? tally.streak + 1 : 1;
  tally.missed = 0;
}

/** Counts one packet. The tallies are left in order, best gateway first. */
export function tallyReceptions(tallies: GatewayTally[], receptions: Reception[]): void {
  for (const tally of tallies) tally.missed++;
  for (const { station, upDbm, snrDb } of receptions) {
    if (station === undefined || upDbm === undefined) continue;
    let tally = tallies.find((known) => known.station === station);
    if (!tally) {
      tally = {
        station,
        received: 0,
        upSum: 0,
        snrCount: 0,
        snrSum: 0,
        isReported: false,
        usualDbm: upDbm,
        missed: 0,
        streak: 0,
      };
      tallies.push(tally);
    }
    hear(tally, upDbm, snrDb);
  }
  if (tallies.some((tally, at) => at > 0 && merit(tally) > merit(tallies[at - 1]))) {
    tallies.sort((a, b) => merit(b) - merit(a));
  }
  while (tallies.length > MAX_GATEWAYS || (tallies.at(-1)?.missed ?? 0) > FORGET_AFTER_PACKETS) tallies.pop();
}
