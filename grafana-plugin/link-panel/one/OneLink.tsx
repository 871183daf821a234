import { css } from '@emotion/css';
import type { GrafanaTheme2, PanelProps } from '@grafana/data';
import { Icon, IconButton, Text, useStyles2, useTheme2 } from '@grafana/ui';
import type { ReactElement, ReactNode } from 'react';
import { isPolled } from '@remora/core/alarms/node-state';
import { sinceText } from '../../components/format';
import { StateBadge } from '../../components/StateBadge';
import { useSize } from '../../components/use-size';
import type { Link } from '../link';
import { Bursts } from './Bursts';
import { Figures, PowerTable } from './Figures';
import { ChannelLevels, GatewayTable } from './Gateways';
import { gatewayColours } from './paths';
import { PathsTimeline } from './PathsTimeline';
import { remarksOn } from './remarks';
import { Section } from './Section';
import { StateDiagram } from './StateDiagram';
import { Timeline } from './Timeline';

interface Props extends PanelProps {
  link: Link;
  notices: ReactNode;
  onBack?(): void;
}

/** From this width the model stands beside the chart; below it, underneath. */
const WIDE_PX = 760;
/** Below this height sentences give way to figures, and show on hover. */
const SHORT_PX = 300;

export function OneLink({ link, notices, onBack, width, height, ...host }: Props): ReactElement {
  const isShort = height < SHORT_PX;
  const styles = useStyles2(getStyles, width >= WIDE_PX, isShort, isPolled(link.report));
  const chart = useSize();
  const { node, report, reports, stats, cause, text, sinceMs } = link;
  const since = sinceMs === undefined ? '' : ` ${sinceText(sinceMs, { ...host, nowMs: host.timeRange.to.valueOf() })}`;
  // A roll-up's state is up to an hour old, and would contradict the panels that show the present.
  const hasState = !report.rollup;
  const fault = hasState && cause && { name: cause + since, text: text ?? `${cause}.` };
  const colours = gatewayColours([...reports, report], useTheme2());
  const reason = link.hasOldFigures && report.lastHeard ? `Until it was last heard: ${link.reason}` : link.reason;
  const size = { width: chart.width, height: chart.height };
  const timeline = isPolled(report) ? (
    <Timeline {...host} {...size} reports={reports} />
  ) : (
    <PathsTimeline {...host} {...size} reports={reports} colours={colours} />
  );
  const diagnosis = (words: string): ReactElement => (
    <div className={styles.fault} title={text} data-testid="link-diagnosis">
      <Icon name="exclamation-triangle" /> {words}
    </div>
  );
  return (
    <div className={styles.frame} style={{ width, height }} data-testid="link-detail">
      <div className={styles.heading} title={isShort ? reason : undefined}>
        {onBack && <IconButton name="arrow-left" tooltip="Back to all links" onClick={onBack} />}
        <Text variant="h5">{report.station === null || !isPolled(report) ? node : `${node} ↔ ${report.station}`}</Text>
        {hasState && <StateBadge state={link.state} />}
        {!isShort && <span className={styles.reason}>{reason}</span>}
        {isShort && fault && diagnosis(fault.name)}
        {notices}
      </div>
      {!isShort && fault && diagnosis(since ? `${fault.text} It has been so${since}.` : fault.text)}
      <div className={styles.body}>
        <div className={styles.main}>
          <Figures stats={stats} />
          <div className={styles.chart} ref={chart.ref}>
            {chart.width > 0 && timeline}
          </div>
          <Text variant="bodySmall" color="secondary">
            {remarksOn(link, host.timeZone).join(' · ')}
          </Text>
        </div>
        <div className={styles.side}>
          {isPolled(report) ? <PowerTable stats={stats} /> : <GatewayTable report={report} colours={colours} />}
          {report.channelDbm && <ChannelLevels channelDbm={report.channelDbm} />}
          <Section title="Two-state model">
            <StateDiagram stats={stats} />
          </Section>
          <Bursts total={link.total} />
        </div>
      </div>
    </div>
  );
}

type Part = 'frame' | 'heading' | 'reason' | 'fault' | 'body' | 'main' | 'chart' | 'side';

function getStyles(
  theme: GrafanaTheme2,
  isWide: boolean,
  isShort: boolean,
  hasOneChart: boolean,
): Record<Part, string> {
  const column = { display: 'flex', flexDirection: 'column', gap: theme.spacing(1) } as const;
  return {
    frame: css({ ...column, overflow: 'hidden auto', overflowWrap: 'anywhere' }),
    heading: css({ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: theme.spacing(0.5, 1.5) }),
    reason: css({ color: theme.colors.text.secondary, ...(isWide ? { flex: 1 } : { order: 1, width: '100%' }) }),
    fault: css({
      padding: theme.spacing(isShort ? 0 : 0.5, 1),
      borderRadius: theme.shape.radius.default,
      background: theme.colors.warning.transparent,
      svg: { color: theme.colors.warning.text },
    }),
    body: css({ display: 'flex', flex: 1, flexDirection: isWide ? 'row' : 'column', gap: theme.spacing(1, 3) }),
    main: css({ ...column, flex: 1, minWidth: 0 }),
    // Taken out of the flow, so that the chart follows its box and cannot hold it open.
    chart: css({
      flex: 1,
      minHeight: isShort ? 90 : hasOneChart ? 150 : 260,
      position: 'relative',
      '> svg': { position: 'absolute' },
    }),
    side: css({
      display: 'grid',
      gridTemplateColumns: isWide
        ? hasOneChart
          ? '290px'
          : '330px'
        : 'repeat(auto-fit, minmax(min(220px, 100%), 1fr))',
      alignContent: 'space-between',
      alignItems: 'start',
      gap: theme.spacing(1, 3),
    }),
  };
}
