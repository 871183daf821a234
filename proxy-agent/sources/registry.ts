import type { z } from 'zod';
import { helium } from './helium/radio';
import { json } from './json/radio';
import { lorawan } from './lorawan/radio';
import type { Radio } from './radio';
import { radiuino } from './radiuino/radio';
import { sigfox } from './sigfox/radio';

/** Each radio, by the key of its section in a station. A log's message goes to the first that recognises it. */
const RADIOS = {
  radiuino,
  lorawan,
  helium,
  sigfox,
  json,
};

type Radios = typeof RADIOS;
export type RadioName = keyof Radios;
/** A | B becomes A & B. */
type AllOf<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
type Sections = Partial<Record<RadioName, unknown>>;

export const RADIO_LIST = Object.entries(RADIOS) as [RadioName, Radio][];

export const STATION_KEYS = Object.fromEntries(RADIO_LIST.map(([name, { schema }]) => [name, schema.optional()])) as {
  [Name in RadioName]: z.ZodOptional<Radios[Name]['schema']>;
};

const allKeys = <Shape extends 'nodeKeys' | 'metricKeys'>(shape: Shape): AllOf<Radios[RadioName][Shape]> =>
  Object.assign({}, ...RADIO_LIST.map(([, radio]) => radio[shape]));

export const NODE_KEYS = allKeys('nodeKeys');
export const METRIC_KEYS = allKeys('metricKeys');

/** Undefined for a gateway. */
export function radioOf(station: Sections): { name: RadioName; radio: Radio; settings: unknown } | undefined {
  const found = RADIO_LIST.find(([name]) => station[name] !== undefined);
  return found && { name: found[0], radio: found[1], settings: station[found[0]] };
}

export const kindOf = (station: Sections): Radio['kind'] | 'gateway' => radioOf(station)?.radio.kind ?? 'gateway';
