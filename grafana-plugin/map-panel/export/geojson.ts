import type { Feature, FeatureCollection, Geometry, Position } from 'geojson';
import type { Point } from '@remora/core/geo/point';
import { round } from '@remora/core/render/format';
import { valueOf } from '../../data/samples';
import { contoursOf } from '../compute/surface';
import type { Drawing } from '../model/drawing';
import type { Transmitter } from '../model/plan';

/** The whole map, whatever part is in view. Each feature's `kind` says what it is. */
export function toGeoJson(drawing: Drawing, transmitters: Transmitter[]): FeatureCollection {
  const { scene, nodes, area, look } = drawing;
  const locate = (point: Point): Position => {
    const { x, y } = scene.site.plane.toPosition(point);
    return [round(x, 7), round(y, 7)];
  };
  const feature = (geometry: Geometry, properties: object): Feature => ({ type: 'Feature', geometry, properties });
  const at = (point: Point, properties: object): Feature =>
    feature({ type: 'Point', coordinates: locate(point) }, properties);
  const lines = (paths: Point[][], properties: object): Feature =>
    feature({ type: 'MultiLineString', coordinates: paths.map((path) => path.map(locate)) }, properties);
  const measured = (place: Parameters<typeof valueOf>[0]): object => ({
    powerDbm: valueOf(place, 'power') ?? null,
    psr: valueOf(place, 'psr') ?? null,
  });

  const features = [
    ...contours(drawing).map(({ level, paths }) => lines(paths, { kind: 'contour', layer: look.title, level })),
    ...(area.serviceArea ?? []).map((ring) => lines([[...ring, ring[0]]], { kind: 'service-area' })),
    ...transmitters.map((transmitter) =>
      at(transmitter, {
        kind: transmitter.kind,
        name: transmitter.name,
        state: drawing.stations.get(transmitter.name)?.state,
      }),
    ),
    ...nodes.map((node) => {
      const { name, state: health, station, report } = node;
      return at(node, { kind: 'node', name, health, station, ...measured(node), diagnosis: report?.diagnosis?.text });
    }),
    ...scene.points.map((point) => at(point, { kind: 'survey-point', name: point.label, ...measured(point) })),
  ];
  return { type: 'FeatureCollection', features, ...(scene.site.input.simulated && { simulated: true }) };
}

function contours({ result, layer, terms, look }: Drawing): { level: number; paths: Point[][] }[] {
  if (!result?.overview || layer.scale === 'server') return [];
  const { ticks, discrete } = look.scale;
  // The line between two whole numbers lies halfway.
  const levels =
    layer.contourLevels?.(result.range, terms.targetPsr) ?? ticks.map((tick) => tick - (discrete ? 0.5 : 0));
  return contoursOf(result.overview, levels).features.map(({ properties, geometry }) => ({
    level: properties.level,
    paths: geometry.coordinates.map((path) => path.map(([x, y]) => ({ x, y }))),
  }));
}
