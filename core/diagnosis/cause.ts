import type { Finding } from '../alarms/problems';
import { psrOf } from '../link/gem';
import { type LinkHistory } from './link-history';
import { effectiveDropDb, type Peers, type StationView } from './peers';
import { CHANGED_DB, changedLimitDb, dropDb, weakSide } from './symptom';

const MOST = 0.7;
/** Changes this close in time are taken as one event. */
const TOGETHER_MS = 30 * 60_000;
/** Beyond this a link is as good as gone, so its peers need not have dropped in proportion. */
const DEEP_DROP_DB = 12;
/** Below this a link is at the edge of coverage, where a drop too small to measure already loses packets. */
const SOUND_PSR = 0.9;

const percent = (psr: number | null): string => `${Math.round((psr ?? 0) * 100)}%`;

function whatHappened(link: LinkHistory): string {
  return link.symptom === 'silent' ? 'it is silent' : `its power fell ${Math.round(dropDb(link) ?? 0)} dB`;
}

function changedTogether(link: LinkHistory, other: LinkHistory): boolean {
  if (link.changedMs === null || other.changedMs === null) return false;
  return (
    Math.abs(link.changedMs - other.changedMs) <= Math.max(TOGETHER_MS, 6 * Math.max(link.spacingMs, other.spacingMs))
  );
}

function stationWide(link: LinkHistory, station: StationView): Finding | null {
  const { links, symptoms, fallenUplinks, sharedDropDb } = station;
  const neededDb = Math.max(CHANGED_DB, Math.min(effectiveDropDb(link) ?? 0, DEEP_DROP_DB) / 2);
  const isMost = (count: number): boolean => count >= 2 && count >= MOST * links;
  const heard = links - symptoms.silent;
  if (symptoms.down > 0 && symptoms.down >= heard / 2 && isMost(symptoms.down + symptoms.silent)) {
    const text = `Weak station transmitter: the downlink alone is weak on ${symptoms.down} of ${links} links. Check the station's radio and its power setting.`;
    return { cause: 'weak-station-transmitter', text };
  }
  // Uplinks that were always weak only show that the station transmits with more power than its nodes.
  if (fallenUplinks > 0 && fallenUplinks >= heard / 2 && isMost(symptoms.up + symptoms.silent)) {
    const text = `Station fault: the uplink alone is weak on ${symptoms.up} of ${links} links. Check the station's receiver.`;
    return { cause: 'station-fault', text };
  }
  if (links < 2 || sharedDropDb < neededDb) return null;
  const change = sharedDropDb === Infinity ? 'went silent' : `fell ${Math.round(sharedDropDb)} dB or more`;
  const text = `Station fault: most of its ${links} links ${change}. Check the station's antenna, cable and power.`;
  return { cause: 'station-fault', text };
}

function oneSided(link: LinkHistory, side: 'down' | 'up', station: StationView): Finding {
  const gapDb = Math.round(Math.abs((link.down?.recentDbm ?? 0) - (link.up?.recentDbm ?? 0)));
  if (side === 'up') {
    const text = `Weak node transmitter: the uplink is ${gapDb} dB below the downlink. Check the node's battery, radio and power setting.`;
    return { cause: 'weak-node-transmitter', text };
  }
  const evidence = `the downlink is ${gapDb} dB below the uplink`;
  return station.links < 2
    ? {
        cause: 'weak-station-transmitter',
        text: `Weak station transmitter: ${evidence}. Check the station's radio, then the node's receiver.`,
      }
    : {
        cause: 'node-fault',
        text: `Node fault: ${evidence}, and other nodes hear the station well. Check the node's receiver.`,
      };
}

function lossDirection({ lostDown, lostUp }: LinkHistory): string {
  if (lostDown > 3 * lostUp) return 'Requests are being lost: look for a transmitter near the node.';
  if (lostUp > 3 * lostDown) return 'Replies are being lost: look for a transmitter near the station.';
  return 'Look for another transmitter on the channel.';
}

function lossAtSamePower(link: LinkHistory, peers: Peers): Finding {
  const fall = `PSR fell from ${percent(psrOf(link.baseline))} to ${percent(psrOf(link.recent))}`;
  const isAlone = !peers.neighbours(link).some((other) => other.symptom === 'loss');
  const isMarginal = (psrOf(link.baseline) ?? 0) < SOUND_PSR || (dropDb(link) ?? 0) >= CHANGED_DB;
  return isAlone && isMarginal
    ? { cause: 'unknown', text: `Unknown cause: ${fall} on a link with little margin, where slight fading is enough.` }
    : { cause: 'interference', text: `Interference: ${fall} at unchanged power. ${lossDirection(link)}` };
}

function nodeOrArea(link: LinkHistory, station: StationView, peers: Peers): Finding {
  const neighbours = peers.neighbours(link).filter((other) => effectiveDropDb(other) !== null);
  const what = whatHappened(link);
  if (neighbours.length === 0) {
    const isOnlyOne = station.links > 1 && station.symptoms.none === station.links - 1;
    return isOnlyOne
      ? {
          cause: 'node-fault',
          text: `Node fault: ${what}, and the station's other links are steady. Check its battery, antenna and connector.`,
        }
      : {
          cause: 'unknown',
          text: `Unknown cause: ${what}, and there is no neighbour with a known position to compare it with.`,
        };
  }

  const together = neighbours.filter((other) => changedTogether(link, other));
  const jammed = together.filter((other) => other.symptom === 'loss' && (dropDb(other) ?? 0) < CHANGED_DB);
  // The drift that the whole network shares is no evidence of a local fade.
  const driftDb = Math.max(0, station.sharedDropDb);
  const faded = together.filter((other) => (effectiveDropDb(other) ?? 0) - driftDb >= changedLimitDb(other));
  const measuredFades = faded.filter((other) => other.symptom !== 'silent');
  if (link.symptom === 'silent' && jammed.length >= 2 && measuredFades.length === 0) {
    const text = `Interference: it is silent, and ${jammed.length} neighbours lose packets at unchanged power. Look for another transmitter nearby.`;
    return { cause: 'interference', text };
  }
  const hasCloseCompany = faded.some(
    (other) => neighbours.indexOf(other) < 3 && ['both', 'silent'].includes(other.symptom),
  );
  if (faded.length >= 2 || hasCloseCompany) {
    const text = `Area fade: ${what}, and ${faded.length} of its ${neighbours.length} nearest neighbours changed with it. Look for a new obstruction or for weather.`;
    return { cause: 'area-fade', text };
  }
  return {
    cause: 'node-fault',
    text: `Node fault: ${what} while its neighbours held steady. Check its battery, antenna and connector.`,
  };
}

/** Why a link has its symptom, judged against its station's other links and its neighbours. */
export function findCause(link: LinkHistory, peers: Peers): Finding {
  const station = peers.atStation(link.station);
  const shared = stationWide(link, station);
  if (shared) return shared;
  // A link that faded into silence on one side keeps that as its cause.
  const side = weakSide(link);
  if (side) return oneSided(link, side, station);
  return link.symptom === 'loss' ? lossAtSamePower(link, peers) : nodeOrArea(link, station, peers);
}
