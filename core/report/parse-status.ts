import { STATION_ALARMS, type Incident } from './alarm';
import { count, degrees, fields, isNumber, numberOrNull, numbers, type Fields } from './fields';
import { CAUSES } from './report';
import type { ChannelStatus, StationStatus } from './station-status';

const NUMBERS = [
  'everyMs',
  'since',
  'lastHeard',
  'lastContact',
  'uptimePercent',
  'framesPerHour',
  'noiseDbm',
  'nodeCount',
  'soleNodeCount',
  'ignored',
] as const;
const KINDS = ['base', 'server', 'gateway'] as const;

const names = (value: unknown): string[] => (Array.isArray(value) ? value.filter((it) => typeof it === 'string') : []);

function incident(value: unknown): Incident | [] {
  const raw = fields(value);
  const alarm = STATION_ALARMS.find((name) => name === raw.alarm);
  if (!alarm || !isNumber(raw.since)) return [];
  const nodes = names(raw.nodes);
  const cause = CAUSES.find((name) => name === raw.cause) ?? 'unknown';
  const text = typeof raw.text === 'string' ? raw.text : '';
  return { alarm, cause, since: raw.since, text, nodes, nodeCount: Math.max(count(raw.nodeCount), nodes.length) };
}

function channel(value: unknown): ChannelStatus | [] {
  const { mhz, framesPerHour, delivery, noiseDbm } = fields(value);
  if (!isNumber(mhz)) return [];
  return {
    mhz,
    framesPerHour: count(framesPerHour),
    delivery: numberOrNull(delivery),
    noiseDbm: numberOrNull(noiseDbm),
  };
}

function status(raw: Fields, station: string, time: number): StationStatus {
  const spool = fields(raw.spool);
  const result: StationStatus = {
    v: 1,
    time,
    station,
    lat: degrees(raw.lat, 90),
    lon: degrees(raw.lon, 180),
    up: raw.up === 0 ? 0 : 1,
    malformed: count(raw.malformed),
    spool: {
      depth: count(spool.depth),
      usedPercent: count(spool.usedPercent),
      dropped: count(spool.dropped),
      setAside: count(spool.setAside),
    },
    ...numbers(raw, NUMBERS),
  };
  for (const name of ['reason', 'diagnosis', 'server'] as const) {
    if (typeof raw[name] === 'string') result[name] = raw[name];
  }
  for (const name of ['unreachable', 'simulated'] as const) if (raw[name] === true) result[name] = true;
  const kind = KINDS.find((name) => name === raw.kind);
  if (kind) result.kind = kind;
  if (Array.isArray(raw.soleNodes)) result.soleNodes = names(raw.soleNodes);
  if (Array.isArray(raw.channels)) result.channels = raw.channels.flatMap(channel);
  if (Array.isArray(raw.incidents)) result.incidents = raw.incidents.flatMap(incident);
  return result;
}

/** Reads a `remora.status` value, as far as the screens use it. Null for anything else, a newer version included. */
export function parseStatus(text: string): StationStatus | null {
  try {
    const raw = fields(JSON.parse(text));
    const isStatus = raw.v === 1 && (raw.up === 0 || raw.up === 1);
    return isStatus && typeof raw.station === 'string' && isNumber(raw.time)
      ? status(raw, raw.station, raw.time)
      : null;
  } catch {
    return null;
  }
}
