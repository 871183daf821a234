import type { GrafanaTheme2 } from '@grafana/data';
import Feature from 'ol/Feature';
import { LineString, Point as PointGeometry } from 'ol/geom';
import type { StyleLike } from 'ol/style/Style';
import type { Plane } from '@remora/core/geo/plane';
import type { Point } from '@remora/core/geo/point';
import type { Drawing } from '../model/drawing';
import { HEALTHS, needsAttention } from '../model/health';
import type { Transmitter } from '../model/plan';
import { toMap } from './coordinates';
import { nodeScale, spacingPixels } from './painters';
import { contourStyle, dashedLine, labelStyle, RING, symbolStyle } from './styles';

const TRANSMITTER_Z = HEALTHS.length + 1;
/** Nodes are named once they are this far apart. Those in trouble are spaced among themselves, so they come first. */
const NAMED_SPACING_PIXELS = 110;

function marker(plane: Plane, point: Point, style: StyleLike): Feature {
  const feature = new Feature(new PointGeometry(toMap(plane, point)));
  feature.setStyle(style);
  return feature;
}

function line(plane: Plane, points: Point[], style: StyleLike): Feature {
  const feature = new Feature(new LineString(points.map((point) => toMap(plane, point))));
  feature.setStyle(style);
  return feature;
}

export function nodeMarkers(drawing: Drawing): Feature[] {
  const { nodes, scene } = drawing;
  return nodes.map((node) =>
    marker(scene.site.plane, node, (_, resolution) => {
      const scale = nodeScale(spacingPixels(drawing, nodes.length, resolution));
      const zIndex = HEALTHS.length - HEALTHS.indexOf(node.health);
      return symbolStyle(node.health, zIndex, needsAttention(node) ? Math.max(scale, 0.7) : scale);
    }),
  );
}

export function nodeLabels(drawing: Drawing, theme: GrafanaTheme2): Feature[] {
  const { nodes, scene } = drawing;
  const problemSpacingPixels = NAMED_SPACING_PIXELS * Math.sqrt(nodes.filter(needsAttention).length / nodes.length);
  return nodes.map((node) =>
    marker(scene.site.plane, node, (_, resolution) => {
      const spacing = spacingPixels(drawing, nodes.length, resolution);
      if (!needsAttention(node))
        return spacing > NAMED_SPACING_PIXELS ? labelStyle(node.name, 15, 0, theme) : undefined;
      return spacing > problemSpacingPixels ? labelStyle(node.name, 19, 1, theme) : undefined;
    }),
  );
}

export function transmitterFeatures(plane: Plane, transmitters: Transmitter[], theme: GrafanaTheme2): Feature[] {
  return transmitters.flatMap((transmitter) => {
    const { kind, name, from } = transmitter;
    const own = marker(plane, transmitter, [
      symbolStyle(kind, TRANSMITTER_Z),
      labelStyle(name, 20, TRANSMITTER_Z, theme),
    ]);
    if (!from) return own;
    const path = line(plane, [from, transmitter], dashedLine('#ffffff', 1.5));
    return kind === 'station' ? [path, marker(plane, from, symbolStyle('ghost', 0)), own] : [path, own];
  });
}

export function rings(plane: Plane, points: Point[]): Feature[] {
  return points.map((point) => marker(plane, point, RING));
}

export function contourAndAreaLines({ result, look, area, scene }: Drawing, theme: GrafanaTheme2): Feature[] {
  const { plane } = scene.site;
  const contours = (result?.detail ?? result?.overview)?.contours?.features ?? [];
  const lines = contours.flatMap(({ properties, geometry }) => {
    const style = contourStyle(look.formatShort(properties.level), theme);
    return geometry.coordinates.map((path) =>
      line(
        plane,
        path.map(([x, y]) => ({ x, y })),
        style,
      ),
    );
  });
  const outline = (area.serviceArea ?? []).map((ring) => line(plane, [...ring, ring[0]], dashedLine('#ffffff', 2)));
  return [...lines, ...outline];
}
