import type { SurveyPosition } from '../../geo/plane';
import { columnName, findColumns, hasRole } from '../../text/column-names';
import { isMissing, parseNumber } from '../../text/numbers';
import { UserError } from '../../user-error';
import { asFlag, listed, quoted } from '../../text/messages';
import { AmbiguousFile } from '../read-options';
import type { SurveyStation } from '../survey';
import type { Profile } from './profile';
import { positionReader, type PositionReader } from './position-reader';
import { countValues, namedColumn, sampleOf, type Source } from './source';
import { familyOf, technologyColumn } from './technologies';

const STATION_KIND = /^(gateway|station|base|base ?station)$/i;
const UNNAMED = 'station';
const MAX_CHOICES = 50;
/** Beyond this many stations, or with this few rows each, a map for each is no advice. */
const MAX_MAPS = 50;
const MIN_ROWS_PER_MAP = 3;
/** About 200 m. A gateway's own GPS wanders less. */
const SAME_PLACE_DEGREES = 0.002;
const MAX_PLACES = 1000;

/** Follows which gateway or cell each row is of, and where those stand. Different ones are never pooled unasked. */
export class StationFinder {
  /** The columns that it understands. */
  readonly columns: number[];
  private readonly idColumns: number[];
  private readonly isByPosition: boolean;
  private readonly positionColumns: number[] = [];
  private readonly readPosition?: PositionReader;
  private readonly kindColumn?: number;
  private readonly labelColumn?: number;
  private readonly technologyColumn?: number;
  private readonly chosen?: string;
  private readonly spellings = new Map<string, string>();
  private readonly rowsById = new Map<string, number>();
  private readonly rowsByTechnology = new Map<string, number>();
  private readonly positions = new Map<string, SurveyPosition>();
  private readonly places: SurveyPosition[] = [];
  private readonly placeByText = new Map<string, SurveyPosition | undefined>();
  private readonly moved = new Set<string>();

  constructor(
    private readonly source: Source,
    { stationColumns, stationPosition }: Profile,
    planar: boolean,
  ) {
    const { header, options } = source;
    const typed = options.gatewayColumn === undefined ? undefined : [namedColumn(source, options.gatewayColumn)];
    this.isByPosition = stationColumns === 'position';
    this.idColumns = typed ?? (stationColumns === 'position' ? [] : (stationColumns ?? bestIdColumn(source)));
    [this.kindColumn] = findColumns(header, 'kind');
    [this.labelColumn] = findColumns(header, 'label');
    this.technologyColumn = technologyColumn(source);
    const [y, x] = stationPosition ?? [findColumns(header, 'stationLat')[0], findColumns(header, 'stationLon')[0]];
    if (x !== undefined && y !== undefined && !planar) {
      // The station's position may be in plain degrees where the points' are not.
      const isPlain = sampleOf(source, y).every((cell) => !(Math.abs(parseNumber(cell)) > 90));
      const plain = { ...source, options: { ...options, degreesAs: undefined } };
      this.readPosition = positionReader(isPlain ? plain : source, { planar, x, y });
      this.positionColumns = [y, x];
    }
    this.chosen = options.gateway && options.gateway !== 'all' ? comparable(options.gateway) : undefined;
    this.columns = [...this.idColumns, ...this.positionColumns, this.technologyColumn ?? -1];
  }

  /** Whether the rows have been told apart by station already, or the user has said how to. */
  get isSettled(): boolean {
    return this.rowsById.size > 1 || this.source.options.gatewayColumn !== undefined;
  }

  get standsAtSeveralPlaces(): boolean {
    return this.rowsById.size === 0 && this.moved.size > 0;
  }

  /** Where `--gateway` matched no id: the column that has that name, be it an EUI, an alias or one not understood. */
  otherColumnOfChosen(): number | undefined {
    if (this.chosen === undefined || [...this.rowsById.keys()].some((id) => this.isChosen(id))) return undefined;
    if (this.source.options.gatewayColumn !== undefined) return undefined;
    const counts: number[] = [];
    for (const { cells } of this.source.table.rows()) {
      cells.forEach(
        (cell, column) => cell.toLowerCase() === this.chosen && (counts[column] = (counts[column] ?? 0) + 1),
      );
    }
    const columns = [...counts.keys()].filter((column) => counts[column] > 0);
    // A small number turns up in many columns.
    const isDistinct = !/^-?\d{1,3}$/.test(this.chosen);
    const named = columns.find((column) => hasRole(this.source.header[column], 'gateway'));
    return named ?? (isDistinct ? columns[0] : undefined);
  }

  /** Ids that differ only in letter case are one station, under the first spelling. */
  idOf(cells: string[]): string {
    if (this.isByPosition) {
      const place = this.placeOf(cells);
      return place ? `${place.y}/${place.x}` : '';
    }
    if (this.idColumns.length === 0) return '';
    const typed = this.idColumns.map((column) => cells[column]).join('\n');
    let id = this.spellings.get(typed);
    if (id === undefined) {
      const plain = typed
        .split('\n')
        .filter((part) => !isMissing(part))
        .join('-');
      id = this.spellings.get(comparable(plain)) ?? plain;
      this.spellings.set(comparable(plain), id).set(typed, id);
    }
    return id;
  }

  isChosen(id: string): boolean {
    return this.chosen === undefined || comparable(id) === this.chosen;
  }

  /** Takes a row that marks where a station stands, as against a measurement. */
  takeMarker(cells: string[], position: SurveyPosition): boolean {
    if (!STATION_KIND.test(cells[this.kindColumn ?? -1] ?? '')) return false;
    this.positions.set(this.idOf(cells) || cells[this.labelColumn ?? -1] || UNNAMED, position);
    return true;
  }

  count(id: string, cells: string[]): void {
    if (id) this.rowsById.set(id, (this.rowsById.get(id) ?? 0) + 1);
    if (id && !this.isChosen(id)) return;
    const technology = cells[this.technologyColumn ?? -1];
    if (technology && !isMissing(technology))
      this.rowsByTechnology.set(technology, (this.rowsByTechnology.get(technology) ?? 0) + 1);
    const place = this.placeOf(cells);
    if (!place) return;
    const first = this.positions.get(id || UNNAMED);
    if (!first) this.positions.set(id || UNNAMED, place);
    else if (!isSamePlace(first, place)) this.moved.add(id);
  }

  warnings(): string[] {
    if (this.moved.size === 0 || this.source.options.pool) return [];
    return [
      `The file puts ${listed([...this.moved], 4)} at more than one place. The first was taken; --station gives another.`,
    ];
  }

  /** The stations of the rows kept. Throws if those rows must not go on one map. */
  finish(): SurveyStation[] {
    const { options } = this.source;
    const ids = byCount(this.rowsById);
    if (this.chosen !== undefined && this.idColumns.length === 0 && !this.isByPosition) {
      throw new UserError(
        `No column names the gateway ${quoted(options.gateway ?? '')}. Give its column with --gateway-column.`,
      );
    }
    if (this.chosen !== undefined && ids.length > 0 && !ids.some((id) => this.isChosen(id))) {
      throw new UserError(
        `No row is of the gateway ${quoted(options.gateway ?? '')}. There are ${counted(this.rowsById)}.`,
      );
    }
    if (options.pool && (this.standsAtSeveralPlaces || ids.filter((id) => this.isChosen(id)).length > 1)) return [];
    const technologies = byCount(this.rowsByTechnology);
    if (!options.pool && new Set(technologies.map(kindOf)).size > 1) throw this.mixedTechnologies(technologies);
    if (!options.gateway && ids.length > 1) throw this.mixedStations(ids);
    return [...this.positions].filter(([id]) => this.isChosen(id)).map(([id, position]) => ({ id, ...position }));
  }

  /** Positions that lie together are given as the first of them. */
  private placeOf(cells: string[]): SurveyPosition | undefined {
    if (!this.readPosition) return undefined;
    const text = `${cells[this.positionColumns[0]]} ${cells[this.positionColumns[1]]}`;
    if (this.placeByText.has(text)) return this.placeByText.get(text);
    const position = this.readPosition(cells);
    let place = typeof position === 'string' ? undefined : position;
    if (place && this.isByPosition) {
      const own = place;
      place = this.places.find((other) => isSamePlace(other, own)) ?? own;
      if (place === own && this.places.length < MAX_PLACES) this.places.push(own);
    }
    if (this.placeByText.size < MAX_PLACES) this.placeByText.set(text, place);
    return place;
  }

  private mixedTechnologies(technologies: string[]): AmbiguousFile {
    const { header, options } = this.source;
    const filterOf = (name: string): string => `${header[this.technologyColumn ?? -1]}=${name}`;
    const filters = [...new Set(technologies.map(kindOf))]
      .slice(0, MAX_CHOICES)
      .map((kind) => technologies.filter((name) => kindOf(name) === kind).map(filterOf));
    const flags = filters.slice(0, 4).map((some) => some.map((filter) => asFlag('where', filter)).join(' '));
    const cells = this.rowsById.size > 1 ? `, on ${this.rowsById.size} cells` : '';
    return new AmbiguousFile(
      `The rows mix technologies whose levels do not compare: ${counted(this.rowsByTechnology)}${cells}. ` +
        `Keep one with ${flags.join(' or ')}, or take all rows as one signal with --pool.`,
      filters.map((some) => ({ label: some.join(', '), options: { where: [...(options.where ?? []), ...some] } })),
    );
  }

  private mixedStations(ids: string[]): AmbiguousFile {
    const { header } = this.source;
    const names = (this.isByPosition ? this.positionColumns : this.idColumns).map((column) => header[column]);
    const kind = names.some((name) => /cel|zelle|ci$/i.test(name)) ? 'cells' : 'gateways';
    const isEachMapped = ids.length <= MAX_MAPS && (this.rowsById.get(ids[1]) ?? 0) >= MIN_ROWS_PER_MAP;
    // A number could be found in other columns too, so then the advice names its column.
    const [column] = this.idColumns;
    const needsColumn = this.idColumns.length === 1 && /^\d+$/.test(ids[0]) && column !== bestIdColumn(this.source)[0];
    const gatewayColumn = needsColumn && !this.source.options.gatewayColumn ? names[0] : undefined;
    const first = `${gatewayColumn ? `${asFlag('gateway-column', gatewayColumn)} ` : ''}${asFlag('gateway', ids[0])}`;
    return new AmbiguousFile(
      `By ${listed(names)}, the rows are of ${ids.length} ${kind}, which do not belong on one map: ${counted(this.rowsById)}. ` +
        `Choose one with ${first}${isEachMapped ? ', map each with --gateway all' : ''}, or take them as one signal with --pool.`,
      [
        ...ids.slice(0, MAX_CHOICES).map((id) => ({
          label: `${id} (${this.rowsById.get(id)})`,
          options: { gateway: id, ...(gatewayColumn && { gatewayColumn }) },
        })),
        ...(isEachMapped ? [{ label: 'A map for each', options: { gateway: 'all' } }] : []),
        { label: 'All as one signal', options: { pool: true } },
      ],
    );
  }
}

/** Exports have a gateway's id, EUI and name side by side. The id is the one that is always there. */
function bestIdColumn(source: Source): number[] {
  const named = findColumns(source.header, 'gateway');
  const filled = named.filter((column) => sampleOf(source, column).length > 0);
  const columns = filled.length > 0 ? filled : named;
  // A mast has several cells.
  const ids = columns.filter((column) => columnName(source.header[column]).key.endsWith('id'));
  return (ids.length > 0 ? ids.sort((a, b) => countValues(source, b) - countValues(source, a)) : columns).slice(0, 1);
}

function isSamePlace(a: SurveyPosition, b: SurveyPosition): boolean {
  return Math.hypot(a.x - b.x, a.y - b.y) < SAME_PLACE_DEGREES;
}

function kindOf(technology: string): unknown {
  return familyOf(technology) ?? technology;
}

function comparable(id: string): string {
  return id.normalize('NFKC').toLowerCase();
}

function byCount(counts: Map<string, number>): string[] {
  return [...counts].sort((a, b) => b[1] - a[1]).map(([name]) => name);
}

function counted(counts: Map<string, number>): string {
  return listed(byCount(counts), 4, (name) => `${quoted(name)} (${counts.get(name)} rows)`);
}
