import type { LorawanConfig } from '../../config/stations';
import { scaled } from '../scale';
import type { Outcome, Reception } from '../source';
import type { Directory, Entry } from './directory';
import type { DeviceMessage, Hearing } from './message';
import { metricName } from './names';
import { isCoordinate, numericFields } from './payload';

const BATTERY_METRIC = 'batteryPercent';

/** Turns one server's device messages into outcomes, under the ids that the directory gives. */
export class Translator {
  private readonly batteryTimes = new WeakMap<Entry, string>();

  constructor(
    private readonly server: string,
    private readonly config: Pick<LorawanConfig, 'readings'>,
    private readonly directory: Directory,
    private readonly onLimit: (limit: 'maxDevices' | 'maxGateways') => void,
  ) {}

  outcomeOf(message: DeviceMessage, timeMs: number): Outcome | undefined {
    const { device, uplink, position, joined } = message;
    const entry = this.directory.admit('node', this.server, device);
    if (!entry) {
      this.onLimit('maxDevices');
      return undefined;
    }
    this.directory.notePosition(entry, position);
    const node = entry.id;
    const readings = this.readingsOf(entry, message);
    if (!uplink) return { kind: 'news', node, timeMs, joined, readings, position };
    const { counter, session, spreadingFactor } = uplink;
    const receptions = uplink.hearings.map((hearing) => this.receptionOf(hearing));
    return { kind: 'received', node, timeMs, counter, session, receptions, spreadingFactor, readings, position };
  }

  private receptionOf({ gateway, rssiDbm, snrDb, position }: Hearing): Reception {
    const entry = gateway && this.directory.admit('station', this.server, gateway);
    if (entry) this.directory.notePosition(entry, position);
    else if (gateway) this.onLimit('maxGateways');
    return { station: entry?.id, upDbm: rssiDbm, snrDb, stationPosition: position };
  }

  private readingsOf(entry: Entry, message: DeviceMessage): Record<string, number> | undefined {
    const readings = message.uplink ? this.payloadReadings(entry, numericFields(message.uplink.decoded)) : [];
    const { batteryPercent, batteryTime } = message;
    const isRepeated = batteryTime !== undefined && batteryTime === this.batteryTimes.get(entry);
    if (batteryPercent !== undefined && !isRepeated && this.directory.admitMetric(entry, BATTERY_METRIC)) {
      readings.push([BATTERY_METRIC, batteryPercent]);
      if (batteryTime !== undefined) this.batteryTimes.set(entry, batteryTime);
    }
    return readings.length > 0 ? Object.fromEntries(readings) : undefined;
  }

  private payloadReadings(entry: Entry, fields: Map<string, number>): [string, number][] {
    const chosen = Object.entries(this.directory.configuredNode(entry.id)?.metrics ?? {});
    const readings: [string, number][] = [];
    for (const [name, metric] of chosen) {
      const raw = fields.get(metric.field ?? name);
      if (raw !== undefined) readings.push([name, scaled(raw, metric)]);
    }
    if (chosen.length > 0 || !this.config.readings) return readings;
    for (const [path, value] of fields) {
      const name = metricName(path);
      if (!isCoordinate(path) && this.directory.admitMetric(entry, name)) readings.push([name, value]);
    }
    return readings;
  }
}
