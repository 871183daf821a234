import { roughDuration } from '@remora/core/render/format';
import { timeText, type Clock } from '../format';
import { STATE_NAMES, StateBadge, type State } from '../StateBadge';
import type { Column } from './columns';

export function stateColumn<Row extends { state: State; text?: string }>(worstFirst: readonly State[]): Column<Row> {
  return {
    name: 'State',
    widthPx: 108,
    value: ({ state }) => worstFirst.indexOf(state),
    text: ({ state }) => STATE_NAMES[state],
    cell: ({ state }) => <StateBadge state={state} />,
    hint: ({ text }) => text,
  };
}

/** Shows how long ago; sorts and exports the time itself. */
export function agoColumn<Row>(
  name: string,
  timeOf: (row: Row) => number | null | undefined,
  clock: Clock,
): Column<Row> {
  const shown = (format: (timeMs: number) => string) => (row: Row) => {
    const timeMs = timeOf(row) ?? null;
    return timeMs === null ? '–' : format(timeMs);
  };
  const iso = (row: Row): string | null => {
    const time = new Date(timeOf(row) ?? NaN);
    return Number.isNaN(time.valueOf()) ? null : time.toISOString();
  };
  return {
    name,
    widthPx: 104,
    isNumber: true,
    value: iso,
    text: shown((timeMs) => `${roughDuration(clock.nowMs - timeMs)} ago`),
    hint: shown((timeMs) => timeText(timeMs, clock)),
  };
}
