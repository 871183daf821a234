import { withNoise } from '@remora/core/coverage/receiver';
import { emptyInterval, intervalStats } from '@remora/core/report/merge';
import { addPower } from '@remora/core/link/power';
import { snrFloorDb } from '@remora/core/radio/signal';
import type { GatewayLink, Report } from '@remora/core/report/report';
import type { TownDevice, TownLayout } from '@remora/core/simulation/town/layout';
import { normalCdf } from '@remora/core/statistics';
import type { PanelInput } from '../panel-input';
import { readFrames } from '../read-frames';

const NOISE_DBM = -117;
const FADING_SD_DB = 3;
const STRONG_SHARE = 0.98;
const SENT = 50;
const TIME_MS = Date.UTC(2026, 5, 1, 12);

/** A simulated path's share of the frames. */
export const shareAt = (signalDbm: number, sf: number): number =>
  STRONG_SHARE * normalCdf((signalDbm - NOISE_DBM - snrFloorDb(sf)) / FADING_SD_DB);

/** One report from each device of a simulated town, each with its eight best gateways. */
export function townReports(
  layout: TownLayout,
  sf: number,
  dropDbOf: (device: TownDevice) => number = () => 0,
): Report[] {
  return layout.devices.flatMap((device): Report | [] => {
    const gateways = layout
      .signalsDbm(device)
      .map((usualDbm, at): Required<Pick<GatewayLink, 'signalDbm' | 'share'>> & GatewayLink => {
        const { name, lat, lon } = layout.gateways[at];
        const signalDbm = usualDbm - dropDbOf(device);
        const received = Math.round(SENT * shareAt(signalDbm, sf));
        const [upDbm, snrDb] = [withNoise(signalDbm, NOISE_DBM), Math.min(10, signalDbm - NOISE_DBM)];
        return { station: name, lat, lon, received, upDbm, snrDb, signalDbm, share: received / SENT };
      })
      .filter(({ received }) => received > 0)
      .sort((a, b) => b.signalDbm - a.signalDbm)
      .slice(0, 8);
    if (gateways.length === 0) return [];
    const [{ station, lat: stationLat, lon: stationLon, received, upDbm, snrDb }] = gateways;
    const interval = { ...emptyInterval(TIME_MS - 60_000), sent: SENT, received, up: addPower(null, upDbm) };
    const window = { ...intervalStats(interval), snrDb: snrDb ?? undefined };
    const { name: node, lat, lon } = device;
    const place = { station, lat, lon, stationLat, stationLon };
    return { v: 1, time: TIME_MS, node, ...place, lastHeard: TIME_MS, silent: false, window, interval, sf, gateways };
  });
}

export function inputOf(reports: Report[]): PanelInput {
  return { ...readFrames([]), reports: new Map(reports.map((report) => [report.node, [report]])) };
}
