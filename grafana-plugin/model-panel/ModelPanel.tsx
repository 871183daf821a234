import type { PanelProps } from '@grafana/data';
import { Alert } from '@grafana/ui';
import { type ReactElement, useState } from 'react';
import { NEEDS_SAMPLES, QueryHelp } from '../components/QueryHelp';
import { metricNames } from '../data/samples';
import type { Scene } from '../data/scene';
import { usePanelData } from '../data/use-panel-data';
import { Bar, BAR_PX } from './Bar';
import { Notices } from './Notices';
import { type ModelOptions, OPTIONS_VERSION } from './options';
import { Picker } from './Picker';
import { Plots } from './Plots';
import { Summary } from './Summary';
import { useModel } from './use-model';

const MIN_HEIGHT_FOR_BAR = 180;

export function ModelPanel(props: PanelProps<ModelOptions>): ReactElement {
  if (props.options.version <= OPTIONS_VERSION) return <CurrentModelPanel {...props} />;
  return <Alert severity="warning" title="This panel was saved by a newer Remora. Upgrade the plugin to see it." />;
}

function CurrentModelPanel({ data, options, width, height, replaceVariables }: PanelProps<ModelOptions>): ReactElement {
  const [picked, setPicked] = useState('');
  const { input, isLoading } = usePanelData(data, options.fields);
  const fixedStation = replaceVariables(options.station ?? '').trim();
  const { result, error, isBusy, scene, hasSamples } = useModel(
    input,
    options,
    fixedStation || picked,
    data.timeRange.to.valueOf(),
  );

  if (error || (!hasSamples && !isLoading)) {
    return (
      <QueryHelp title={error ? 'No model' : undefined} needs={NEEDS_SAMPLES} bad={input.bad}>
        {error ?? whyEmpty(scene, options)}
      </QueryHelp>
    );
  }
  if (!result) return <Bar>Fitting the model…</Bar>;

  const view = result.output;
  const stations = view.stations.map((id) => ({ value: id, label: id || 'No station' }));
  const hasBar = height >= MIN_HEIGHT_FOR_BAR;
  const notices = <Notices scene={scene} view={view} />;
  return (
    <div
      style={{ position: 'relative', width, height, overflow: 'hidden' }}
      aria-busy={isBusy}
      data-testid="remora-model"
    >
      {hasBar && (
        <Bar>
          {!fixedStation && stations.length > 1 && (
            <Picker label="Station" value={view.station} options={stations} onChange={setPicked} />
          )}
          {options.showSummary && <Summary view={view} />}
          {notices}
        </Bar>
      )}
      <Plots view={view} choice={options.view} width={width} height={height - (hasBar ? BAR_PX : 0)} />
      {!hasBar && (
        <div style={{ position: 'absolute', top: 0, right: 0 }}>
          <Bar>{notices}</Bar>
        </div>
      )}
    </div>
  );
}

function whyEmpty(scene: Scene, { quantity }: ModelOptions): string {
  const metrics = metricNames(scene);
  const advice =
    quantity === 'metric' ? 'Set Metric to one of' : 'There is no such power here. Set Quantity to Other for';
  return [...scene.warnings, ...(metrics.length > 0 ? [`${advice}: ${metrics.join(', ')}.`] : [])].join(' ');
}
