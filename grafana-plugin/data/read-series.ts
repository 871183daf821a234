import type { DataFrame, Field } from '@grafana/data';
import type { Collector } from './collector';
import { cellNumber, numberColumn, quantityName, rowTimes, type NumberColumn, type RoleFinder } from './columns';
import type { Series } from './panel-input';

const HOST_LABELS = ['host', 'node', 'device', 'dev_eui', 'sensor', 'instance'];
const AXES = ['lat', 'lon', 'x', 'y'] as const;
const ITEM_TAG = '__zbx_item_tag_';

type Coordinates = Partial<Record<(typeof AXES)[number], number>>;

export function hostOf({ labels }: Field): string | undefined {
  return labels && HOST_LABELS.map((label) => labels[label]).find(Boolean);
}

export function toSeries({ meaning, values }: NumberColumn, rows: number[], timeAt: (row: number) => number): Series {
  const kept = rows.filter((row) => Number.isFinite(values[row])).sort((a, b) => timeAt(a) - timeAt(b) || 0);
  return { meaning, timesMs: kept.map(timeAt), values: kept.map((row) => values[row]) };
}

/** Numeric series by host. A host's place comes from series, labels, item tags or user macros named like coordinates. */
export class SeriesReader {
  private readonly coordinates = new Map<string, Coordinates>();

  constructor(
    private readonly roleOf: RoleFinder,
    private readonly out: Collector,
  ) {}

  /** Each field is read by its labels and its own length, as a merged wide frame keeps only those right. */
  readField(field: Field, host: string, frame: DataFrame): void {
    const name = quantityName(field, frame);
    this.noteCoordinate(
      host,
      name,
      field.values.findLast((cell) => cell !== null && cell !== undefined),
    );
    for (const [key, value] of labelsAndTags(field)) {
      this.noteCoordinate(host, key, value);
      if (this.roleOf(key) === 'station') this.out.node(host).station = String(value);
    }
    const column = numberColumn(field, { name, role: this.roleOf(name), source: host }, this.out);
    if (!column) return;
    const series = toSeries(column, [...column.values.keys()], rowTimes(frame));
    this.out.node(host).series.push({ ...series, unit: field.config.custom?.units || field.config.unit });
  }

  /** Reads the Zabbix data source's tables of user macros and of last values; false for any other frame. */
  readHostTable({ fields }: DataFrame): boolean {
    const named = (...names: string[]): Field | undefined => fields.find(({ name }) => names.includes(name));
    const [hosts, keys, values] = [named('Host'), named('Macros', 'Item'), named('Value', 'Last value')];
    if (!hosts || !keys || !values) return false;
    hosts.values.forEach((host, row) => this.noteCoordinate(host, String(keys.values[row]), values.values[row]));
    return true;
  }

  placeHosts(): void {
    for (const [host, { lat, lon, x = NaN, y = NaN }] of this.coordinates) {
      const isPlanar = lat === undefined && lon === undefined;
      const [east, north] = isPlanar ? [x, y] : [lon ?? NaN, lat ?? NaN];
      this.out.node(host).place ??= this.out.checkedPlace(east, north, isPlanar, host);
    }
  }

  private noteCoordinate(host: string, name: string, cell: unknown): void {
    const role = this.roleOf(name);
    const axis = AXES.find((each) => each === role);
    if (axis) this.coordinates.set(host, { ...this.coordinates.get(host), [axis]: cellNumber(cell) ?? NaN });
  }
}

function labelsAndTags({ labels = {}, config }: Field): [string, unknown][] {
  const variables: Record<string, { value?: unknown }> = config.custom?.scopedVars ?? {};
  const tags = Object.keys(variables).filter((key) => key.startsWith(ITEM_TAG));
  return [
    ...Object.entries(labels),
    ...tags.map((key): [string, unknown] => [key.slice(ITEM_TAG.length), variables[key].value]),
  ];
}
