import { joinTables } from '../records/record-table';
import { codePageWarning, type NamedFile } from '../records/whole-file';
import { findNamedColumn } from '../text/column-names';
import { aboutFile, asFlag, quoted, titleOfFiles } from '../text/messages';
import { shapeCheck } from '../text/row-shape';
import { UserError } from '../user-error';
import { contentTable } from './columns/content-table';
import { dateWarnings, detailReader } from './columns/detail-reader';
import { profileOf } from './columns/known-exports';
import { positionColumns, type PositionColumns } from './columns/position-columns';
import { positionReader } from './columns/position-reader';
import type { Profile } from './columns/profile';
import { checkNoNewTable } from './columns/row-filter';
import { degreesFormOf } from './columns/scaled-degrees';
import { sourceOf, type Source } from './columns/source';
import { checkNotSwapped } from './columns/swapped';
import { isPowerName } from './columns/value-reader';
import { openFile, type Content } from './formats/open-file';
import { commonestOf, NO_PLACEHOLDERS, placeholdersOf } from './placeholders';
import { checkExtent, checkMostRead, nothingUsable } from './plausibility';
import type { ReadOptions } from './read-options';
import { readPoints, type Reading } from './read-points';
import { SkipCounter } from '../records/skip-counter';
import type { PositionRow, PositionsFile, SurveyFile } from './survey';
import { footerWarnings, lastPlaceWarnings } from './footers';

/** Reads a survey in any format. Where the file could mean two things, it throws `AmbiguousFile` and does not guess. */
export function readSurvey(bytes: Uint8Array, fileName: string, options: ReadOptions = {}): Promise<SurveyFile> {
  return readSurveyFiles([{ name: fileName, bytes }], options);
}

/** Several files as one survey, as if their rows stood in one table. */
export async function readSurveyFiles(files: NamedFile[], options: ReadOptions = {}): Promise<SurveyFile> {
  const named = options.metric ?? options.signal;
  const hasValue = (names: string[]): boolean => (named ? findNamedColumn(names, named) >= 0 : names.some(isPowerName));
  const opened = await Promise.all(
    files.map(({ name, bytes }) =>
      aboutFile(name, () => {
        const { content, warnings, isCodePageGuessed } = openFile(bytes, options);
        const table = withCodePageHint(isCodePageGuessed, () => contentTable(content, options, hasValue));
        return { table, isCodePageGuessed, warnings: warnings.map((text) => `${name}: ${text}`) };
      }),
    ),
  );
  const names = files.map(({ name }) => name);
  const title = titleOfFiles(names);
  const isGuessed = opened.some(({ isCodePageGuessed }) => isCodePageGuessed);
  return aboutFile(title, () => {
    const table = joinTables(
      opened.map((file) => file.table),
      names,
    );
    const survey = withCodePageHint(isGuessed, () => surveyOf(sourceOf(table, options)));
    const garbled = isGuessed ? codePageWarning(survey.points.flatMap(({ label, station }) => [label, station])) : [];
    const warnings = [...survey.warnings, ...garbled].map((text) => `${title}: ${text}`);
    return { ...survey, warnings: [...opened.flatMap((file) => file.warnings), ...warnings] };
  });
}

/** Reads positions alone. Every row keeps its place, readable or not, so that results line up with the file. */
export function readPositions(bytes: Uint8Array, fileName: string, options: ReadOptions = {}): Promise<PositionsFile> {
  return aboutFile(fileName, () => {
    const { content, warnings, isCodePageGuessed } = openFile(bytes, options);
    const file = positionsOf(content, options);
    const garbled = isCodePageGuessed ? codePageWarning(file.rows.map(({ label }) => label)) : [];
    return { ...file, warnings: [...warnings, ...file.warnings, ...garbled].map((text) => `${fileName}: ${text}`) };
  });
}

export function positionsOf(content: Content, options: ReadOptions): PositionsFile {
  const { source, columns } = withPositions(sourceOf(contentTable(content, options), options));
  const [misshapen, readPosition, addDetails] = [
    shapeCheck(source.table, source.sample),
    positionReader(source, columns),
    detailReader(source),
  ];
  const problems = new SkipCounter();
  const rows = Array.from(source.table.rows(), ({ cells, line, problem }): PositionRow => {
    const position = problem ?? misshapen(cells) ?? readPosition(cells);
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

function withPositions(given: Source): { source: Source; columns: PositionColumns } {
  const columns = positionColumns(given);
  const source = { ...given, options: { ...given.options, degreesAs: degreesFormOf(given, columns) } };
  checkNotSwapped(source, columns);
  return { source, columns };
}

function surveyOf(given: Source): SurveyFile {
  const profile = profileOf(given);
  const typed = Object.entries(given.options).filter(([, value]) => value !== undefined);
  const { source, columns } = withPositions({
    ...given,
    options: { ...profile.options, ...Object.fromEntries(typed) },
  });
  const { table } = source;
  const { reading, warnings } = settledReading(source, columns, profile);
  const { points, unchosen, skipped, filtered, values } = reading;
  const stations = reading.stations.finish();
  if (points.length === 0) throw nothingUsable(source, skipped);
  const [commonest, rows] = commonestOf(values.rowsByValue);
  checkMostRead(source, points.length, skipped, rows > points.length ? String(commonest) : undefined);
  checkExtent(source, columns, points);
  const skippedRows = `Skipped ${skipped.total} of ${skipped.total + points.length} rows: ${skipped.describe(table.rowWord)}.`;
  return {
    planar: columns.planar,
    metric: values.metric,
    points,
    stations,
    ...(table.titles.some((title) => /^#.*\bsimulated\b/i.test(title)) && { simulated: true }),
    skipped: skipped.reasons,
    filtered,
    ...(unchosen.length > 0 && { unchosen }),
    warnings: [
      ...(skipped.total > 0 ? [skippedRows] : []),
      ...footerWarnings(table),
      ...dateWarnings(source, points),
      ...warnings,
      ...reading.stations.warnings(),
    ],
  };
}

/** Placeholders and unnamed stations show only in the file as a whole. Where there are any, it is read again. */
function settledReading(
  source: Source,
  columns: PositionColumns,
  profile: Profile,
): { reading: Reading; warnings: string[] } {
  const { header, options } = source;
  let reading = readPoints(source, columns, profile, NO_PLACEHOLDERS);
  const placeholders = placeholdersOf(reading.values, options, profile.hasNoLosses ?? false);
  const read = (changes: Profile): Reading => readPoints(source, columns, { ...profile, ...changes }, placeholders);
  if (placeholders.lost.length + placeholders.unknown.length > 0) reading = read({});
  const { warnings } = placeholders;

  const chosenIn = reading.stations.otherColumnOfChosen();
  if (chosenIn !== undefined) return { reading: read({ stationColumns: [chosenIn] }), warnings };
  if (options.pool || profile.namesStations || reading.stations.isSettled) return { reading, warnings };
  const split = reading.hidden.find(reading.values.metric.isPower);
  if (split?.isStation) return { reading: read({ stationColumns: [split.column] }), warnings };
  if (reading.stations.standsAtSeveralPlaces) return { reading: read({ stationColumns: 'position' }), warnings };
  if (!split) return { reading, warnings };
  const name = header[split.column];
  const advice = `Keep one with ${asFlag('where', `${name}=${source.sample.find((cells) => cells[split.column])?.[split.column]}`)}, or give --pool.`;
  return {
    reading,
    warnings: [
      ...warnings,
      `At the same places, the signal differs with ${quoted(name)}, yet all rows went on one map. ${advice}`,
    ],
  };
}

/** Column names in another code page are not understood, and the refusal shows them garbled. */
function withCodePageHint<T>(isCodePageGuessed: boolean, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (isCodePageGuessed && error instanceof UserError) {
      const names = [...error.message.matchAll(/"([^"]*)"/g)].map(([, name]) => name);
      error.message = [error.message, ...codePageWarning(names)].join(' ');
    }
    throw error;
  }
}
