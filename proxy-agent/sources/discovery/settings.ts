import { z } from 'zod';
import { flag, integer, text, textMatching } from '../../config-fields/fields';
import { isRecord, type Problem } from '../../config-fields/problem';
import { repeats, type Written } from '../../config-fields/written';
import type { Scaling } from '../scale';
import { BATTERY_UNITS } from './battery';

const batteryUnit = z.enum(['auto', ...BATTERY_UNITS, 'none']);

/** For the section of every radio whose nodes speak unasked. */
export const discoveryKeys = {
  /** How many devices that are not under `nodes` are taken on by themselves. */
  maxDevices: integer(0, 1_000_000).default(1000),
  maxGateways: integer(0, 100_000).default(200),
  /** Whether the decoded fields of a device with no `metrics` become readings. */
  readings: flag.default(true),
  /** Of a decoded battery field whose name does not say. `none` turns its alarms off. */
  batteryUnit: batteryUnit.default('auto'),
};

export type DiscoverySettings = z.output<z.ZodObject<typeof discoveryKeys>>;

/** The section of a station that has those keys, whichever radio it is for. */
export const discoveryOf = (station: object): DiscoverySettings | undefined =>
  Object.values(station).find((section) => isRecord(section) && 'maxDevices' in section);

const plainEui = (eui: string): string => eui.replace(/[:-]/g, '').toLowerCase();

const nodeKeys = {
  devEui: textMatching(/^[\da-f]{2}([:-]?[\da-f]{2}){7}$/i, 'must be 16 hexadecimal digits')
    .transform(plainEui)
    .optional(),
  /** The device's name at the server, where there is no `devEui`. The node's id by default. */
  device: text.optional(),
  batteryUnit: batteryUnit.optional(),
};

const metricKeys = {
  /** The path of a decoded field, with dots. The metric's own name by default. */
  field: text.optional(),
};

export interface NamedNode extends z.output<z.ZodObject<typeof nodeKeys>> {
  id: string;
  station: string;
  client?: string;
  metrics: Record<string, Scaling & { field?: string }>;
}

function crossCheck(stations: Written[], nodesOf: (station: Written) => Written[]): Problem[] {
  return stations
    .map(nodesOf)
    .flatMap((nodes) => [...repeats(nodes, ['devEui'], plainEui), ...repeats(nodes, ['device'])]);
}

/** The part of a Radio that is the same for all whose nodes speak unasked. */
export const unaskedRadio = { kind: 'server' as const, nodeKeys, metricKeys, crossCheck };
