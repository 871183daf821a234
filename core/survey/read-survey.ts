import { findNamedColumn } from '../text/column-names';
import { shapeCheck } from '../text/row-shape';
import { isSummary } from '../text/table';
import { UserError } from '../user-error';
import { detailReader } from './columns/detail-reader';
import { profileOf, type Profile } from './columns/known-exports';
import { positionColumns } from './columns/position-columns';
import { positionReader } from './columns/position-reader';
import { checkNoNewTable, whereFilter } from './columns/row-filter';
import { sourceOf, type Source } from './columns/source';
import { StationFinder } from './columns/station-finder';
import { successReader } from './columns/success-reader';
import { checkNotSwapped } from './columns/swapped';
import { isPowerName, valueReader } from './columns/value-reader';
import { contentTable } from './columns/content-table';
import { openFile, type Content } from './formats/open-file';
import { aboutFile, quoted } from '../text/messages';
import type { ReadOptions } from './read-options';
import { SkipCounter } from './skip-counter';
import type { PositionRow, PositionsFile, SurveyFile, SurveyPoint } from './survey';
import { footerWarnings, lastPlaceWarnings, suspicions } from './suspicions';

/** Reads a survey in any format. Where the file could mean two things, it throws `AmbiguousFile` and does not guess. */
export function readSurvey(bytes: Uint8Array, fileName: string, options: ReadOptions = {}): Promise<SurveyFile> {
  return aboutFile(fileName, () => {
    const named = options.metric ?? options.signal;
    const hasValue = (names: string[]): boolean =>
      named ? findNamedColumn(names, named) >= 0 : names.some(isPowerName);
    const table = contentTable(openFile(bytes, options.encoding), options, hasValue);
    const source = sourceOf(table, options);
    const profile = profileOf(source);
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    const survey = readPoints({ ...source, options: { ...profile.options, ...Object.fromEntries(given) } }, profile);
    return { ...survey, warnings: [...survey.warnings, ...suspicions(survey)].map((text) => `${fileName}: ${text}`) };
  });
}

/** Reads positions alone. Every row keeps its place, readable or not, so that results line up with the file. */
export function readPositions(bytes: Uint8Array, fileName: string, options: ReadOptions = {}): Promise<PositionsFile> {
  return aboutFile(fileName, () => {
    const file = positionsOf(openFile(bytes, options.encoding), options);
    return { ...file, warnings: file.warnings.map((text) => `${fileName}: ${text}`) };
  });
}

export function positionsOf(content: Content, options: ReadOptions): PositionsFile {
  const source = sourceOf(contentTable(content, options), options);
  const columns = positionColumns(source);
  checkNotSwapped(source, columns);
  const [misshapen, readPosition, addDetails] = [
    shapeCheck(source.table, source.sample),
    positionReader(source, columns),
    detailReader(source),
  ];
  const problems = new SkipCounter();
  const rows = Array.from(source.table.rows(), ({ cells, line }): PositionRow => {
    const position = misshapen(cells) ?? readPosition(cells);
    if (typeof position === 'string') {
      checkNoNewTable(source, cells, line);
      problems.add(position, line);
    }
    const row = typeof position === 'string' ? { line, position: null, problem: position } : { line, position };
    addDetails(row as PositionRow, cells);
    return row;
  });
  if (problems.total === rows.length) throw nothingUsable(source, problems);
  const warning = `${problems.total} of ${rows.length} rows have no position: ${problems.describe(source.table.rowWord)}.`;
  return {
    planar: columns.planar,
    rows,
    warnings: [...(problems.total > 0 ? [warning] : []), ...lastPlaceWarnings(source.table)],
  };
}

function readPoints(source: Source, profile: Profile): SurveyFile {
  const { table, options } = source;
  const columns = positionColumns(source);
  checkNotSwapped(source, columns);
  const [isWanted, misshapen, readPosition] = [
    whereFilter(source),
    shapeCheck(table, source.sample),
    positionReader(source, columns),
  ];
  const [values, readSuccess, addDetails] = [valueReader(source), successReader(source), detailReader(source)];
  const stations = new StationFinder(source, profile, columns.planar);

  const readPoint = (cells: string[], line: number): SurveyPoint | string => {
    if (table.rowWord !== 'point' && isSummary(cells)) return 'a summary row';
    const position = misshapen(cells) ?? profile.reject?.(cells) ?? readPosition(cells);
    if (typeof position === 'string') return position;
    const value = values.read(cells);
    if (typeof value === 'string' && stations.takeMarker(cells, position)) return 'a station, not a measurement';
    const success = readSuccess?.(cells);
    if (typeof success === 'string') return success;
    // Where nothing arrived there is no power to read, but the dead spot is a measurement.
    if (typeof value === 'string' && success?.psr !== 0) return value;
    const point = { x: position.x, y: position.y, value: typeof value === 'string' ? null : value, line };
    return success ? Object.assign(point, success) : point;
  };

  const points: SurveyPoint[] = [];
  const unchosen: SurveyPoint[] = [];
  const skipped = new SkipCounter();
  let filtered = 0;
  for (const { cells, line } of table.rows()) {
    if (!isWanted(cells)) {
      filtered++;
      continue;
    }
    const point = readPoint(cells, line);
    const id = stations.idOf(cells);
    if (typeof point !== 'string') stations.count(id, cells);
    // A dead spot that names no gateway is dead for each of them.
    const isForAll = id === '' && (typeof point === 'string' || point.value === null);
    if (!isForAll && !stations.isChosen(id)) {
      filtered++;
      if (typeof point !== 'string') addDetails(unchosen[unchosen.push({ ...point, station: id }) - 1], cells);
    } else if (typeof point === 'string') {
      checkNoNewTable(source, cells, line);
      skipped.add(point, line);
    } else {
      addDetails(point, cells);
      if (id && !options.pool) point.station = id;
      points.push(point);
    }
  }

  const known = stations.finish();
  if (points.length === 0) throw nothingUsable(source, skipped);
  const warning = `Skipped ${skipped.total} of ${skipped.total + points.length} rows: ${skipped.describe(table.rowWord)}.`;
  return {
    planar: columns.planar,
    metric: values.metric,
    points,
    stations: known,
    ...(table.titles.some((title) => /^#.*\bsimulated\b/i.test(title)) && { simulated: true }),
    skipped: skipped.reasons,
    filtered,
    ...(unchosen.length > 0 && { unchosen }),
    warnings: [...(skipped.total > 0 ? [warning] : []), ...footerWarnings(table)],
  };
}

function nothingUsable({ table, sample }: Source, skipped: SkipCounter): UserError {
  if (skipped.total === 0) return new UserError('No row passes the --where or --gateway filter.');
  const reasons = skipped.describe(table.rowWord);
  const advice = reasons.includes('more cells')
    ? ' If the numbers have decimal commas, save the file with semicolons. If names are missing, give them all with --columns.'
    : reasons.includes('impossible position')
      ? ' If the positions are in metres, give --coordinates metres.'
      : '';
  return new UserError(`No row is usable: ${reasons}. The first reads ${quoted(sample[0].join(' | '))}.${advice}`);
}
