export const BATTERY_PERCENT = 'batteryPercent';
export const BATTERY_VOLTS = 'batteryVolts';

export const BATTERY_UNITS = ['V', 'mV', '%'] as const;
export type BatteryUnit = (typeof BATTERY_UNITS)[number];
/** `other` is a scale of the device's own, such as LoRaWAN's 1 to 254, which passes through 100 as it runs down. */
export type LearnedUnit = BatteryUnit | 'other';

/** What a field's name says that it holds. */
export type BatteryKind = 'voltage' | 'percent' | 'level';

const NAME =
  /^(v)?bat(?:t|tery)?(?:level|lvl|value|capacity)?(?:(percent(?:age)?|perc|pct)|((?:volts?|voltage)?(?:m?v|millivolts?)?))$/;

/** Undefined for a field that is no battery level, such as `batteryLow`, or one in a list of earlier samples. */
export function batteryKindOf(path: string): BatteryKind | undefined {
  if (/(^|\.)\d+\./.test(path)) return undefined;
  const steps = path
    .toLowerCase()
    .replace(/[\s_()-]/g, '')
    .replace('%', 'pct')
    .split('.');
  if (steps.at(-1) === 'vdd') return 'voltage';
  const match = NAME.exec(steps.slice(-1).join('')) ?? NAME.exec(steps.slice(-2).join(''));
  if (!match) return undefined;
  return match[2] ? 'percent' : match[1] || match[3] ? 'voltage' : 'level';
}

/** Decoders also write the unit after the number. */
export function kindOfText(text: unknown): BatteryKind | undefined {
  if (typeof text !== 'string') return undefined;
  return /%\s*$/.test(text) ? 'percent' : /v\s*$/i.test(text) ? 'voltage' : undefined;
}

/**
 * The unit, where this value leaves no doubt. A bare 36 may be tenths of a volt, and a 3 may be bars. Under 2 V, a
 * single good cell looks like a flat pair, and a 0 is how many devices say that they have no battery.
 */
export function unitOfValue(value: number, kind: BatteryKind): LearnedUnit | undefined {
  const within = (min: number, max: number): boolean => value >= min && value <= max;
  if (kind === 'percent') return value > 0 && value <= 100 ? '%' : undefined;
  if (kind === 'voltage') return within(2, 15) ? 'V' : within(2000, 15_000) ? 'mV' : undefined;
  if (within(2, 4.5) && !Number.isInteger(value)) return 'V';
  if (within(2000, 4500)) return 'mV';
  return within(50, 100) ? '%' : value > 100 && value <= 254 ? 'other' : undefined;
}

const POSSIBLE = { V: [0.5, 49], mV: [500, 49_000], '%': [0, 100] };

/** Undefined if the field cannot hold this value in that unit: 255 and 0 V stand for "not measured". */
export function batteryReading(value: number, kind: BatteryKind, unit: BatteryUnit): [string, number] | undefined {
  const [min, max] = POSSIBLE[unit];
  if (value < min || value > max || kind === (unit === '%' ? 'voltage' : 'percent')) return undefined;
  return unit === '%' ? [BATTERY_PERCENT, value] : [BATTERY_VOLTS, unit === 'V' ? value : value / 1000];
}
