import type { DataFrame, Field } from '@grafana/data';
import { finiteRange } from '@remora/core/render/colour-scale';
import { columnName, hasRole, type ColumnRole } from '@remora/core/text/column-names';
import { isMissing, parseQuantity } from '@remora/core/text/numbers';
import type { Collector } from './collector';
import { FIELD_LABELS, type ChosenRole, type FieldChoice } from './field-options';
import type { Meaning, ReadingName } from './panel-input';

const NAMED_ROLES = {
  lat: 'lat',
  lon: 'lon',
  x: 'x',
  y: 'y',
  stationLat: 'stationLat',
  stationLon: 'stationLon',
  signal: 'power',
  down: 'down',
  up: 'up',
  psr: 'psr',
  per: 'per',
  sent: 'sent',
  received: 'received',
  sf: 'sf',
  gateway: 'station',
  device: 'node',
  time: 'time',
  label: 'label',
} as const satisfies Partial<Record<ColumnRole, string>>;

export type Role = (typeof NAMED_ROLES)[keyof typeof NAMED_ROLES];

const READING_OF: Partial<Record<Role, ReadingName>> = {
  power: 'powerDbm',
  down: 'downDbm',
  up: 'upDbm',
  psr: 'psr',
  per: 'psr',
  sent: 'sent',
  received: 'received',
  sf: 'sf',
};

const POSSIBLE_DBM = [-200, 40];
const LIKELY_DBM = [-160, -10];

/** What a field holds, without the host that Zabbix and others put into its name. */
export function quantityName({ name, labels }: Field, frame: DataFrame): string {
  const labelled = labels?.item ?? labels?.__name__ ?? labels?._field;
  return labelled ?? (name === 'Value' && labels && frame.name ? frame.name : name);
}

export type RoleFinder = (name: string) => Role | undefined;

/** Gives a name its role: the one chosen in the options, or else the one that it suggests, unless that is taken. */
export function roleFinder(frames: DataFrame[], choice: FieldChoice, out: Collector): RoleFinder {
  const known = new Map<string, Role | undefined>();
  const taken = new Set<Role>();
  for (const role of Object.keys(FIELD_LABELS) as ChosenRole[]) {
    const wanted = choice[role];
    if (!wanted) continue;
    const name = findChosen(frames, wanted);
    if (name === undefined) out.warnings.add(`There is no field “${wanted}”, chosen for ${FIELD_LABELS[role]}.`);
    else known.set(name, role);
    taken.add(role);
  }
  if (taken.has('x') && !taken.has('lat')) taken.add('lat').add('lon');
  return (name) => {
    if (!known.has(name)) {
      const role = roleByName(name);
      known.set(name, role && !taken.has(role) ? role : undefined);
    }
    return known.get(name);
  };
}

/** The picker offers one host's series by its display name; the choice then holds for that item of every host. */
function findChosen(frames: DataFrame[], wanted: string): string | undefined {
  for (const frame of frames) {
    for (const field of frame.fields) {
      const name = quantityName(field, frame);
      const { displayName, displayNameFromDS } = field.config;
      if ([name, field.name, field.state?.displayName, displayName, displayNameFromDS].includes(wanted)) return name;
    }
  }
  return undefined;
}

function roleByName(name: string): Role | undefined {
  if (/^(host|hostname|sensor)$/.test(columnName(name).key)) return 'node';
  const role = (Object.keys(NAMED_ROLES) as (keyof typeof NAMED_ROLES)[]).find((each) => hasRole(name, each));
  return role && NAMED_ROLES[role];
}

/** NaN for an empty cell; undefined for one that holds something else than a number. */
export function cellNumber(cell: unknown): number | undefined {
  if (typeof cell === 'number') return Number.isFinite(cell) ? cell : NaN;
  if (cell === null || cell === undefined) return NaN;
  if (typeof cell !== 'string') return undefined;
  return isMissing(cell) ? NaN : parseQuantity(cell)?.value;
}

export interface NumberColumn {
  meaning: Meaning;
  /** NaN where a value is missing or bad. */
  values: number[];
}

/** A field as readings in Remora's units, or as a metric. Undefined when its role is not that of a measured number. */
export function numberColumn(
  field: Field,
  { name, role, source }: { name: string; role: Role | undefined; source: string },
  out: Collector,
): NumberColumn | undefined {
  const reading = role ? READING_OF[role] : unnamedPower(field, name);
  if (!reading && (role || field.type !== 'number')) return undefined;
  const unit: string = field.config.custom?.units || field.config.unit || '';
  const isPercent = reading === 'psr' && holdsPercent(field, `${unit} ${columnName(name).unit}`);
  const values = field.values.map((cell) => {
    const number = cellNumber(reading === 'sf' && typeof cell === 'string' ? /\d+/.exec(cell)?.[0] : cell);
    const value = isPercent && number ? number / 100 : number;
    const problem = value === undefined ? 'not a number' : impossible(reading, value);
    if (problem) out.bad.add(`${problem} in “${name}”`, source);
    if (problem || value === undefined) return NaN;
    return role === 'per' ? 1 - value : value;
  });
  if (reading) return { meaning: { reading }, values };
  if (unit) out.units.set(name, field.config.custom?.units ? `suffix:${unit}` : unit);
  return { meaning: { metric: name }, values };
}

/** A column called just "value" is taken for power when its numbers could hardly be anything else. */
function unnamedPower(field: Field, name: string): ReadingName | undefined {
  if (field.type !== 'number' || columnName(name).key !== 'value') return undefined;
  const [low, high] = finiteRange(field.values);
  return low >= LIKELY_DBM[0] && high <= LIKELY_DBM[1] ? 'powerDbm' : undefined;
}

/** By the majority of the values, so that one impossible fraction does not turn the others into percentages. */
function holdsPercent(field: Field, units: string): boolean {
  if (/%|percent(?!unit)/.test(units)) return true;
  const positive = field.values.map((cell) => cellNumber(cell) ?? NaN).filter((value) => value > 0);
  return positive.filter((value) => value > 1).length > positive.length / 2;
}

function impossible(reading: ReadingName | undefined, value: number): string | undefined {
  if (reading === 'psr') return value < 0 || value > 1 ? 'impossible rate' : undefined;
  const isPower = reading?.endsWith('Dbm');
  return isPower && (value < POSSIBLE_DBM[0] || value > POSSIBLE_DBM[1]) ? 'impossible power' : undefined;
}

/** The times of a frame's rows; -Infinity where there are none. */
export function rowTimes(frame: DataFrame): (row: number) => number {
  const values = frame.fields.find(({ type }) => type === 'time')?.values;
  return (row) => {
    const cell = values?.[row];
    const timeMs = typeof cell === 'string' ? Date.parse(cell) : cell;
    return Number.isFinite(timeMs) ? timeMs : -Infinity;
  };
}
