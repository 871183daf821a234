import { REPORT_VERSION, type GatewayLink, type Report } from '@remora/core/report/report';
import { hundredths } from './compact';
import type { GatewayTally } from './gateway-links';
import type { Station } from './stations';
import type { TrackedNode } from './tracked-node';

function gatewayLink(tally: GatewayTally, stations: Map<string, Station>): GatewayLink {
  const position = stations.get(tally.station)?.position;
  return {
    station: tally.station,
    lat: position?.lat ?? null,
    lon: position?.lon ?? null,
    received: tally.received,
    upDbm: hundredths(tally.upSum / tally.received),
    snrDb: tally.snrCount > 0 ? hundredths(tally.snrSum / tally.snrCount) : null,
  };
}

export function reportOf({ spec, state, link }: TrackedNode, stations: Map<string, Station>, time: number): Report {
  const isPolled = stations.get(spec.station)?.kind === 'base';
  const station = isPolled ? spec.station : (state.gateways[0]?.station ?? null);
  const stationPosition = station === null ? undefined : stations.get(station)?.position;
  const report: Report = {
    v: REPORT_VERSION,
    time,
    node: spec.id,
    station,
    lat: spec.lat ?? state.position?.lat ?? null,
    lon: spec.lon ?? state.position?.lon ?? null,
    stationLat: stationPosition?.lat ?? null,
    stationLon: stationPosition?.lon ?? null,
    lastHeard: state.lastHeardMs,
    silent: state.silent,
    window: link.windowStats(),
    interval: link.currentInterval(),
  };
  if (state.stationDown) report.stationDown = true;
  if (state.sf !== undefined) report.sf = state.sf;
  if (!isPolled) report.gateways = state.gateways.map((tally) => gatewayLink(tally, stations));
  return report;
}
