// A made-up campus whose true map is known.
import { MINUTE_MS } from '@remora/core/durations';
import { distanceM, type Point } from '@remora/core/geo/point';
import { localProjection } from '@remora/core/geo/projection';
import { ITEMS } from '@remora/core/report/items';
import type { Report } from '@remora/core/report/report';
import { encodeSurvey } from '@remora/core/survey/chunks';
import { reportsOf, START_MS } from '@remora/plugin/link-panel/testing/reports';
import { textFrames } from '../support/viewer';

const projection = localProjection({ lat: -22.8222, lon: -47.0677 });

/** Metres east and north of the base. */
export const at = (x: number, y: number) => projection.toLatLon({ x, y });
export const minute = (count: number) => START_MS + count * MINUTE_MS;

export function truePowerDbm({ x, y }: Point, station: Point = { x: 0, y: 0 }) {
  return -32 - 33 * Math.log10(Math.max(1, distanceM({ x, y }, station))) + 3 * Math.sin(x / 35) * Math.cos(y / 40);
}

export const truePsr = (powerDbm: number) => 1 / (1 + Math.exp(-(powerDbm + 103) / 1.5));

/** Evenly spread over a disc of 125 m around the base. */
export function spiral(count: number): Point[] {
  return Array.from({ length: count }, (_, i) => {
    const radiusM = 125 * Math.sqrt((i + 0.7) / count);
    return { x: radiusM * Math.cos(2.39996 * i), y: radiusM * Math.sin(2.39996 * i) };
  });
}

export const nodesOf = (count: number) =>
  spiral(count).map((point, i) => ({
    name: `n${i + 1}`,
    point,
    position: at(point.x, point.y),
    dbm: truePowerDbm(point),
  }));

export const NODES = nodesOf(40);
export type CampusNode = (typeof NODES)[number];

interface Story {
  nodes?: CampusNode[];
  minutes?: number;
  startMinute?: number;
  /** How far the node is below its true power in that minute, counted from 1. */
  dropDb?: (node: CampusNode, minute: number) => number;
  last?: (node: CampusNode) => Partial<Report> | false;
}

const PACKETS = 50;

/** A report a minute from each node. The uplink is 3 dB weaker than the downlink. */
export function campusReports({ nodes = NODES, minutes = 4, startMinute = 0, dropDb = () => 0, last }: Story = {}) {
  return nodes.flatMap((node) => {
    const dbm = (packet: number) => node.dbm - dropDb(node, startMinute + Math.floor(packet / PACKETS) + 1);
    const bits = Array.from({ length: minutes * PACKETS }, (_, packet) =>
      Number(((packet % PACKETS) + 0.5) / PACKETS < truePsr(dbm(packet))),
    );
    const settings = {
      perReport: PACKETS,
      startMs: minute(startMinute),
      dbm,
      all: node.position,
      last: last?.(node) || {},
    };
    return reportsOf(node.name, bits.join(''), settings);
  });
}

export function surveyFrames(places: Point[]) {
  const points = places.map((place) => {
    const { lat, lon } = at(place.x, place.y);
    return { x: lon, y: lat, value: truePowerDbm(place) };
  });
  const stations = [{ id: 'station', x: at(0, 0).lon, y: at(0, 0).lat }];
  const survey = { planar: false, metric: { name: 'rssi', unit: 'dBm', isPower: true }, points, stations };
  const values = encodeSurvey(survey, { name: 'First walk', importedMs: START_MS });
  return textFrames([{ host: 'campus._surveys', ...ITEMS.survey, times: values.map((_, i) => START_MS + i), values }]);
}
