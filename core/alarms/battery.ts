export type BatteryUnit = 'V' | '%';

/** The defaults of the battery macros. 2.4 V suits two alkaline cells. */
export const DEFAULT_BATTERY: Record<BatteryUnit, number> = { V: 2.4, '%': 20 };

/** What the trigger "Battery low" makes of the last two readings; undefined leaves it as it is. */
export function judgeBattery(
  levels: [number, number],
  limit: number,
  unit: BatteryUnit,
): 'low' | 'recovered' | undefined {
  if (Math.max(...levels) <= limit) return 'low';
  return Math.min(...levels) > (unit === 'V' ? 1.05 * limit : limit + 10) ? 'recovered' : undefined;
}
