import { RadioButtonGroup } from '@grafana/ui';
import { type ReactElement, useState } from 'react';
import { Bar, BAR_PX } from './Bar';
import { tileAll } from './layout';
import type { ModelView } from './model-job';
import { type PlotName, type View, VIEW_TITLES } from './options';
import { Picker } from './Picker';
import { Plot } from './Plot';

const MIN_WIDTH_FOR_TABS = 440;
const PLOTS = Object.entries(VIEW_TITLES).map(([value, label]) => ({ value: value as PlotName, label }));

interface Props {
  view: ModelView;
  choice: View;
  width: number;
  height: number;
}

/** The chosen plot; or all of them, side by side if they fit and behind tabs if not. */
export function Plots({ view, choice, width, height }: Props): ReactElement {
  const [tab, setTab] = useState<PlotName>('trend');
  const only = PLOTS.find(({ value }) => value === choice)?.value;
  const all = only ? null : tileAll(width, height);
  const hasTabs = !only && !all;
  const room = height - (hasTabs ? BAR_PX : 0);
  const tabs = { options: PLOTS, value: tab, onChange: setTab };
  return (
    <>
      {hasTabs && (
        <Bar>
          {width >= MIN_WIDTH_FOR_TABS ? (
            <RadioButtonGroup<PlotName> size="sm" {...tabs} />
          ) : (
            <Picker<PlotName> label="Plot" {...tabs} />
          )}
        </Bar>
      )}
      <div style={{ position: 'relative', height: room }}>
        {(all ?? [{ plot: only ?? tab, left: 0, top: 0, width, height: room }]).map((tile) => (
          <Plot key={tile.plot} tile={tile} view={view} hasHeading={all !== null} />
        ))}
      </div>
    </>
  );
}
