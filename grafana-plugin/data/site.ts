import { METRE_PLANE, planeAround, type Plane } from '@remora/core/geo/plane';
import { distanceM, type Point } from '@remora/core/geo/point';
import type { Report } from '@remora/core/report/report';
import { countOf } from '@remora/core/render/format';
import { SWAPPED_ADVICE } from './collector';
import type { Measurement, PanelInput, Place, StationSite } from './panel-input';
import { isPlanar } from './read-frames';

/** A survey may call the base by another name than the agent does; this close, it is the same station. */
const SAME_STATION_M = 10;
const FAR_M = 50_000;

export interface SiteStation extends Point {
  id: string;
}

export type SitePoint = Omit<Measurement, 'planar'>;

/** What stays the same through the time range, in local metres. */
export interface Site {
  input: PanelInput;
  plane: Plane;
  stations: SiteStation[];
  points: SitePoint[];
  /** Null for a place that is unknown, or in metres among places in degrees. */
  locate(place: Place | undefined): Point | null;
  /** The id under which the station is in `stations`. */
  stationId(name: string | null | undefined): string | undefined;
  warnings: string[];
}

export function geographicPlace(lat: number | null, lon: number | null): Place | undefined {
  return lat === null || lon === null ? undefined : { x: lon, y: lat, planar: false };
}

export function buildSite(input: PanelInput): Site {
  const latest = [...input.reports.values()].map((reports) => reports[reports.length - 1]);
  const places = [
    ...latest.flatMap(({ lat, lon }) => geographicPlace(lat, lon) ?? []),
    ...[...input.seriesNodes.values()].flatMap(({ place }) => place ?? []),
    ...input.measurements,
  ];
  const planar = isPlanar(input);
  const usable = places.filter((place) => place.planar === planar);
  const plane = planar ? METRE_PLANE : planeAround(usable);
  const locate: Site['locate'] = (place) => (place?.planar === planar ? plane.toLocal(place) : null);
  const { stations, aliases } = mergeStations(liveStations(input, latest), input.stations, locate);
  const stationId: Site['stationId'] = (name) => (name ? (aliases.get(name) ?? name) : undefined);
  const points = input.measurements.flatMap((point) => {
    const local = locate(point);
    return local ? { ...point, x: local.x, y: local.y, station: stationId(point.station) } : [];
  });

  const warnings = [...input.warnings, ...(planar ? [] : swapWarnings(usable, stations, plane))];
  if (usable.length < places.length) {
    warnings.push(
      `Left out ${countOf(places.length - usable.length, 'place')} in metres, as the others are in degrees.`,
    );
  }
  return { input, plane, stations, points, locate, stationId, warnings };
}

/** A gateway that no node lists any more is still in its own status. */
function liveStations({ statuses }: PanelInput, latest: Report[]): StationSite[] {
  const places = new Map<string, Place | undefined>();
  const note = (id: string | null, lat: number | null, lon: number | null): void => {
    if (id !== null && !places.get(id)) places.set(id, geographicPlace(lat, lon));
  };
  for (const { station, stationLat, stationLon, gateways = [] } of latest) {
    note(station, stationLat, stationLon);
    for (const gateway of gateways) note(gateway.station, gateway.lat, gateway.lon);
  }
  for (const [id, list] of statuses) {
    const { kind, lat, lon } = list[list.length - 1];
    if (kind !== 'server') note(id, lat, lon);
  }
  return [...places].map(([id, place]) => ({ id, place }));
}

function mergeStations(
  reported: StationSite[],
  others: StationSite[],
  locate: Site['locate'],
): { stations: SiteStation[]; aliases: Map<string, string> } {
  const byId = new Map<string, SiteStation>();
  const aliases = new Map<string, string>();
  for (const { id, place } of reported) {
    const point = !byId.has(id) && locate(place);
    if (point) byId.set(id, { id, ...point });
  }
  const live = [...byId.values()];
  for (const { id, place } of others) {
    const point = !byId.has(id) && locate(place);
    if (!point) continue;
    const same = live.find((station) => distanceM(station, point) < SAME_STATION_M);
    if (same) aliases.set(id, same.id);
    else byId.set(id, { id, ...point });
  }
  return { stations: [...byId.values()], aliases };
}

/** Places far from every station, or from the other places, that would be near with their coordinates exchanged. */
function swapWarnings(places: Place[], stations: SiteStation[], plane: Plane): string[] {
  const anchors = stations.length > 0 ? stations : [{ x: 0, y: 0 }];
  const isNear = (x: number, y: number): boolean => {
    const point = plane.toLocal({ x, y });
    return anchors.some((anchor) => distanceM(anchor, point) < FAR_M);
  };
  const count = places.filter(({ x, y }) => !isNear(x, y) && isNear(y, x)).length;
  if (count === 0) return [];
  const anchor = stations.length > 0 ? 'the station' : 'the others';
  return [`${SWAPPED_ADVICE} for ${countOf(count, 'place')}: exchanged, they would lie near ${anchor}.`];
}
