import { rssiOf } from '@remora/core/coverage/levels';
import type { Layers, Prediction } from '@remora/core/coverage/types';
import type { Grid } from '@remora/core/geo/grid';
import { finiteRange } from '@remora/core/render/colour-scale';
import { contourLines, type Contours } from '@remora/core/render/contours';
import type { MapLayer } from '../layers/layer';
import { doubtOver, opacityOver } from './opacity';
import type { MapRequest, Surface } from './request';

/** Contours stop where the surface has faded to this. */
const CONTOUR_OPACITY = 0.4;
/** The peak around a station would otherwise take up half of the colours. */
const TRIMMED_SHARE = 0.01;
const RANGE_CELLS = 4000;
const STUB_POINTS = 16;

export interface Predicted {
  grid: Grid;
  coverage: Prediction | null;
  own: Layers | null;
}

const narrow = (values: ArrayLike<number> | null | undefined): Float32Array | undefined =>
  values ? new Float32Array(values) : undefined;

export function toSurface({ grid, coverage, own }: Predicted, layer: MapLayer, request: MapRequest): Surface | null {
  const values = narrow(layer.values(coverage, own));
  const [guesswork, places] = [(own ?? coverage)?.guesswork, request.own ?? request.coverage];
  if (!values || !guesswork || !places) return null;
  const { bounds } = request.terms;
  const doubt = doubtOver(grid, bounds, guesswork, places);
  const power = coverage && request.coverage?.of === 'power' ? rssiOf(coverage) : null;
  const probe = {
    sd: narrow(layer.sd ? coverage && layer.sd(coverage, own) : own?.sd),
    powerDbm: narrow(power?.estimate),
    powerSdDb: narrow(power?.sd),
    psr: narrow(coverage?.psr),
    probability: narrow(coverage?.probability),
    server: coverage && coverage.stations.length > 1 ? narrow(coverage.bestServer) : undefined,
    doubt,
  };
  return { grid, values, opacity: opacityOver(grid, bounds, layer.neverFades ? null : doubt), probe, contours: null };
}

export function rangeOf({ values, opacity }: Surface, layer: MapLayer): [number, number] {
  if (!layer.contourLevels) return finiteRange(values);
  const step = Math.ceil(values.length / RANGE_CELLS) | 1;
  const some = values.filter((_, cell) => cell % step === 0 && opacity[cell] > CONTOUR_OPACITY).sort();
  const trimmed = Math.floor(TRIMMED_SHARE * some.length);
  return finiteRange(some.subarray(trimmed, some.length - trimmed));
}

/** A stub at the rim is clutter; a small ring is a peak or a hole. */
const isWorthDrawing = (line: number[][]): boolean =>
  line.length > STUB_POINTS || String(line[0]) === String(line.at(-1));

/** In local metres. */
export function contoursOf({ grid, values, opacity }: Surface, levels: number[]): Contours {
  const cellM = (grid.maxX - grid.minX) / grid.columns;
  const [low, high] = finiteRange(values);
  const shown = values.map((value, cell) => (opacity[cell] > CONTOUR_OPACITY ? value : NaN));
  const contours = contourLines(
    { ...grid, values: shown },
    levels.filter((level) => level > low && level < high),
    (column, row) => [grid.minX + column * cellM, grid.maxY - row * cellM],
  );
  for (const { geometry } of contours.features) geometry.coordinates = geometry.coordinates.filter(isWorthDrawing);
  return contours;
}
