import { DAY_MS } from '@remora/core/durations';
import { readingItem } from '@remora/core/report/items';
import { mean } from '@remora/core/statistics';
import type { Series } from '../data/panel-input';

export interface Battery {
  level: number;
  /** Empty where the data does not say. */
  unit: '%' | 'V' | '';
  /** Until it is flat. Absent while its level does not tell. */
  daysLeft?: number;
}

/** Whole days are compared, so that the daily swing with temperature does not count. */
const FEWEST_DAYS = 3;
const MOST_DAYS = 7;
/** A step up of this share is a new battery, and a fall of less is a step of the meter. */
const [REPLACED_SHARE, LEAST_FALL_SHARE] = [0.1, 0.005];

const named = (series: Series[], metric: string): Series | undefined =>
  series.find(
    ({ meaning, values }) => 'metric' in meaning && meaning.metric === readingItem(metric).name && values.length,
  );

/** The agent gives a level whose unit it knows a name that says so; a configured `battery` has the config's unit. */
export function batteryOf(series: Series[], flatVolts: number): Battery | undefined {
  const [percent, volts] = [named(series, 'batteryPercent'), named(series, 'batteryVolts')];
  const own = percent ?? volts ?? named(series, 'battery');
  if (!own) return undefined;
  const unit =
    percent || /^(%|percent)$/.test(own.unit ?? '') ? '%' : volts || /^v(olts?)?$/i.test(own.unit ?? '') ? 'V' : '';
  const level = own.values[own.values.length - 1];
  const fallPerDay = unit && dailyFall(own, unit === '%' ? 100 : level);
  return {
    level,
    unit,
    daysLeft: fallPerDay ? Math.max(0, level - (unit === '%' ? 0 : flatVolts)) / fallPerDay : undefined,
  };
}

function dailyFall({ timesMs, values }: Series, fullLevel: number): number | undefined {
  const lastMs = timesMs[timesMs.length - 1];
  const first = values.findLastIndex((value, at) => value - values[at - 1] > REPLACED_SHARE * fullLevel);
  const start = Math.max(0, first);
  const wholeDays = Math.min(MOST_DAYS, Math.floor((lastMs - timesMs[start]) / DAY_MS));
  const days = Array.from({ length: wholeDays }, (_, age) => {
    const rows = [...timesMs.keys()].filter((at) => Math.floor((lastMs - timesMs[at]) / DAY_MS) === age);
    return { level: mean(rows.map((at) => values[at])), timeMs: mean(rows.map((at) => timesMs[at])) };
  }).filter(({ level }) => !Number.isNaN(level));
  if (days.length < FEWEST_DAYS) return undefined;
  const [newest, oldest] = [days[0], days[days.length - 1]];
  const fall = oldest.level - newest.level;
  // A level that also rose from one day to the next follows the weather or the sun, and not its charge.
  const isSteady = days.every((day, age) => age === 0 || days[age - 1].level - day.level <= fall / 4);
  return isSteady && fall >= LEAST_FALL_SHARE * fullLevel
    ? (fall * DAY_MS) / (newest.timeMs - oldest.timeMs)
    : undefined;
}
