import { cellCentre, type Grid } from '../geo/grid';
import type { Point } from '../geo/point';
import { clamp } from '../statistics';
import { type ColourScale, tableOffset } from './colour-scale';

export interface Camera {
  /** The bearing that the viewer faces: 0 looks north, 90 east. */
  azimuthDeg: number;
  /** 0 looks from the side, 90 from above. */
  elevationDeg: number;
}

export interface Pixel {
  x: number;
  y: number;
  /** Greater is farther from the viewer. */
  depth: number;
}

export type Project = (point: Point, value: number) => Pixel;

export interface Facet {
  corners: Pixel[];
  colour: string;
}

/** The height of the scale's whole range, where the ground's diagonal is 2. */
const RELIEF = 0.9;
const RADIANS = Math.PI / 180;

/** A parallel projection that fits the picture at any azimuth, so that the surface keeps its size as it turns. */
export function projector(grid: Grid, scale: ColourScale, camera: Camera, width: number, height: number): Project {
  const [midX, midY] = [(grid.minX + grid.maxX) / 2, (grid.minY + grid.maxY) / 2];
  const radiusM = Math.hypot(grid.maxX - midX, grid.maxY - midY);
  const [sin, cos] = [Math.sin(camera.azimuthDeg * RADIANS), Math.cos(camera.azimuthDeg * RADIANS)];
  const [lean, rise] = [Math.sin(camera.elevationDeg * RADIANS), Math.cos(camera.elevationDeg * RADIANS)];
  const zoom = Math.min(width / 2, height / (2 * lean + RELIEF * rise));
  return ({ x, y }, value) => {
    const [east, north] = [(x - midX) / radiusM, (y - midY) / radiusM];
    const up = RELIEF * (clamp((value - scale.min) / (scale.max - scale.min), 0, 1) - 0.5);
    const depth = east * sin + north * cos;
    return {
      x: width / 2 + zoom * (east * cos - north * sin),
      y: height / 2 - zoom * (depth * lean + up * rise),
      depth,
    };
  };
}

/** The patches between cell centres, farthest first: painted in order, near ones hide far ones. */
export function surfaceFacets(grid: Grid, values: ArrayLike<number>, scale: ColourScale, project: Project): Facet[] {
  const { columns, rows } = grid;
  const pixels = Array.from(values, (value, cell) => project(cellCentre(grid, cell), value));
  const facets: Facet[] = [];
  for (let row = 0; row < rows - 1; row++) {
    for (let column = 0; column < columns - 1; column++) {
      const first = row * columns + column;
      const cells = [first, first + 1, first + columns + 1, first + columns];
      const [nw, ne, se, sw] = cells.map((cell) => values[cell]);
      // Light from the north-west brings out the relief.
      const light = clamp(1 + (0.3 * Math.max(rows, columns) * (se - nw)) / (scale.max - scale.min) / 4, 0.75, 1.15);
      const at = tableOffset(scale, (nw + ne + se + sw) / 4);
      const colour = `rgb(${[0, 1, 2].map((i) => Math.round(scale.table[at + i] * light)).join()})`;
      facets.push({ corners: cells.map((cell) => pixels[cell]), colour });
    }
  }
  return facets.sort((a, b) => b.corners[0].depth - a.corners[0].depth);
}
