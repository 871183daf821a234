import type { PowerStats, PowerSums } from '../link/power';
import { NODE_ALARMS, STATION_ALARMS, type OpenProblem } from './alarm';
import { count, degrees, fields, isFields, isNumber, numberOrNull, numbers, type Fields } from './fields';
import {
  CAUSES,
  REPORT_VERSION,
  type Diagnosis,
  type GatewayLink,
  type Interval,
  type Report,
  type WindowStats,
} from './report';

export type ParsedReport =
  { ok: true; report: Report } | { ok: false; problem: 'not-json' | 'not-a-report' | 'newer-version'; message: string };

const PATH_NUMBERS = ['signalDbm', 'marginDb', 'share', 'lastHeard'] as const;
const REPORT_NUMBERS = [
  'sf',
  'signalDbm',
  'marginDb',
  'downlinkMarginDb',
  'periodMs',
  'silentAfterMs',
  'airtimePercent',
  'airtimeLimitPercent',
] as const;
const EVIDENCE_NUMBERS = ['dropDb', 'asymmetryDb', 'powerSdDb', 'slowSdDb', 'mu', 'psrPercent', 'dutyPercent'] as const;

function powerStats(value: unknown): PowerStats {
  const { mean, min, max, sd } = fields(value);
  return { mean: numberOrNull(mean), min: numberOrNull(min), max: numberOrNull(max), sd: numberOrNull(sd) };
}

function powerSums(value: unknown): PowerSums | null {
  const { n, sum, sumSq, min, max } = fields(value);
  const isWhole = isNumber(n) && n > 0 && isNumber(sum) && isNumber(sumSq) && isNumber(min) && isNumber(max);
  return isWhole ? { n, sum, sumSq, min, max } : null;
}

function windowStats(raw: Fields): WindowStats {
  const [down, up] = [powerStats(raw.down), powerStats(raw.up)];
  const difference = down.mean === null || up.mean === null ? null : Math.abs(down.mean - up.mean);
  const stats: WindowStats = {
    sent: count(raw.sent),
    received: count(raw.received),
    psr: numberOrNull(raw.psr),
    per: numberOrNull(raw.per),
    p: numberOrNull(raw.p),
    r: numberOrNull(raw.r),
    piGood: numberOrNull(raw.piGood),
    piBad: numberOrNull(raw.piBad),
    mu: numberOrNull(raw.mu),
    down,
    up,
    asymmetryDb: numberOrNull(raw.asymmetryDb) ?? difference,
  };
  if (isNumber(raw.snrDb)) stats.snrDb = raw.snrDb;
  if (isNumber(raw.lqi)) stats.lqi = raw.lqi;
  return stats;
}

function interval(raw: Fields, time: number): Interval {
  const result: Interval = {
    start: numberOrNull(raw.start) ?? time,
    sent: count(raw.sent),
    received: Math.min(count(raw.received), count(raw.sent)),
    n00: count(raw.n00),
    n01: count(raw.n01),
    n10: count(raw.n10),
    n11: count(raw.n11),
    down: powerSums(raw.down),
    up: powerSums(raw.up),
    asymmetryDb: numberOrNull(raw.asymmetryDb),
    trace: typeof raw.trace === 'string' ? raw.trace : '',
  };
  if (raw.traceCut === true) result.traceCut = true;
  if (isNumber(raw.lostDown)) result.lostDown = raw.lostDown;
  if (isNumber(raw.lostUp)) result.lostUp = raw.lostUp;
  if (isNumber(raw.unmeasuredMs)) result.unmeasuredMs = raw.unmeasuredMs;
  return result;
}

function gatewayLink(value: unknown): GatewayLink | [] {
  const { station, lat, lon, received, upDbm, snrDb, down } = fields(value);
  if (typeof station !== 'string' || !isNumber(upDbm)) return [];
  const position = { lat: degrees(lat, 90), lon: degrees(lon, 180) };
  const path = { ...numbers(fields(value), PATH_NUMBERS), ...(down === true && { down: true as const }) };
  return { station, ...position, received: count(received), upDbm, snrDb: numberOrNull(snrDb), ...path };
}

function diagnosis({ cause, dropDb, text }: Fields): Diagnosis {
  // A later release may know more causes.
  const known = CAUSES.find((name) => name === cause) ?? 'unknown';
  return { cause: known, dropDb: numberOrNull(dropDb), ...(typeof text === 'string' && { text }) };
}

function evidence(raw: Fields): Report['evidence'] {
  const result: Report['evidence'] = numbers(raw, EVIDENCE_NUMBERS);
  for (const state of ['silent', 'notAccepted'] as const) {
    if (raw[state] === 0 || raw[state] === 1) result[state] = raw[state];
  }
  return result;
}

function openProblem(value: unknown): OpenProblem | [] {
  const { alarm, since } = fields(value);
  const known = NODE_ALARMS.find((name) => name === alarm);
  return known && isNumber(since) ? { alarm: known, since } : [];
}

function addJudgement(result: Report, raw: Fields): void {
  if (isFields(raw.diagnosis)) result.diagnosis = diagnosis(raw.diagnosis);
  if (isFields(raw.evidence)) result.evidence = evidence(raw.evidence);
  if (Array.isArray(raw.problems)) result.problems = raw.problems.flatMap(openProblem);
  const { alarm, station } = fields(raw.incident);
  const known = STATION_ALARMS.find((name) => name === alarm);
  if (known && typeof station === 'string') result.incident = { alarm: known, station };
}

function report(raw: Fields, node: string, time: number): Report {
  const result: Report = {
    v: REPORT_VERSION,
    time,
    node,
    station: typeof raw.station === 'string' ? raw.station : null,
    lat: degrees(raw.lat, 90),
    lon: degrees(raw.lon, 180),
    stationLat: degrees(raw.stationLat, 90),
    stationLon: degrees(raw.stationLon, 180),
    lastHeard: numberOrNull(raw.lastHeard),
    silent: raw.silent === true,
    window: windowStats(fields(raw.window)),
    interval: interval(fields(raw.interval), time),
  };
  Object.assign(result, numbers(raw, REPORT_NUMBERS));
  if (isFields(raw.channelDbm))
    result.channelDbm = numbers(raw.channelDbm, Object.keys(raw.channelDbm)) as Record<string, number>;
  if (typeof raw.server === 'string') result.server = raw.server;
  if (typeof raw.relay === 'string') result.relay = raw.relay;
  if (raw.unmeasured === true) result.unmeasured = true;
  if (Array.isArray(raw.gateways)) result.gateways = raw.gateways.flatMap(gatewayLink);
  addJudgement(result, raw);
  if (raw.stationDown === true) result.stationDown = true;
  if (raw.rollup === 'hour') result.rollup = 'hour';
  if (raw.simulated === true) result.simulated = true;
  return result;
}

/** Reads a `remora.report` value, as JSON text or parsed. It never throws: a field that is absent or wrong is unknown. */
export function parseReport(value: unknown): ParsedReport {
  let raw: Fields;
  try {
    raw = fields(typeof value === 'string' ? JSON.parse(value) : value);
  } catch {
    return { ok: false, problem: 'not-json', message: 'The value is not JSON.' };
  }
  if (isNumber(raw.v) && raw.v > REPORT_VERSION) {
    const message = `The report has version ${raw.v}, and this Remora reads version ${REPORT_VERSION}: upgrade it.`;
    return { ok: false, problem: 'newer-version', message };
  }
  if (raw.v !== REPORT_VERSION || typeof raw.node !== 'string' || !isNumber(raw.time) || !isFields(raw.window)) {
    return { ok: false, problem: 'not-a-report', message: 'The value is JSON, but not a Remora report.' };
  }
  return { ok: true, report: report(raw, raw.node, raw.time) };
}
