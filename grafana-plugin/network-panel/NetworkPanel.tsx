import type { PanelProps } from '@grafana/data';
import { Alert } from '@grafana/ui';
import { useMemo, type ReactElement } from 'react';
import { ITEMS } from '@remora/core/report/items';
import { BadValuesNotice } from '../components/BadValuesNotice';
import { NothingToShow } from '../components/NothingToShow';
import { NEEDS_REPORTS, QueryHelp } from '../components/QueryHelp';
import { useFocus } from '../data/use-focus';
import { usePanelData } from '../data/use-panel-data';
import { Channels } from './Channels';
import { Gateways } from './Gateways';
import { networkAt } from './network';
import { OPTIONS_VERSION, type NetworkOptions } from './options';
import { Service } from './Service';
import { Banner, Totals } from './Totals';
import { TroubleList } from './TroubleList';

const NEEDS = [`${NEEDS_REPORTS}, and another for “${ITEMS.status.name}”`];
const FRAME = { display: 'flex', flexDirection: 'column', gap: 6, overflow: 'hidden auto' } as const;

export function NetworkPanel(props: PanelProps<NetworkOptions>): ReactElement {
  const { data, options, width, height, replaceVariables } = props;
  if (options.version > OPTIONS_VERSION) {
    return <Alert severity="warning" title="This panel was saved by a newer Remora. Upgrade the plugin to see it." />;
  }
  if (options.view !== 'service') return <LiveNetwork {...props} />;
  return (
    <div style={{ ...FRAME, width, height }}>
      <Service
        frames={data.series}
        targetPercent={parseFloat(replaceVariables(options.target ?? '').replace(',', '.'))}
      />
    </div>
  );
}

function LiveNetwork(props: PanelProps<NetworkOptions>): ReactElement {
  const { options, width, height, timeZone, replaceVariables } = props;
  const { input, timeRange, isLoading, isParsing } = usePanelData(props.data);
  const nowMs = timeRange.to.valueOf();
  const network = useMemo(() => networkAt(input, nowMs), [input, nowMs]);
  const clock = useMemo(() => ({ nowMs, timeZone }), [nowMs, timeZone]);
  const focusState = useFocus(options, replaceVariables, network.watch);

  if (network.nodes.length === 0 && network.watch.statuses.size === 0) {
    return isLoading ? <NothingToShow isBusy>Loading…</NothingToShow> : <QueryHelp needs={NEEDS} bad={input.bad} />;
  }
  const { view } = options;
  const shared = { network, clock, focusState };
  return (
    <div style={{ ...FRAME, width, height }} aria-busy={isParsing} data-testid="remora-network">
      {(view === 'incidents' || view === 'totals') && (
        <>
          <Banner {...shared} />
          <Totals {...shared} />
        </>
      )}
      {view === 'incidents' && <TroubleList {...shared} />}
      {view === 'gateways' && <Gateways {...shared} />}
      {view === 'channels' && (
        <Channels {...shared} variable={options.channel} chosen={replaceVariables(options.channel ?? '')} />
      )}
      <BadValuesNotice bad={input.bad} />
    </div>
  );
}
