import type { CsvCell } from '@remora/core/render/csv';
import { round } from '@remora/core/render/format';
import type { PositionRow } from '@remora/core/survey/survey';
import { placeColumns } from '../../input/places';
import { forecastAt, type WhatIf } from '../forecast';
import type { Site } from '../site';
import { type Column, columnsOf } from './columns';

export interface Table {
  header: string[];
  rows: CsvCell[][];
}

function cellOf({ values, decimals, texts }: Column, place: number): CsvCell {
  if (texts) return texts[values[place]];
  return Number.isNaN(values[place]) ? null : round(values[place], decimals);
}

/** A row for each row of the file. One whose position cannot be read stays, empty, so that the two files line up. */
export function pointTable(site: Site, rows: PositionRow[], whatIf: WhatIf | null): Table {
  const { plane } = site;
  const points = rows.flatMap(({ position }) => (position ? plane.toLocal(position) : []));
  const columns = points.length > 0 ? columnsOf(site, forecastAt(site, points, whatIf)) : [];
  const hasLabels = rows.some(({ label }) => label !== undefined);
  let place = -1;
  return {
    header: [...placeColumns(plane), ...columns.map(({ name }) => name), ...(hasLabels ? ['name'] : [])],
    rows: rows.map(({ position, label }) => {
      if (position) place++;
      const typed = plane.origin ? [position?.y, position?.x] : [position?.x, position?.y];
      const cells = columns.map((column) => (position ? cellOf(column, place) : null));
      return [...typed, ...cells, ...(hasLabels ? [label] : [])];
    }),
  };
}
