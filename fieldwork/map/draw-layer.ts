import type { Prediction, Sample } from '@remora/core/coverage/types';
import type { Point } from '@remora/core/geo/point';
import { gatewayName, type Plan } from '@remora/core/planning/plan';
import { colourOf } from '@remora/core/render/colour-scale';
import { thinned } from '@remora/core/thinned';
import type { MapFigure } from './figure/map-figure';
import type { Marker } from './figure/markers';
import type { Layer } from './layers';
import type { Site } from './site';

const MAX_SAMPLE_MARKERS = 4000;

/** The layer with the site's stations, nodes and area on it, and no words yet. */
export function figureOf(site: Site, layer: Layer, { guesswork }: Prediction, plan: Plan | null = null): MapFigure {
  const { grid, area, plane, nodes = [] } = site;
  const markers = [...stationMarkers(site, plan ?? {}), ...nodes.map((node): Marker => ({ ...node, kind: 'node' }))];
  const { values, levels } = layer;
  const hatched = layer.name === 'uncertainty' ? undefined : guesswork;
  return {
    title: '',
    notes: [],
    grid,
    values,
    levels,
    legend: layer,
    guesswork: hatched,
    markers,
    area,
    projection: plane.projection,
  };
}

/** On a map of power or PSR, each sample has the colour of what was measured there. */
export function sampleMarkers(
  { samples, checks, model }: Site,
  { name, scale }: Layer,
  outliers: Point[] = [],
): Marker[] {
  const excluded = new Set(model.excluded);
  const markerOf = ({ x, y, value, psr }: Sample): Marker => {
    const measured = name === 'power' ? value : name === 'psr' ? psr : null;
    return {
      x,
      y,
      kind: value === null ? 'lost' : 'sample',
      fill: typeof measured === 'number' ? colourOf(scale, measured) : undefined,
    };
  };
  return [
    ...thinned(
      samples.filter((_, i) => !excluded.has(i)),
      MAX_SAMPLE_MARKERS,
    ).map(markerOf),
    ...thinned(checks, MAX_SAMPLE_MARKERS).map(({ x, y }): Marker => ({ x, y, kind: 'check' })),
    ...outliers.map(({ x, y }): Marker => ({ x, y, kind: 'outlier' })),
  ];
}

function stationMarkers({ model }: Site, { moves = [], repeaters = [], gateways = [], removed = [] }: Plan): Marker[] {
  const stations = model.maps.flatMap(({ id, centre }): Marker[] => {
    if (!centre) return [];
    const label = id === 'station' ? undefined : id;
    if (removed.includes(id)) return [{ ...centre, kind: 'former', label }];
    const move = moves.find((each) => each.id === id);
    return move
      ? [
          { ...centre, kind: 'former' },
          { ...move, kind: 'station', label },
        ]
      : [{ ...centre, kind: 'station', label }];
  });
  return [
    ...stations,
    ...gateways.map((point, i): Marker => ({ ...point, kind: 'gateway', label: gatewayName(i) })),
    ...repeaters.map((point, i): Marker => ({ ...point, kind: 'repeater', label: `R${i + 1}` })),
  ];
}
