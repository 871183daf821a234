import type { PanelProps } from '@grafana/data';
import { Alert } from '@grafana/ui';
import { useMemo, type ReactElement } from 'react';
import { Empty } from '../../components/Empty';
import { NothingToShow } from '../../components/NothingToShow';
import { NEEDS_SAMPLES, QueryHelp } from '../../components/QueryHelp';
import { sceneAt } from '../../data/scene';
import { buildSite } from '../../data/site';
import { watchAt } from '../../data/states';
import { usePanelData } from '../../data/use-panel-data';
import { useStable } from '../../data/use-stable';
import { factsOf } from '../model/facts';
import { OPTIONS_VERSION } from '../options/migrations';
import { withDefaults, type MapOptions } from '../options/options';
import { Workspace } from './Workspace';

export function MapPanel(props: PanelProps<MapOptions>): ReactElement {
  const { version = 0 } = props.options;
  if (version <= OPTIONS_VERSION) return <MapOrHelp {...props} />;
  return (
    <Alert severity="warning" title="This panel was saved by a newer Remora">
      Its options have version {version}, and this plugin reads up to version {OPTIONS_VERSION}. Upgrade the plugin.
    </Alert>
  );
}

function MapOrHelp(props: PanelProps<MapOptions>): ReactElement {
  const { data, width, height, timeZone } = props;
  const options = useStable(withDefaults(props.options));
  const { input, timeRange, isLoading, isParsing } = usePanelData(data, options.fields);
  const rangeEndMs = timeRange.to.valueOf();
  const latest = useMemo(() => sceneAt(buildSite(input)), [input]);
  const facts = useMemo(() => factsOf(latest), [latest]);
  const hasValues = facts.hasPower || facts.hasPsr || facts.metrics.length > 0;
  const isEmpty = latest.nodes.length === 0 && !hasValues;

  return (
    <div style={{ width, height, boxSizing: 'border-box' }}>
      {isEmpty && (
        <Empty isLoading={isLoading} watch={watchAt(input, rangeEndMs)} timeZone={timeZone}>
          {input.reports.size > 0 ? (
            <NothingToShow>
              {latest.warnings.join(' ')} Give positions at the network server or in the agent’s config.
            </NothingToShow>
          ) : (
            <QueryHelp
              title={data.series.length > 0 ? 'Nothing to map' : 'No data'}
              needs={NEEDS_SAMPLES}
              bad={input.bad}
            >
              {latest.warnings.join(' ')}
            </QueryHelp>
          )}
        </Empty>
      )}
      {/* It stays mounted through an empty refresh, to keep the zoom and the plan. */}
      <Workspace panel={props} {...{ options, latest, facts, rangeEndMs, isEmpty, isParsing }} />
    </div>
  );
}
