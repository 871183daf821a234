import type { Metric, Survey, SurveyPoint, SurveyStation } from './survey';

const CHUNK_VERSION = 1;

/** Zabbix silently cuts text at 65,535 characters, or bytes on MySQL. */
export const MAX_CHUNK_BYTES = 60_000;

/** How often the agent sends each imported survey again. A panel's time range must be longer. */
export const REPUBLISH_EVERY_MS = 5 * 60_000;

/** A survey is known by its name; a later import under the same name replaces it. */
export interface SurveyIdentity {
  name: string;
  importedMs: number;
}

export interface PublishedSurvey extends Survey, SurveyIdentity {
  /** Chunks that were not among the values; their points are absent. */
  missingChunks: number;
}

export interface DecodedSurveys {
  surveys: PublishedSurvey[];
  /** Why each unusable value was left out. */
  problems: string[];
}

/** One `remora.survey` value. Each can be read without the others. */
interface Chunk extends SurveyIdentity, Omit<Survey, 'points'> {
  v: number;
  part: number;
  parts: number;
  /** The names that the `station` column indexes. */
  stationIds: string[];
  /** Whole numbers, each the step from the last known one in its column; null is unknown. */
  columns: Partial<Record<ColumnKey, (number | null)[]>>;
}

/** Stored units per unit of each field. Metres are kept to the centimetre and degrees to 11 cm. */
function scalesFor(planar: boolean, metric: Metric): Record<ColumnKey, number> {
  const position = planar ? 100 : 1e6;
  const value = metric.isPower ? 100 : 1e4;
  const counts = { sent: 1, received: 1, sf: 1, station: 1, validation: 1 };
  return { x: position, y: position, value, psr: 1e4, upDbm: 100, downDbm: 100, snrDb: 100, timeMs: 1e-3, ...counts };
}

type ColumnKey = Exclude<keyof SurveyPoint, 'label' | 'line' | 'counter' | 'device' | 'session'>;

/** A survey with no points is the mark that withdraws earlier ones of its name. */
export function encodeSurvey(survey: Survey, identity: SurveyIdentity): string[] {
  const { points } = survey;
  for (let parts = 1; ;) {
    const size = Math.ceil(points.length / parts);
    const chunks = Array.from({ length: parts }, (_, part) =>
      JSON.stringify(
        toChunk({ ...survey, points: points.slice(part * size, (part + 1) * size) }, identity, part, parts),
      ),
    );
    const largestBytes = Math.max(...chunks.map((chunk) => new TextEncoder().encode(chunk).length));
    if (largestBytes <= MAX_CHUNK_BYTES) return chunks;
    if (size <= 1) throw new RangeError("The survey's names are too long for a Zabbix value.");
    parts = Math.min(points.length, Math.ceil((parts * largestBytes) / MAX_CHUNK_BYTES));
  }
}

function toChunk(survey: Survey, { name, importedMs }: SurveyIdentity, part: number, parts: number): Chunk {
  const { planar, metric, points, simulated } = survey;
  const stationIds = [...new Set(points.flatMap((point) => point.station ?? []))];
  const indexes = new Map(stationIds.map((id, index) => [id, index]));
  const isNeeded = (station: SurveyStation): boolean => stationIds.length === 0 || indexes.has(station.id);
  const columns: Chunk['columns'] = {};
  for (const [key, scale] of Object.entries(scalesFor(planar, metric)) as [ColumnKey, number][]) {
    let last = 0;
    const steps = points.map((point) => {
      const field = key === 'station' ? indexes.get(point.station as string) : point[key];
      if (field === undefined || field === null) return null;
      const step = Math.round(Number(field) * scale) - last;
      last += step;
      return step;
    });
    if (steps.some((step) => step !== null)) columns[key] = steps;
  }
  const stations = survey.stations.filter((station) => survey.stations.length === 1 || isNeeded(station));
  return { v: CHUNK_VERSION, name, importedMs, part, parts, planar, metric, simulated, stations, stationIds, columns };
}

/** The latest import of each survey, by name, from `remora.survey` values in any order, repeated or incomplete. */
export function decodeSurveys(values: Iterable<string>): DecodedSurveys {
  const latest = new Map<string, Map<number, Chunk>>();
  const problems: string[] = [];
  for (const value of new Set(values)) {
    const chunk = parseChunk(value);
    if (typeof chunk === 'string') {
      problems.push(chunk);
      continue;
    }
    const knownMs = latest.get(chunk.name)?.values().next().value?.importedMs ?? -Infinity;
    if (chunk.importedMs > knownMs) latest.set(chunk.name, new Map());
    if (chunk.importedMs >= knownMs) latest.get(chunk.name)?.set(chunk.part, chunk);
  }
  const surveys = [...latest.values()].map((parts) => assemble([...parts.values()].sort((a, b) => a.part - b.part)));
  return {
    surveys: surveys.filter(({ points }) => points.length > 0).sort((a, b) => a.name.localeCompare(b.name)),
    problems,
  };
}

/** A quick test that tells a chunk from a report or a status. */
export function isSurveyChunk(value: string): boolean {
  return value.includes('"importedMs":');
}

function parseChunk(value: string): Chunk | string {
  try {
    const chunk = JSON.parse(value) as Chunk;
    if (chunk.v > CHUNK_VERSION) return `a survey of version ${chunk.v} needs a newer Remora`;
    return isSound(chunk) ? chunk : 'not a survey';
  } catch {
    return 'not a survey, or cut short';
  }
}

function isSound({ v, name, importedMs, part, parts, metric, stations, stationIds, columns }: Chunk): boolean {
  const count = columns.x?.length ?? 0;
  return (
    v === CHUNK_VERSION &&
    [name, metric.name, metric.unit, ...stationIds].every((text) => typeof text === 'string') &&
    [importedMs, part, parts, ...(columns.x ?? []), ...(columns.y ?? [])].every(Number.isFinite) &&
    (columns.y?.length ?? 0) === count &&
    stations.every(({ id, x, y }) => typeof id === 'string' && Number.isFinite(x) && Number.isFinite(y)) &&
    Object.values(columns).every(
      (steps) => steps.length === count && steps.every((step) => step === null || Number.isFinite(step)),
    )
  );
}

function assemble(chunks: Chunk[]): PublishedSurvey {
  const { name, importedMs, planar, metric, simulated, parts } = chunks[0];
  const stations = new Map(chunks.flatMap((chunk) => chunk.stations).map((station) => [station.id, station]));
  return {
    name,
    importedMs,
    planar,
    metric,
    ...(simulated && { simulated }),
    stations: [...stations.values()],
    points: chunks.flatMap(pointsOf),
    missingChunks: parts - chunks.length,
  };
}

function pointsOf({ planar, metric, columns, stationIds }: Chunk): SurveyPoint[] {
  const points = (columns.x ?? []).map((): SurveyPoint => ({ x: 0, y: 0, value: null }));
  for (const [key, scale] of Object.entries(scalesFor(planar, metric)) as [ColumnKey, number][]) {
    let last = 0;
    columns[key]?.forEach((step, index) => {
      if (step === null) return;
      last += step;
      if (key === 'station') points[index].station = stationIds[last];
      else if (key === 'validation') points[index].validation = true;
      else points[index][key] = key === 'timeMs' ? last * 1000 : last / scale;
    });
  }
  return points;
}
