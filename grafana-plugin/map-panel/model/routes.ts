import { distanceM, type Point } from '@remora/core/geo/point';
import type { Scene, SceneNode } from '../../data/scene';
import { geographicPlace, type SiteStation } from '../../data/site';

export interface Routes {
  /** Where each moving node has been in the time range. */
  trails: Point[][];
  /** From each node to each working station that hears it. */
  paths: Point[][];
}

export const NO_ROUTES: Routes = { trails: [], paths: [] };

/** The fixes of a receiver that stands still wander by less than this. */
const MOVED_M = 50;

function trailsOf({ site }: Scene): Point[][] {
  return [...site.input.reports.values()]
    .map((reports) => reports.flatMap(({ lat, lon }) => site.locate(geographicPlace(lat, lon)) ?? []))
    .filter((trail) => trail.some((point) => distanceM(point, trail[0]) > MOVED_M));
}

function hears({ id }: SiteStation, { report, station }: SceneNode): boolean {
  return (
    report?.gateways?.some((path) => path.station === id && !path.down) ?? (station === id && !report?.stationDown)
  );
}

export function routesOf(scene: Scene): Routes {
  const paths = scene.nodes.flatMap((node) =>
    scene.site.stations.filter((station) => hears(station, node)).map((station) => [node, station]),
  );
  return { trails: trailsOf(scene), paths };
}

/** The scene with its trails as places, and without the stations that never heard a node: what a map of routes must hold. */
export function routeScene(scene: Scene): Scene {
  const reports = [...scene.site.input.reports.values()].flat();
  const ids = new Set(
    reports.flatMap(({ station, gateways = [] }) => [station, ...gateways.map((path) => path.station)]),
  );
  const stations = scene.site.stations.filter(({ id }) => ids.has(id));
  return { ...scene, points: trailsOf(scene).flat(), site: { ...scene.site, stations } };
}
