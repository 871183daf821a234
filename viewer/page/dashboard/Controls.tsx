import type { TimeRange } from '@grafana/data';
import { locationService } from '@grafana/runtime';
import { Combobox, InlineLabel, RefreshPicker, Stack, TimeRangePicker } from '@grafana/ui';
import { useMemo, type ReactElement } from 'react';
import { useAddress } from '../location';
import { rangeParameters, type Refresh } from './refresh';
import { ALL, type Variable } from './variables';

const INTERVALS = ['5s', '10s', '30s', '1m', '5m', '15m'];

interface Props {
  refresh: Refresh;
  interval: string;
  timeZone: string;

  onRefresh(): void;
}

function VariablePicker({ variable, later }: { variable: Variable; later: Variable[] }): ReactElement {
  const { model, options } = variable;
  const key = `var-${model.name}`;
  const selected = useAddress().query.get(key) || variable.selected;
  const choices = useMemo(
    () => [
      ...(model.includeAll ? [{ label: 'All', value: ALL }] : []),
      ...options.map((value) => ({ label: value, value })),
    ],
    [model, options],
  );
  // A choice that followed from this one, such as the node of another site, would no longer exist.
  const dependants = later.filter((other) => JSON.stringify(other.model.query).includes(`\${${model.name}}`));
  const cleared = Object.fromEntries(dependants.map((other) => [`var-${other.model.name}`, null]));
  const choose = ({ value }: { value: string }): void => {
    // Combobox reports the choice again on the render that a new address causes, which would never end.
    if (locationService.getSearch().get(key) !== value) locationService.partial({ ...cleared, [key]: value });
  };
  return (
    <Stack gap={0}>
      <InlineLabel width="auto" htmlFor={key} title={model.description}>
        {model.label}
      </InlineLabel>
      <Combobox
        id={key}
        width="auto"
        minWidth={10}
        options={choices}
        value={selected}
        placeholder="None"
        onChange={choose}
      />
    </Stack>
  );
}

/** Moves each end of the range by a share of its length. */
function moveEnds({ from, to }: TimeRange, fromShare: number, toShare: number): void {
  const span = to.valueOf() - from.valueOf();
  locationService.partial({
    from: Math.round(from.valueOf() + span * fromShare),
    to: Math.round(to.valueOf() + span * toShare),
  });
}

export function Controls({ refresh: { range, variables }, interval, timeZone, onRefresh }: Props): ReactElement {
  return (
    <>
      <Stack wrap="wrap">
        {variables.map((variable, index) => (
          <VariablePicker key={variable.model.name} variable={variable} later={variables.slice(index + 1)} />
        ))}
      </Stack>
      <Stack wrap="wrap">
        <TimeRangePicker
          isOnCanvas
          value={range}
          timeZone={timeZone}
          onChange={({ raw }) => locationService.partial(rangeParameters(raw))}
          onChangeTimeZone={(timezone) => locationService.partial({ timezone })}
          onMoveBackward={() => moveEnds(range, -0.5, -0.5)}
          onMoveForward={() => moveEnds(range, 0.5, 0.5)}
          onZoom={() => moveEnds(range, -0.5, 0.5)}
        />
        <RefreshPicker
          isOnCanvas
          text="Refresh"
          value={interval}
          intervals={!interval || INTERVALS.includes(interval) ? INTERVALS : [interval, ...INTERVALS]}
          onRefresh={onRefresh}
          onIntervalChanged={(changed) => locationService.partial({ refresh: changed || 'off' }, true)}
        />
      </Stack>
    </>
  );
}
