import type { LatLon } from '../../geo/projection';
import type { Point } from '../../geo/point';
import { writeCsv } from '../../render/csv';
import { round } from '../../render/format';
import { tag, toMarkup, type Tag } from '../../render/markup';
import type { Stop } from './plan-survey';

type Locate = (point: Point) => LatLon;

/** About 1 cm. */
const DEGREE_DECIMALS = 7;

/** With no way to locate them, the stops are written in metres. */
export function planCsv(stops: Stop[], locate?: Locate): string {
  return writeCsv(
    ['order', 'name', 'role', ...(locate ? ['lat', 'lon'] : ['x_m', 'y_m']), 'leg_m', 'rank'],
    stops.map((stop, index) => [
      index + 1,
      stop.name,
      stop.role,
      ...(locate ? lonLat(locate(stop)).reverse() : [round(stop.x, 2), round(stop.y, 2)]),
      Math.round(stop.legM),
      stop.rank,
    ]),
  );
}

/** Waypoints to walk to, and a route that has a GPS unit lead from one to the next. */
export function planGpx(stops: Stop[], locate: Locate): string {
  const pointTag = (name: string, stop: Stop): Tag => {
    const [lon, lat] = lonLat(locate(stop)).map((degrees) => degrees.toFixed(DEGREE_DECIMALS));
    const symbol = stop.role === 'sample' ? 'Flag, Blue' : 'Flag, Red';
    return tag(name, { lat, lon }, tag('name', {}, stop.name), tag('sym', {}, symbol), tag('type', {}, stop.role));
  };
  const gpx = tag(
    'gpx',
    { version: '1.1', creator: 'Remora', xmlns: 'http://www.topografix.com/GPX/1/1' },
    stops.map((stop) => ['\n', pointTag('wpt', stop)]),
    '\n',
    tag(
      'rte',
      {},
      tag('name', {}, 'Survey'),
      stops.map((stop) => ['\n', pointTag('rtept', stop)]),
    ),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${toMarkup(gpx)}\n`;
}

export function planGeoJson(stops: Stop[], locate: Locate): string {
  const features = stops.map((stop, index) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: lonLat(locate(stop)) },
    properties: {
      order: index + 1,
      name: stop.name,
      role: stop.role,
      legM: Math.round(stop.legM),
      rank: stop.rank ?? null,
    },
  }));
  return `{"type":"FeatureCollection","features":[\n${features.map((feature) => JSON.stringify(feature)).join(',\n')}\n]}\n`;
}

function lonLat({ lat, lon }: LatLon): number[] {
  return [round(lon, DEGREE_DECIMALS), round(lat, DEGREE_DECIMALS)];
}
