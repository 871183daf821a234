import type { PanelProps } from '@grafana/data';
import { Alert } from '@grafana/ui';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { BadValuesNotice } from '../components/BadValuesNotice';
import { Empty } from '../components/Empty';
import { NEEDS_REPORTS, QueryHelp } from '../components/QueryHelp';
import { SimulatedNotice } from '../components/SimulatedNotice';
import { watchAt } from '../data/states';
import { usePanelData } from '../data/use-panel-data';
import { useSteps } from '../data/use-steps';
import { linksInSteps, type Link } from './link';
import { ManyLinks } from './many/ManyLinks';
import { OneLink } from './one/OneLink';
import { DEFAULT_OPTIONS, OPTIONS_VERSION, type LinkOptions } from './options';

const LINKS_AT_ONCE = 300;
const NO_LINKS: Link[] = [];

export function LinkPanel(props: PanelProps<LinkOptions>): ReactElement | null {
  const { data, options, timeZone } = props;
  const {
    view,
    statistics,
    minPackets = DEFAULT_OPTIONS.minPackets,
    flatVolts = DEFAULT_OPTIONS.flatVolts,
    targetPsr: percent = DEFAULT_OPTIONS.targetPsr,
  } = options;
  const { input, timeRange, ...reading } = usePanelData(data);
  const [fromMs, toMs, targetPsr] = [timeRange.from.valueOf(), timeRange.to.valueOf(), percent / 100];
  const watch = useMemo(() => watchAt(input, toMs), [input, toMs]);
  const summarise = useCallback(
    () => linksInSteps(input, watch, { fromMs, statistics, targetPsr, minPackets, flatVolts }),
    [input, watch, fromMs, statistics, targetPsr, minPackets, flatVolts],
  );
  const { value: links = NO_LINKS, isBusy } = useSteps(summarise, input.reports.size <= LINKS_AT_ONCE);
  const [isLoading, isParsing] = [reading.isLoading || isBusy, reading.isParsing || isBusy];
  const [opened, open] = useState<string>();

  if (options.version > OPTIONS_VERSION) {
    return <Alert severity="warning" title="This panel was saved by a newer Remora. Upgrade the plugin to see it." />;
  }
  const help = (title: string): ReactElement => (
    <Empty {...{ isLoading, watch, timeZone }}>
      <QueryHelp title={title} needs={[NEEDS_REPORTS]} bad={input.bad} />
    </Empty>
  );
  if (links.length === 0) {
    const isRightKind = input.reports.size > 0 || input.statuses.size > 0 || data.series.length === 0;
    return help(isRightKind ? 'No reports in this time range' : 'No link reports in the data');
  }

  const notices = (
    <>
      <BadValuesNotice bad={input.bad} />
      {input.simulated && <SimulatedNotice />}
    </>
  );
  if (view === 'link' || (view === 'auto' && links.length === 1)) {
    const named = view === 'link' ? props.replaceVariables(options.node ?? '').trim() : '';
    const link = named ? links.find(({ node, host }) => node === named || host === named) : links[0];
    return link ? <OneLink {...props} link={link} notices={notices} /> : help(`No reports from “${named}”`);
  }
  const link = links.find(({ node }) => node === opened);
  if (link) return <OneLink {...props} link={link} notices={notices} onBack={() => open(undefined)} />;
  return <ManyLinks {...props} {...{ links, watch, targetPsr, minPackets, notices, isParsing }} onOpen={open} />;
}
