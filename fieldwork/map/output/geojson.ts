import type { Position } from 'geojson';
import { contourLines } from '@remora/core/render/contours';
import { UserError } from '@remora/core/user-error';
import { layerOf } from '../layers';
import { placeCells } from '../../input/places';
import type { Drawing } from './drawing';

export function toGeoJson({ site, forecast, layer: name, levels }: Drawing): string {
  if (name === 'best-server') throw new UserError('The best server has no contours. Write it as .png, .tif or .csv.');
  const { grid, plane } = site;
  const layer = layerOf(name, site, forecast);
  const cellM = (grid.maxX - grid.minX) / grid.columns;
  const locate = (column: number, row: number): Position => {
    const cells = placeCells(plane, { x: grid.minX + column * cellM, y: grid.maxY - row * cellM });
    return plane.origin ? cells.reverse() : cells;
  };
  const own = layer.levels.length > 0 ? layer.levels : layer.scale.ticks;
  // A count of 2 begins halfway between a cell of 1 and a cell of 2.
  const shift = layer.scale.discrete ? 0.5 : 0;
  const { features } = contourLines(
    { ...grid, values: layer.values },
    (levels ?? own).map((level) => level - shift),
    locate,
  );
  return `${JSON.stringify({
    type: 'FeatureCollection',
    features: features.map(({ geometry, properties }) => ({
      type: 'Feature',
      properties: { layer: name, level: properties.level + shift, simulated: site.survey.simulated },
      geometry: {
        ...geometry,
        coordinates: plane.origin ? geometry.coordinates.flatMap(cutAtDateLine) : geometry.coordinates,
      },
    })),
  })}\n`;
}

/** A line from 179.9 to -179.9 would be drawn round the world. */
function cutAtDateLine(line: Position[]): Position[][] {
  const parts: Position[][] = [[]];
  line.forEach((position, i) => {
    if (i > 0 && Math.abs(position[0] - line[i - 1][0]) > 180) parts.push([]);
    parts[parts.length - 1].push(position);
  });
  return parts.filter((part) => part.length > 1);
}
