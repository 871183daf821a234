import type { RecordRow } from '../records/record-table';
import { shapeCheck } from '../text/row-shape';
import { isSummary } from '../text/table';
import { detailReader } from './columns/detail-reader';
import { HiddenStations } from './columns/hidden-stations';
import type { Profile } from './columns/profile';
import type { PositionColumns } from './columns/position-columns';
import { positionReader } from './columns/position-reader';
import { checkNoNewTable, whereFilter } from './columns/row-filter';
import type { Source } from './columns/source';
import { StationFinder } from './columns/station-finder';
import { successReader } from './columns/success-reader';
import { LOST, valueReader, type ValueReader } from './columns/value-reader';
import type { Placeholders } from './placeholders';
import { pointLimit } from './plausibility';
import { SkipCounter } from '../records/skip-counter';
import type { SurveyPoint } from './survey';

/** One pass over a table's rows, with what it learnt of the file as a whole. */
export interface Reading {
  points: SurveyPoint[];
  unchosen: SurveyPoint[];
  skipped: SkipCounter;
  filtered: number;
  values: ValueReader;
  stations: StationFinder;
  hidden: HiddenStations;
}

export function readPoints(
  source: Source,
  columns: PositionColumns,
  profile: Profile,
  placeholders: Placeholders,
): Reading {
  const { table, options } = source;
  const [isWanted, misshapen, readPosition] = [
    whereFilter(source),
    shapeCheck(table, source.sample),
    positionReader(source, columns),
  ];
  const [values, readSuccess, addDetails] = [
    valueReader(source, placeholders),
    successReader(source),
    detailReader(source),
  ];
  const stations = new StationFinder(source, profile, columns.planar);
  const hidden = new HiddenStations(source.header, [columns.x, columns.y, values.column, ...stations.columns]);
  const checkCount = pointLimit(source, table);
  // A log that marks lost packets has a row for each packet.
  const isRowAPacket = !readSuccess && values.marksLosses;

  const readPoint = (cells: string[], line: number): SurveyPoint | string => {
    if ((table.delimiter !== undefined || table.rowWord === 'row') && isSummary(cells)) return 'a summary row';
    const position = misshapen(cells) ?? profile.reject?.(cells) ?? readPosition(cells);
    if (typeof position === 'string') return position;
    const value = values.read(cells);
    if (typeof value === 'string' && stations.takeMarker(cells, position)) return 'a station, not a measurement';
    const received = Number(value !== LOST);
    const success = isRowAPacket ? { psr: received, sent: 1, received } : readSuccess?.(cells);
    if (typeof success === 'string') return success;
    // Where nothing arrived there is no power to read, but the dead spot is a measurement.
    const isDead = success?.psr === 0 || (value === LOST && success?.psr === undefined);
    if (typeof value === 'string' && (!isDead || (isRowAPacket && value !== LOST))) return value;
    const point = { x: position.x, y: position.y, value: typeof value === 'string' ? null : value, line };
    return success ? Object.assign(point, isDead ? { psr: 0, ...success } : success) : point;
  };

  const reading: Reading = {
    points: [],
    unchosen: [],
    skipped: new SkipCounter(),
    filtered: 0,
    values,
    stations,
    hidden,
  };
  const readRow = ({ cells, line, problem, file }: RecordRow): void => {
    if (problem) return reading.skipped.add(problem, line, file);
    if (!isWanted(cells)) return void reading.filtered++;
    const point = readPoint(cells, line);
    const id = stations.idOf(cells);
    // A dead spot that names no gateway is dead for each of them.
    const isKept = stations.isChosen(id) || (id === '' && (typeof point === 'string' || point.value === null));
    if (!isKept) reading.filtered++;
    if (typeof point === 'string') {
      if (isKept) checkNoNewTable(source, cells, line);
      return isKept ? reading.skipped.add(point, line, file) : undefined;
    }
    stations.count(id, cells);
    addDetails(point, cells);
    profile.addDetails?.(point, cells);
    hidden.add(point, cells);
    if (!isKept) return void reading.unchosen.push(Object.assign(point, { station: id }));
    if (id && !options.pool) point.station = id;
    checkCount(reading.points.push(point), line);
  };
  for (const row of table.rows()) readRow(row);
  return reading;
}
