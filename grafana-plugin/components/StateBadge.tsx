import { colorManipulator, type GrafanaTheme2 } from '@grafana/data';
import { useTheme2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { NODE_STATE_NAMES, type NodeState } from '@remora/core/alarms/node-state';
import { STATION_STATE_NAMES, type StationState } from '@remora/core/alarms/station-state';
import { whole } from './format';
import { SymbolIcon } from './SymbolIcon';

export type State = NodeState | StationState;

export const STATE_NAMES: Record<State, string> = { ...NODE_STATE_NAMES, ...STATION_STATE_NAMES };

const COLOURS: Partial<Record<State, string>> = {
  silent: 'red',
  'cut-off': 'red',
  critical: 'red',
  degraded: 'orange',
  overdue: 'yellow',
  healthy: 'green',
  down: 'red',
  impaired: 'orange',
  up: 'green',
};

export function namedColour({ visualization, isLight }: GrafanaTheme2, name: string): string {
  return visualization.getColorByName(isLight ? `dark-${name}` : name);
}

export function stateColour(theme: GrafanaTheme2, state: State): string {
  return COLOURS[state] ? namedColour(theme, COLOURS[state]) : theme.colors.text.secondary;
}

/** A state's name with its marker on the map. With a count, it says how many are in that state. */
export function StateBadge({ state, count }: { state: State; count?: number }): ReactElement {
  const theme = useTheme2();
  const style = {
    ...theme.typography.bodySmall,
    display: 'inline-flex',
    alignItems: 'center',
    verticalAlign: 'middle',
    gap: 3,
    padding: '1px 8px 1px 3px',
    borderRadius: 10,
    whiteSpace: 'nowrap',
    color: theme.colors.text.primary,
    background: colorManipulator.alpha(stateColour(theme, state), 0.18),
  } as const;
  return (
    <span style={style} data-testid={count === undefined ? 'remora-state' : 'remora-state-count'}>
      <SymbolIcon name={state} />
      {count === undefined ? STATE_NAMES[state] : `${whole(count)} ${STATE_NAMES[state].toLowerCase()}`}
    </span>
  );
}
