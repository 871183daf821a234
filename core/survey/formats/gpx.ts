import { hasRole } from '../../text/column-names';
import type { Feature, Pair } from './features';
import { descendants, forEachElement, type XmlElement } from '../../text/xml';

/** Waypoints, and the points of routes and tracks. Each track or route is also a line. */
export function gpxFeatures(xml: string): Feature[] {
  const waypoints: Feature[] = [];
  const pathPoints: Feature[] = [];
  const paths: Pair[][] = [[]];
  const take = (element: XmlElement): void => {
    const feature = pointOf(element);
    (element.name === 'wpt' ? waypoints : pathPoints).push(feature);
    if (element.name !== 'wpt') paths[paths.length - 1].push(feature.point);
  };
  forEachElement(xml, ['wpt', 'rtept', 'trkpt'], take, (name) => {
    if (name === 'trk' || name === 'rte') paths.push([]);
  });
  const lines = paths
    .filter((path) => path.length > 0)
    .map((path): Feature => ({ polygons: [[path]], isLine: true, properties: {} }));
  // A track beside waypoints is only the way from one to the next, unless it has readings of its own.
  const keys = new Set(pathPoints.flatMap((feature) => Object.keys(feature.properties)));
  const hasReadings = [...keys].some((key) => /^(desc|cmt)$/.test(key) || hasRole(key, 'signal'));
  return waypoints.concat(waypoints.length === 0 || hasReadings ? pathPoints : [], lines);
}

function pointOf(element: XmlElement): Feature & { point: Pair } {
  const fields = descendants(element).filter((child) => child.children.length === 0);
  return {
    point: [element.attributes.lon?.trim() ?? '', element.attributes.lat?.trim() ?? ''],
    properties: Object.fromEntries(fields.map((field) => [field.attributes.name ?? field.name, field.text])),
  };
}
