import { cellCentres, type Grid, interpolate } from '../geo/grid';
import type { Points } from '../geo/point';
import { type FieldPrediction, predictField, residualsOf } from './field';
import type { Field } from './types';

const STEP = 4;

/** The field on the grid's cells, from a grid of larger ones. The trend, which peaks at the station, stays exact. */
export function predictCoarsely(field: Field, grid: Grid, cells: Points): FieldPrediction {
  const [columns, rows] = [Math.ceil(grid.columns / STEP), Math.ceil(grid.rows / STEP)];
  const stepM = (STEP * (grid.maxX - grid.minX)) / grid.columns;
  const coarse = { ...grid, columns, rows, maxX: grid.minX + columns * stepM, minY: grid.maxY - rows * stepM };
  const known = predictField(field, cellCentres(coarse));
  const [residual, sd, guesswork] = [known.residual, known.sd, known.guesswork].map((values) => {
    const fine = new Float64Array(cells.x.length);
    for (let row = 0, cell = 0; row < grid.rows; row++) {
      for (let column = 0; column < grid.columns; column++)
        fine[cell++] = interpolate(coarse, values, (column + 0.5) / STEP - 0.5, (row + 0.5) / STEP - 0.5);
    }
    return fine;
  });
  const estimate = residualsOf(field, cells, new Float64Array(sd.length));
  for (let i = 0; i < estimate.length; i++) estimate[i] = residual[i] - estimate[i];
  return { estimate, sd, guesswork, residual };
}
