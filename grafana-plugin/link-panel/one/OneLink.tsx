import { css } from '@emotion/css';
import type { GrafanaTheme2, PanelProps } from '@grafana/data';
import { Icon, IconButton, Text, useStyles2 } from '@grafana/ui';
import type { ReactElement, ReactNode } from 'react';
import { useSize } from '../charts/use-size';
import type { Link } from '../link';
import { VerdictBadge } from '../VerdictBadge';
import { Bursts } from './Bursts';
import { Figures, PowerTable } from './Figures';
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
  const styles = useStyles2(getStyles, width >= WIDE_PX, isShort);
  const chart = useSize();
  const { node, latest, stats, fault } = link;
  const diagnosis = (text: string): ReactElement => (
    <div className={styles.fault} title={fault?.text} data-testid="link-diagnosis">
      <Icon name="exclamation-triangle" /> {text}
    </div>
  );
  return (
    <div className={styles.frame} style={{ width, height }} data-testid="link-detail">
      <div className={styles.heading} title={isShort ? link.reason : undefined}>
        {onBack && <IconButton name="arrow-left" tooltip="Back to all links" onClick={onBack} />}
        <Text variant="h5">{latest.station === null ? node : `${node} ↔ ${latest.station}`}</Text>
        <VerdictBadge verdict={link.verdict} />
        {!isShort && <span className={styles.reason}>{link.reason}</span>}
        {isShort && fault && diagnosis(fault.name)}
        {notices}
      </div>
      {!isShort && fault && diagnosis(fault.text)}
      <div className={styles.body}>
        <div className={styles.main}>
          <Figures stats={stats} />
          <div className={styles.chart} ref={chart.ref}>
            {chart.width > 0 && <Timeline {...host} reports={link.reports} width={chart.width} height={chart.height} />}
          </div>
          <Text variant="bodySmall" color="secondary">
            {remarksOn(link, host.timeZone).join(' · ')}
          </Text>
        </div>
        <div className={styles.side}>
          <PowerTable stats={stats} />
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

function getStyles(theme: GrafanaTheme2, isWide: boolean, isShort: boolean): Record<Part, string> {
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
    chart: css({ flex: 1, minHeight: isShort ? 90 : 150, position: 'relative', '> svg': { position: 'absolute' } }),
    side: css({
      display: 'grid',
      gridTemplateColumns: isWide ? '290px' : 'repeat(auto-fit, minmax(min(220px, 100%), 1fr))',
      alignContent: 'space-between',
      alignItems: 'start',
      gap: theme.spacing(1, 3),
    }),
  };
}
