import { recentPsr } from '@remora/core/alarms/loss-history';
import { problemsOf } from '@remora/core/alarms/problems';
import { busiestBand, lastHour } from '@remora/core/paths/airtime';
import type { Device } from '@remora/core/paths/device';
import { ANY_CHANNEL } from '@remora/core/paths/frame';
import { isGateway, isListed, marginOf, type Path } from '@remora/core/paths/path';
import { silentAfterMs } from '@remora/core/paths/site';
import { REPORT_VERSION, type GatewayLink, type Report } from '@remora/core/report/report';
import { tenths } from '@remora/core/statistics';
import type { Config } from '../config/schema';
import { hundredths } from './compact';
import type { Station } from './stations';
import type { TrackedNode } from './tracked-node';

/** Enough for a European plan, or two American sub-bands. */
const MAX_CHANNELS = 16;

function marginDb(path: Path, device: Device): number | undefined {
  const margin = marginOf(path.recentSnrDb, device.spreadingFactor);
  return margin === undefined ? undefined : tenths(margin);
}

function gatewayLink(path: Path, device: Device, gateway: Station | undefined, time: number): GatewayLink {
  return {
    station: path.gateway,
    lat: gateway?.position?.lat ?? null,
    lon: gateway?.position?.lon ?? null,
    received: path.received,
    upDbm: hundredths(path.upSum / path.received),
    snrDb: path.snrCount > 0 ? hundredths(path.snrSum / path.snrCount) : null,
    signalDbm: tenths(path.recentDbm),
    marginDb: marginDb(path, device),
    share: hundredths(path.recentShare * (recentPsr(device.losses) ?? 1)),
    lastHeard: Math.min(path.heardMs, time),
    down: gateway?.isDead || undefined,
  };
}

function channelDbm({ baselines }: Path): Record<string, number> | undefined {
  const entries: [number, number][] = [];
  for (let at = 0; at < baselines.length && entries.length < MAX_CHANNELS; at += 3) {
    if (baselines[at] !== ANY_CHANNEL) entries.push([baselines[at] / 1000, Math.round(baselines[at + 1])]);
  }
  return entries.length > 0 ? Object.fromEntries(entries.sort(([a], [b]) => a - b)) : undefined;
}

function addPaths(report: Report, device: Device, stations: ReadonlyMap<string, Station>): void {
  const isDead = ({ gateway }: Path): boolean => stations.get(gateway)?.isDead === true;
  const listed = device.paths.filter((path) => isListed(path) || isDead(path));
  const best = listed.find((path) => !isDead(path));
  const links = listed
    .filter(isGateway)
    .map((path) => gatewayLink(path, device, stations.get(path.gateway), report.time));
  report.gateways = links;
  const serving = links.find(({ down }) => !down) ?? links[0];
  if (serving) Object.assign(report, { station: serving.station, stationLat: serving.lat, stationLon: serving.lon });
  if (!best) return;
  report.signalDbm = tenths(best.recentDbm);
  report.marginDb = marginDb(best, device);
  report.channelDbm = channelDbm(best);
}

function addDevice(report: Report, node: TrackedNode, settings: Config['report']): void {
  const { device } = node;
  const { hold, rhythm, open } = device;
  report.server = node.spec.station;
  report.sf = device.spreadingFactor;
  report.relay = device.relay;
  report.downlinkMarginDb = node.state.downlinkMarginDb;
  if (device.spacingMs !== null) report.periodMs = rhythm.periodMs;
  report.silentAfterMs = silentAfterMs(node, { everyMs: settings.every, silentAfterMs: settings.silentAfter });
  if (device.airtime.length > 0) {
    const { percent, limitPercent } = busiestBand(lastHour(device.airtime, report.time));
    report.airtimePercent = Math.round(1e4 * percent) / 1e4;
    report.airtimeLimitPercent = limitPercent;
  }
  if (open.length > 0) report.problems = problemsOf(open);
  if (!report.unmeasured) {
    Object.assign(report, { diagnosis: device.diagnosis, evidence: device.evidence, incident: hold });
    return;
  }
  const text = "Station fault: the node's server cannot be reached, so nothing is known of the node.";
  report.diagnosis = { cause: 'station-fault', dropDb: null, text };
  report.evidence = {};
  report.incident = { alarm: 'station-down', station: node.spec.station };
}

/** A polled node's report is still to be judged. */
export function reportOf(node: TrackedNode, settings: Config['report'], time: number): Report {
  const { spec, state, link, branch } = node;
  const { judged } = state;
  const base = 'paths' in judged ? undefined : branch?.server;
  const report: Report = {
    v: REPORT_VERSION,
    time,
    node: spec.id,
    station: base?.id ?? null,
    lat: spec.lat ?? state.position?.lat ?? null,
    lon: spec.lon ?? state.position?.lon ?? null,
    stationLat: base?.position?.lat ?? null,
    stationLon: base?.position?.lon ?? null,
    lastHeard: judged.heardMs && Math.min(judged.heardMs, time),
    silent: judged.isSilent,
    window: link.windowStats(),
    interval: link.currentInterval(),
  };
  if (branch?.server.fault !== undefined) report.unmeasured = true;
  if (judged.isCutOff || report.unmeasured) report.stationDown = true;
  if ('paths' in judged && branch) {
    addPaths(report, judged, branch.stations);
    addDevice(report, node, settings);
  }
  return report;
}
