import type { DataFrame, Field, FieldType } from '@grafana/data';
import { Collector } from './collector';
import { roleFinder, type RoleFinder } from './columns';
import type { FieldChoice } from './field-options';
import type { PanelInput, StationSite } from './panel-input';
import { holdsRemoraJson, ReportReader } from './read-reports';
import { hostOf, SeriesReader } from './read-series';
import { readSurveys } from './read-surveys';
import { readTable } from './read-table';
import { nonBlankLines, parsePosition, positionFormat } from './typed-places';

/** Reads frames of any shape and never throws. Give it the same `reportReader` on each refresh to spare the parsing. */
export function readFrames(
  frames: DataFrame[],
  choice: FieldChoice = {},
  reportReader = new ReportReader(),
): PanelInput {
  const out = new Collector();
  const roleOf = roleFinder(frames, choice, out);
  const seriesReader = new SeriesReader(roleOf, out);
  const jsonFields: [Field, DataFrame][] = [];
  for (const frame of frames.map((each) => trackAsTable(each, roleOf))) {
    const tableFields = frame.fields.filter((field) => {
      const host = hostOf(field);
      if (holdsRemoraJson(field)) jsonFields.push([field, frame]);
      else if (host !== undefined && field.type !== 'time') seriesReader.readField(field, host, frame);
      else return true;
      return false;
    });
    if (tableFields.every(({ type, name }) => type === 'time' || name === 'Host')) continue;
    if (!seriesReader.readHostTable(frame)) readTable({ ...frame, fields: tableFields }, roleOf, out);
  }
  seriesReader.placeHosts();
  const { reports, hosts, statuses, chunks } = reportReader.read(jsonFields, out);
  readSurveys(chunks, out);

  const { seriesNodes, measurements, units } = out;
  const planar = isPlanar({ reports, seriesNodes, measurements });
  const stations = [...typedStations(choice.stationPositions ?? '', planar, out), ...out.stations.values()];
  const simulated = out.simulated || [...reports.values(), ...statuses.values()].some((list) => list[0].simulated);
  const [bad, warnings] = [out.bad.result(), [...out.warnings]];
  return { reports, hosts, statuses, seriesNodes, measurements, stations, units, bad, warnings, simulated };
}

/** InfluxDB gives a device's positions and readings as labelled fields of one frame, whose rows belong together. */
function trackAsTable(frame: DataFrame, roleOf: RoleFinder): DataFrame {
  const latitudes = frame.fields.filter(({ name, labels }) => !labels?.item_key && roleOf(name) === 'lat');
  const host = latitudes.length === 1 ? hostOf(latitudes[0]) : undefined;
  if (host === undefined) return frame;
  const names = { name: 'node', type: 'string' as FieldType, config: {}, values: latitudes[0].values.map(() => host) };
  return { ...frame, fields: [...frame.fields.map((field) => ({ ...field, labels: undefined })), names] };
}

/** True when there are places and all are in metres. */
export function isPlanar(input: Pick<PanelInput, 'reports' | 'seriesNodes' | 'measurements'>): boolean {
  if ([...input.reports.values()].some((reports) => reports.some(({ lat }) => lat !== null))) return false;
  const places = [...input.measurements, ...[...input.seriesNodes.values()].flatMap(({ place }) => place ?? [])];
  return places.length > 0 && places.every(({ planar }) => planar);
}

function typedStations(text: string, planar: boolean, out: Collector): StationSite[] {
  return nonBlankLines(text).flatMap((line, index) => {
    const split = line.lastIndexOf('=');
    const position = parsePosition(line.slice(split + 1), planar);
    if (!position) out.warnings.add(`The station position “${line.trim()}” should be “${positionFormat(planar)}”.`);
    const id = line.slice(0, Math.max(split, 0)).trim() || (index === 0 ? 'station' : `station ${index + 1}`);
    return position ? { id, place: { ...position, planar } } : [];
  });
}
