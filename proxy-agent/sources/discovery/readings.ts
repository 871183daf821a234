import { scaled } from '../scale';
import {
  BATTERY_PERCENT,
  batteryKindOf,
  batteryReading,
  kindOfText,
  unitOfValue,
  type BatteryKind,
  type LearnedUnit,
} from './battery';
import type { Directory, Entry } from './directory';
import type { Json } from './json';
import type { DeviceMessage } from './message';
import { metricName } from './names';
import { isCoordinate, numericFields } from './payload';
import type { DiscoverySettings } from './settings';

type Reading = [metric: string, value: number];

/** What a field's path means. A network has few, and every frame repeats them. */
interface Field {
  path: string;
  /** Absent for a coordinate. */
  metric?: string;
  battery?: BatteryKind;
  isWarnedOf?: boolean;
}

const MAX_KNOWN_FIELDS = 10_000;
/** A decoder that makes up names must not fill Zabbix with items. */
const MAX_METRICS = 32;

/** Several times as fast as `Object.fromEntries`, which only a field named like the prototype needs. */
function recordOf(readings: Reading[]): Record<string, number> {
  const record: Record<string, number> = {};
  for (const reading of readings) {
    if (reading[0] === '__proto__') return Object.fromEntries(readings);
    record[reading[0]] = reading[1];
  }
  return record;
}

/** Chooses and names the readings of one server's devices. */
export class Readings {
  private readonly batteryTimes = new WeakMap<Entry, string>();
  private readonly fields = new Map<string, Field>();

  constructor(
    private readonly config: DiscoverySettings,
    private readonly directory: Directory,
    private readonly warn: (message: string) => void,
  ) {}

  of(entry: Entry, { uplink, batteryPercent, batteryTime }: DeviceMessage): Record<string, number> | undefined {
    const readings = uplink ? this.ofPayload(entry, uplink.decoded) : [];
    const isRepeated = batteryTime !== undefined && batteryTime === this.batteryTimes.get(entry);
    if (batteryPercent !== undefined && !isRepeated) {
      this.directory.noteMetric(entry, BATTERY_PERCENT);
      readings.push([BATTERY_PERCENT, batteryPercent]);
      if (batteryTime !== undefined) this.batteryTimes.set(entry, batteryTime);
    }
    return readings.length > 0 ? recordOf(readings) : undefined;
  }

  private ofPayload(entry: Entry, decoded: Json): Reading[] {
    const values = numericFields(decoded);
    const readings: Reading[] = [];
    if (values.size === 0) return readings;
    const metrics = this.directory.configuredNode(entry.id)?.metrics;
    const chosen = metrics ? Object.entries(metrics) : [];
    for (const [name, metric] of chosen) {
      const raw = values.get(metric.field ?? name);
      if (raw !== undefined) readings.push([name, scaled(raw, metric)]);
    }
    if (chosen.length > 0 || !this.config.readings) return readings;
    let battery: Reading | undefined;
    for (const [path, value] of values) {
      const field = this.fieldOf(path);
      const { metric } = field;
      if (metric !== undefined && (entry.metrics.length < MAX_METRICS || entry.metrics.includes(metric))) {
        this.directory.noteMetric(entry, metric);
        readings.push([metric, value]);
      }
      const level = field.battery && this.batteryOf(entry, field, kindOfText(decoded[path]) ?? field.battery, value);
      // One battery makes one alarm, and a percentage needs no knowledge of the cell.
      if (level && (!battery || (level[0] === BATTERY_PERCENT && battery[0] !== BATTERY_PERCENT))) battery = level;
    }
    if (!battery) return readings;
    this.directory.noteMetric(entry, battery[0]);
    return [...readings, battery];
  }

  /** The level again, under the name and in the unit that the battery alarms watch. */
  private batteryOf(entry: Entry, field: Field, kind: BatteryKind, value: number): Reading | undefined {
    const stated = this.directory.configuredNode(entry.id)?.batteryUnit ?? this.config.batteryUnit;
    if (stated === 'none') return undefined;
    const asStated = stated === 'auto' ? undefined : batteryReading(value, kind, stated);
    if (asStated) return asStated;
    const unit = this.learn(entry, field.path, unitOfValue(value, kind));
    if (unit && unit !== 'other') return batteryReading(value, kind, unit);
    if (!field.isWarnedOf) {
      this.warn(
        `${entry.id} has no battery alarm: the unit of its ${field.path} (${value}) cannot be told. Set batteryUnit. Others with that field are not named.`,
      );
    }
    field.isWarnedOf = true;
    return undefined;
  }

  /** A percentage looks like volts when it is nearly gone, so only volts give way to what a later value shows. */
  private learn(entry: Entry, path: string, told: LearnedUnit | undefined): LearnedUnit | undefined {
    const known = entry.batteryUnits?.[path];
    if (!told || told === known || known === '%' || known === 'other') return known;
    if (!known && Object.keys(entry.batteryUnits ?? {}).length >= MAX_METRICS) return undefined;
    this.directory.noteBatteryUnit(entry, path, told);
    return told;
  }

  private fieldOf(path: string): Field {
    let field = this.fields.get(path);
    if (field) return field;
    if (this.fields.size >= MAX_KNOWN_FIELDS) this.fields.clear();
    field = { path, metric: isCoordinate(path) ? undefined : metricName(path), battery: batteryKindOf(path) };
    this.fields.set(path, field);
    return field;
  }
}
