import { listOf } from '@remora/core/coverage/group-samples';
import type { Point } from '@remora/core/geo/point';
import type { Report } from '@remora/core/report/report';
import { countOf } from '@remora/core/render/format';
import { setReading, type Readings, type SeriesNode } from './panel-input';
import { presentReadings } from './present';
import { geographicPlace, type Site, type SitePoint } from './site';

export interface SceneNode extends Point, Readings {
  name: string;
  host?: string;
  station?: string;
  /** The node's last report up to the scene's moment. */
  report?: Report;
}

/** The network at one moment, in the site's local metres. */
export interface Scene {
  site: Site;
  nodes: SceneNode[];
  /** How many more nodes there are, which have no position. */
  unplacedCount: number;
  points: SitePoint[];
  /** The site's warnings and the scene's own. */
  warnings: string[];
}

/** With no moment given, the scene is the latest. */
export function sceneAt(site: Site, momentMs = Infinity): Scene {
  const { reports, hosts, seriesNodes } = site.input;
  const nodes: SceneNode[] = [];
  const unplaced: string[] = [];
  const seriesOnly = new Map(seriesNodes);

  for (const [name, all] of reports) {
    const host = hosts.get(name);
    const key = host !== undefined && seriesNodes.has(host) ? host : name;
    const extra = seriesNodes.get(key);
    seriesOnly.delete(key);
    const past = all.slice(0, all.findLastIndex(({ time }) => time <= momentMs) + 1);
    const report = past.at(-1);
    if (!report) continue;
    const point = site.locate(geographicPlace(report.lat, report.lon) ?? extra?.place);
    if (!point) {
      unplaced.push(name);
      continue;
    }
    const readings = presentReadings(past);
    if (extra) readings.metrics = { ...seriesReadings(extra, momentMs).metrics, ...readings.metrics };
    nodes.push({ name, host, report, station: site.stationId(report.station), ...point, ...readings });
  }

  for (const [name, node] of seriesOnly) {
    const point = site.locate(node.place);
    if (point) nodes.push({ name, station: site.stationId(node.station), ...point, ...seriesReadings(node, momentMs) });
    else if (node.series.length > 0) unplaced.push(name);
  }

  const points =
    momentMs === Infinity ? site.points : site.points.filter(({ timeMs = -Infinity }) => timeMs <= momentMs);
  return {
    site,
    nodes,
    unplacedCount: unplaced.length,
    points,
    warnings: [...site.warnings, ...unplacedWarning(unplaced)],
  };
}

function seriesReadings({ series }: SeriesNode, momentMs: number): Readings {
  const readings: Readings = {};
  for (const { meaning, timesMs, values } of series) {
    const last = timesMs.findLastIndex((timeMs) => timeMs <= momentMs);
    if (last >= 0) setReading(readings, meaning, values[last]);
  }
  return readings;
}

function unplacedWarning(names: string[]): string[] {
  return names.length === 0 ? [] : [`No position for ${countOf(names.length, 'node')}: ${listOf(names)}.`];
}
