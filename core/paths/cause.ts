import { recentPsr } from '../alarms/loss-history';
import { incidentOf, type Finding } from '../alarms/problems';
import type { Evidence } from '../report/alarm';
import type { Diagnosis } from '../report/report';
import { countOf } from '../render/format';
import { tenths } from '../statistics';
import { busiestBand } from './airtime';
import type { Trouble } from './area';
import type { Device } from './device';
import { hasFallen, isTrusted, marginOf } from './path';
import { isWorking, mainPath, NAMED_PSR_PERCENT, SOUND_MARGIN_DB, usualMarginDb, type Site } from './site';

/** The least drop that is named before it is a problem. */
const NAMED_DB = 6;
/** With less margin than this, the weather is enough to silence a device. */
const EDGE_MARGIN_DB = 4;
const CHECK_NODE = 'Check its battery, antenna and connector.';

const REFUSALS = {
  join: (count: number) =>
    `it has tried to join ${countOf(count, 'time')} and sent no frame. It may not hear the answer, or restart when it sends: check its downlink, battery and keys.`,
  counter: (count: number) =>
    `the server has refused ${countOf(count, 'frame')} for their counter. It has probably restarted: make it join again, or reset its counter on the server.`,
  key: (count: number) =>
    `the server has refused ${countOf(count, 'message')} for their key. Check its keys on the server.`,
};

interface Context {
  device: Device;
  site: Site;
  /** The troubles of neighbours that began with its own. */
  company: Trouble[];
}

/** Whether a gateway that it counts on has heard other devices since that time. */
function gatewayWorks({ device, site }: Context, sinceMs: number): boolean {
  return device.paths.some(({ gateway, share }) => {
    const { heardMs = 0 } = site.stations.get(gateway) ?? site.server;
    return share >= 0.5 && heardMs > sinceMs;
  });
}

function sharedWithNeighbour(what: string, { company }: Context): Finding | undefined {
  if (!company.some(({ isSerious, mayBeAdr }) => isSerious && !mayBeAdr)) return undefined;
  const text = `Area fade: ${what}, and so did a neighbour at the same time. Look for a new obstruction, a power cut or weather.`;
  return { cause: 'area-fade', text };
}

function silence(context: Context): Finding {
  const { device } = context;
  if (device.heardMs === null) {
    const what = device.refusals ? 'it has reached the server, but has never sent a frame' : 'it has never been heard';
    return {
      cause: 'device-setup',
      text: `Device setup: ${what}. Check that it is switched on, registered and in range.`,
    };
  }
  const marginDb = marginOf(device.paths[0]?.recentSnrDb ?? null, device.spreadingFactor);
  if (marginDb !== undefined && marginDb < EDGE_MARGIN_DB) {
    const text = `Weak link: it is silent, and had only ${Math.round(marginDb) + 0} dB of margin, which weather can take. Wait, or check its battery; then raise its antenna or add a gateway.`;
    return { cause: 'weak-link', text };
  }
  if (!gatewayWorks(context, device.heardMs)) {
    const text =
      'Unknown cause: it is silent, and its gateways have heard no other node to compare with. Check the node, then its gateway.';
    return { cause: 'unknown', text };
  }
  const text = `Node fault: it is silent while its gateways hear other nodes. ${CHECK_NODE}`;
  return sharedWithNeighbour('it went silent', context) ?? { cause: 'node-fault', text };
}

function drop(context: Context): Finding {
  const { device, site } = context;
  const what = `its power fell ${Math.round(device.fall?.dropDb ?? device.dropDb)} dB`;
  const fallen = device.paths.filter(hasFallen);
  const sinceMs = device.fall?.onsetMs ?? 0;
  const othersHeld = (): boolean =>
    site.members.some(
      ({ device: other }) =>
        other !== device &&
        other.paths.some((path) => path.gateway === fallen[0]?.gateway && path.score === 0 && path.heardMs > sinceMs),
    );
  const proof = fallen.length > 1 ? `at ${fallen.length} gateways` : othersHeld() && 'while other nodes held steady';
  if (!proof) {
    const text = `Unknown cause: ${what}, with no other node or gateway to compare. Check its antenna and battery, the path, then the receiver.`;
    return { cause: 'unknown', text };
  }
  return (
    sharedWithNeighbour(what, context) ?? { cause: 'node-fault', text: `Node fault: ${what} ${proof}. ${CHECK_NODE}` }
  );
}

const latePercent = ({ losses }: Device): number => Math.round(100 * (recentPsr(losses) ?? 1));

/** A link that was poor for long stays a problem through its good hours. */
function arrivals(device: Device): string {
  const percent = latePercent(device);
  return percent > NAMED_PSR_PERCENT
    ? `it lost many frames for long, and ${percent}% of its last ones arrive`
    : `only ${percent}% of its last frames arrive`;
}

function loss({ device }: Context): Finding {
  const what = arrivals(device);
  const path = mainPath(device);
  const marginDb = Math.min(
    usualMarginDb(device, path) ?? Infinity,
    marginOf(path?.recentSnrDb ?? null, device.spreadingFactor) ?? Infinity,
  );
  if (marginDb < SOUND_MARGIN_DB) {
    const text = `Weak link: ${what}, with ${Math.round(marginDb) + 0} dB of margin. Raise its antenna or its spreading factor, or add a gateway.`;
    return { cause: 'weak-link', text };
  }
  return marginDb === Infinity
    ? {
        cause: 'unknown',
        text: `Unknown cause: ${what}, and the network gives no margin. Check its signal, then look for another transmitter.`,
      }
    : {
        cause: 'interference',
        text: `Interference: ${what}, though its signal is good. Look for another transmitter, or for collisions with other nodes.`,
      };
}

const EXPLANATIONS: Partial<Record<keyof Evidence, (context: Context) => Finding>> = {
  silent: silence,
  dropDb: drop,
  psrPercent: loss,
  notAccepted({ device: { refusals } }) {
    return {
      cause: 'device-setup',
      text: `Device setup: ${REFUSALS[refusals?.reason ?? 'join'](refusals?.count ?? 0)}`,
    };
  },
  mu: () => ({
    cause: 'interference',
    text: 'Interference: its frames are received and lost by turns. Look for a transmitter with a period close to its own, or for a channel that no gateway listens on.',
  }),
  powerSdDb: ({ device }) => ({
    cause: 'node-fault',
    text: `Node fault: its power swings by ${Math.round(Math.sqrt(device.swingDb2))} dB from frame to frame on the same channel. Look for a loose antenna, or see whether it moves.`,
  }),
  dutyPercent({ device }) {
    const { percent, limitPercent } = busiestBand(device.airtime);
    const text = `Device setup: it was on the air for ${percent.toFixed(2)}% of the last hour, where the band allows ${limitPercent}%. Make it send less often, or at a faster data rate.`;
    return { cause: 'device-setup', text };
  },
};

/** The figure to explain: that of its newest problem, or else one that a stricter macro on its host could open. */
function figureOf(device: Device, { thresholds }: Site, nowMs: number): keyof Evidence | undefined {
  const { open, isSilent, fall, evidence } = device;
  const newest = open.at(-1);
  if (isSilent && newest?.sinceMs !== nowMs) return 'silent';
  if (newest) return newest.figure;
  if (fall && fall.frames > 2 && fall.dropDb - 2 * fall.errorDb >= NAMED_DB) return 'dropDb';
  const limit = Math.min(NAMED_PSR_PERCENT, (100 + thresholds.psrPercent) / 2);
  return (evidence.psrPercent ?? 100) < limit && latePercent(device) < 100 ? 'psrPercent' : undefined;
}

export function diagnosisOf(device: Device, site: Site, company: () => Trouble[], nowMs: number): Diagnosis {
  const path = mainPath(device, (one) => isTrusted(one) && isWorking(one, site));
  const fallDb = device.fall && device.fall.frames > 2 ? device.fall.dropDb : path?.recentDropDb;
  const dropDb = fallDb === undefined ? null : tenths(fallDb);
  const { hold } = device;
  const figure = figureOf(device, site, nowMs);
  const isOwn = device.open.at(-1)?.sinceMs === nowMs || device.evidence.silent === 1;
  const incident = hold && !isOwn && incidentOf(site.stations.get(hold.station) ?? site.server, hold.alarm);
  if (incident) return { cause: incident.cause, dropDb, text: incident.text };
  const explain = figure && EXPLANATIONS[figure];
  return explain ? { ...explain({ device, site, company: company() }), dropDb } : { cause: 'none', dropDb };
}
