import type { Prediction } from '@remora/core/coverage/types';
import { cellCentre } from '@remora/core/geo/grid';
import { type CsvCell, writeCsv } from '@remora/core/render/csv';
import { round } from '@remora/core/render/format';
import type { Forecast, WhatIf } from '../forecast';
import { forecastAt } from '../forecast';
import { placeCells, placeColumns } from '../../input/places';
import type { Site } from '../site';
import type { PositionRow } from '@remora/core/survey/survey';
import type { Drawing } from './drawing';

export interface Table {
  header: string[];
  rows: CsvCell[][];
}

type Column = [name: string, cell: (place: number) => CsvCell];

const OTHER_COLUMNS = /^(lat|lon|x|y|sd|psr|probability|station|station_count|name)$/;

/** A row for each row of the file. One whose position cannot be read stays, empty, so that the two files line up. */
export function pointTable(site: Site, rows: PositionRow[], whatIf: WhatIf | null): Table {
  const { plane } = site;
  const points = rows.flatMap(({ position }) => (position ? plane.toLocal(position) : []));
  const columns = points.length > 0 ? columnsOf(site, forecastAt(site, points, whatIf)) : [];
  const hasLabels = rows.some(({ label }) => label !== undefined);
  let place = -1;
  return {
    header: [...placeColumns(plane), ...columns.map(([name]) => name), ...(hasLabels ? ['name'] : [])],
    rows: rows.map(({ position, label }) => {
      if (position) place++;
      const typed = plane.origin ? [position?.y, position?.x] : [position?.x, position?.y];
      return [...typed, ...columns.map(([, cell]) => (position ? cell(place) : null)), ...(hasLabels ? [label] : [])];
    }),
  };
}

/** A row for each cell, from the north-west corner, with every layer. */
export function toGridCsv({ site, forecast }: Drawing): string {
  const { plane, grid } = site;
  const columns = columnsOf(site, forecast);
  return writeCsv(
    [...placeColumns(plane), ...columns.map(([name]) => name)],
    Array.from(forecast.before.estimate, (_, i) => [
      ...placeCells(plane, cellCentre(grid, i)),
      ...columns.map(([, cell]) => cell(i)),
    ]),
  );
}

function columnsOf({ model, quantity }: Site, { before, after }: Forecast): Column[] {
  const own = model.quantity === 'power' ? 'rssi' : quantity.name.toLowerCase();
  const name = OTHER_COLUMNS.test(own) ? 'estimate' : own;
  const shown = after ?? before;
  const columns = measuresOf(shown, name, '');
  if (model.maps.length > 1) {
    const { bestServer, stationCount } = shown;
    columns.push(['station', (i) => model.maps[bestServer[i]].id]);
    if (stationCount) columns.push(['station_count', (i) => stationCount[i]]);
  }
  if (after?.relays.length) columns.push(['repeater', (i) => after.via[i] || null]);
  return after ? [...columns, ...measuresOf(before, name, '_before')] : columns;
}

function measuresOf({ estimate, sd, psr, probability }: Prediction, name: string, suffix: string): Column[] {
  const layers = [
    [name, estimate],
    ['sd', sd],
    ['psr', psr],
    ['probability', probability],
  ] as const;
  return layers.flatMap(([column, values]): Column[] =>
    values ? [[column + suffix, (i) => round(values[i], 4)]] : [],
  );
}
