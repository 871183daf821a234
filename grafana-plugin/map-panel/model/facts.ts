import type { Readings } from '../../data/panel-input';
import { metricNames, snrOf, valueOf } from '../../data/samples';
import type { Scene } from '../../data/scene';
import type { Site } from '../../data/site';
import type { Facts } from '../layers/layer';

/** Judged on the latest scene, so that the menu holds still during playback. */
export function factsOf(scene: Scene): Facts {
  const any = (test: (readings: Readings) => boolean): boolean => scene.nodes.some(test) || scene.points.some(test);
  return {
    hasPower: any((readings) => valueOf(readings, 'power') !== undefined),
    hasBothDirections: any(({ downDbm, upDbm }) => downDbm !== undefined && upDbm !== undefined),
    hasPsr: any((readings) => valueOf(readings, 'psr') !== undefined),
    stationCount: scene.site.stations.length,
    hasSignal: any((readings) => snrOf(readings) !== undefined && valueOf(readings, 'power') !== undefined),
    channels: channelsOf(scene),
    metrics: metricNames(scene),
    timeline: timelineOf(scene.site),
  };
}

function channelsOf({ nodes }: Scene): string[] {
  const channels = new Set<string>();
  for (const { report } of nodes) for (const mhz in report?.channelDbm) channels.add(mhz);
  return [...channels].sort((a, b) => Number(a) - Number(b));
}

const FEWEST_PLACES = 3;

/** With no station to fall off from, a surface around one or two nodes would be all invention. */
export function hasTooFewPlaces({ nodes, points, site }: Scene): boolean {
  if (site.stations.length > 0 || points.length > 0 || site.input.reports.size === 0) return false;
  return new Set(nodes.map(({ x, y }) => `${x} ${y}`)).size < FEWEST_PLACES;
}

function timelineOf({ input, points }: Site): number[] {
  const times = new Set<number>();
  for (const reports of input.reports.values()) for (const { time } of reports) times.add(time);
  for (const { series } of input.seriesNodes.values()) {
    for (const { timesMs } of series) for (const timeMs of timesMs) times.add(timeMs);
  }
  for (const { timeMs } of points) times.add(timeMs ?? NaN);
  return [...times].filter(Number.isFinite).sort((a, b) => a - b);
}
