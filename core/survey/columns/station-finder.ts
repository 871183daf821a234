import type { SurveyPosition } from '../../geo/plane';
import { columnName, findColumns, findNamedColumn } from '../../text/column-names';
import { isMissing } from '../../text/numbers';
import { UserError } from '../../user-error';
import { asFlag, listed, quoted } from '../../text/messages';
import { AmbiguousFile } from '../read-options';
import type { SurveyStation } from '../survey';
import type { Profile } from './known-exports';
import { positionReader, type PositionReader } from './position-reader';
import { sampleOf, type Source } from './source';

const STATION_KIND = /^(gateway|station|base|base ?station)$/i;
const UNNAMED = 'station';
const MAX_CHOICES = 50;

/** Follows which gateway or cell each row is of, and where those stand. Different ones are never pooled unasked. */
export class StationFinder {
  private readonly idColumns: number[];
  private readonly readPosition?: PositionReader;
  private readonly kindColumn?: number;
  private readonly labelColumn?: number;
  private readonly technologyColumn?: number;
  private readonly chosen?: string;
  private readonly spellings = new Map<string, string>();
  private readonly rowsById = new Map<string, number>();
  private readonly rowsByTechnology = new Map<string, number>();
  private readonly positions = new Map<string, SurveyPosition>();

  constructor(
    private readonly source: Source,
    profile: Profile,
    planar: boolean,
  ) {
    const { header, options } = source;
    const byName = (names: string[]): number[] => names.map((name) => findNamedColumn(header, name));
    this.idColumns = profile.stationIdColumns ? byName(profile.stationIdColumns) : bestIdColumn(source);
    [this.kindColumn] = findColumns(header, 'kind');
    [this.labelColumn] = findColumns(header, 'label');
    [this.technologyColumn] = findColumns(header, 'technology');
    const own = [findColumns(header, 'stationLat')[0], findColumns(header, 'stationLon')[0]];
    const [y, x] = profile.stationPosition ? byName(profile.stationPosition) : own;
    if (x !== undefined && y !== undefined && !planar) this.readPosition = positionReader(source, { planar, x, y });
    this.chosen = options.gateway && options.gateway !== 'all' ? comparable(options.gateway) : undefined;
    if (this.chosen !== undefined && this.idColumns.length === 0) {
      throw new UserError('No column names a gateway, so --gateway cannot choose one. --where filters on any column.');
    }
  }

  /** Ids that differ only in letter case are one station, under the first spelling. */
  idOf(cells: string[]): string {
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
    if (!this.isChosen(id)) return;
    const technology = cells[this.technologyColumn ?? -1];
    if (technology) this.rowsByTechnology.set(technology, (this.rowsByTechnology.get(technology) ?? 0) + 1);
    if (!this.readPosition || this.positions.has(id || UNNAMED)) return;
    const position = this.readPosition(cells);
    if (typeof position !== 'string') this.positions.set(id || UNNAMED, position);
  }

  /** The stations of the rows kept. Throws if those rows must not go on one map. */
  finish(): SurveyStation[] {
    const { options } = this.source;
    const ids = byCount(this.rowsById);
    if (this.chosen !== undefined && ids.length > 0 && !ids.some((id) => this.isChosen(id))) {
      throw new UserError(
        `No row is of the gateway ${quoted(options.gateway ?? '')}. There are ${counted(this.rowsById)}.`,
      );
    }
    if (options.pool && ids.filter((id) => this.isChosen(id)).length > 1) return [];
    if (!options.pool && this.rowsByTechnology.size > 1) throw this.mixedTechnologies();
    if (!options.gateway && ids.length > 1) throw this.mixedStations(ids);
    return [...this.positions].filter(([id]) => this.isChosen(id)).map(([id, position]) => ({ id, ...position }));
  }

  private mixedTechnologies(): AmbiguousFile {
    const { header, options } = this.source;
    const filters = byCount(this.rowsByTechnology).map((name) => `${header[this.technologyColumn ?? -1]}=${name}`);
    const flags = filters.slice(0, 4).map((filter) => asFlag('where', filter));
    const cells = this.rowsById.size > 1 ? `, on ${this.rowsById.size} cells` : '';
    return new AmbiguousFile(
      `The rows mix technologies whose levels do not compare: ${counted(this.rowsByTechnology)}${cells}. ` +
        `Keep one with ${flags.join(' or ')}, or take all rows as one signal with --pool.`,
      filters.map((filter) => ({ label: filter, options: { where: [...(options.where ?? []), filter] } })),
    );
  }

  private mixedStations(ids: string[]): AmbiguousFile {
    const kind = this.idColumns.some((column) => /cel|zelle/i.test(this.source.header[column])) ? 'cells' : 'gateways';
    return new AmbiguousFile(
      `The rows are of ${ids.length} ${kind}, which do not belong on one map: ${counted(this.rowsById)}. ` +
        `Choose one with ${asFlag('gateway', ids[0])}, map each with --gateway all, or take them as one signal with --pool.`,
      [
        ...ids
          .slice(0, MAX_CHOICES)
          .map((id) => ({ label: `${id} (${this.rowsById.get(id)})`, options: { gateway: id } })),
        { label: 'A map for each', options: { gateway: 'all' } },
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
  const id = columns.find((column) => columnName(source.header[column]).key.endsWith('id'));
  return id === undefined ? columns.slice(0, 1) : [id];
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
