import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { Button, Dropdown, Icon, Menu, useStyles2 } from '@grafana/ui';
import type { ReactElement, ReactNode } from 'react';
import { countOf, formatArea } from '@remora/core/render/format';
import { BadValuesNotice } from '../../components/BadValuesNotice';
import { FocusChip } from '../../components/FocusChip';
import { Notice } from '../../components/Notice';
import { SimulatedNotice } from '../../components/SimulatedNotice';
import type { FocusState } from '../../data/use-focus';
import type { LayerChoice } from '../hooks/use-subject';
import { channelLayer } from '../layers/channel-layer';
import type { Facts } from '../layers/layer';
import { metricLayer } from '../layers/metric-layer';
import { LAYERS } from '../layers/registry';
import type { Drawing, Subject } from '../model/drawing';
import { summaryOf } from '../model/summary';
import type { MapOptions } from '../options/options';
import { ellipsis, type Layout } from './layout';

interface Props {
  options: MapOptions;
  layout: Layout;
  facts: Facts;
  subject: Subject;
  drawing: Drawing | null;
  focusState: FocusState;
  baseMapProblem: string | null;
  isPlanning: boolean;
  setChoice(choice: LayerChoice): void;
  togglePlanning(): void;
  /** More tools. */
  children: ReactNode;
}

export function Header(props: Props): ReactElement {
  const { options, layout, facts, subject, drawing, baseMapProblem, isPlanning } = props;
  const styles = useStyles2(getStyles);
  const { input } = subject.scene.site;
  const warnings = [...subject.scene.warnings, ...subject.area.warnings, ...(drawing?.result?.warnings ?? [])];
  const isSwapped = warnings.some((warning) => warning.includes('swapped'));
  const summary = options.showSummary && drawing && <SummaryLine drawing={drawing} hasRange={!layout.isTiny} />;
  const hasTools = options.showLayerPicker && options.showSurface;
  return (
    <div className={styles.header}>
      <div className={styles.row}>
        {hasTools && <LayerMenu facts={facts} subject={subject} onChoose={props.setChoice} />}
        {!layout.isNarrow && summary}
        <div className={styles.end}>
          <FocusChip {...props.focusState} />
          <BadValuesNotice bad={input.bad} />
          {warnings.length > 0 && (
            <Notice
              label={isSwapped ? 'Coordinates swapped?' : countOf(warnings.length, 'warning')}
              details={warnings}
              testId="remora-map-warnings"
            />
          )}
          {baseMapProblem && (
            <Notice severity="info" label="No base map" details={[baseMapProblem]} testId="remora-base-map-problem" />
          )}
          {input.simulated && <SimulatedNotice />}
          {hasTools && facts.hasPower && (isPlanning || !layout.isTiny) && (
            <Button
              size="sm"
              variant={isPlanning ? 'primary' : 'secondary'}
              icon="sliders-v-alt"
              aria-pressed={isPlanning}
              onClick={props.togglePlanning}
            >
              Plan
            </Button>
          )}
          {hasTools && !layout.isTiny && props.children}
        </div>
      </div>
      {layout.isNarrow && summary}
    </div>
  );
}

function LayerMenu({
  facts,
  subject,
  onChoose,
}: Pick<Props, 'facts' | 'subject'> & { onChoose(choice: LayerChoice): void }): ReactElement {
  const styles = useStyles2(getStyles);
  const { title } = subject.source;
  const menu = (): ReactElement => (
    <Menu style={{ maxHeight: '80vh', overflowY: 'auto' }}>
      {LAYERS.filter((layer) => layer !== metricLayer && layer !== channelLayer && layer.isOffered(facts)).map(
        ({ id, name, description }) => (
          <Menu.Item
            key={id}
            label={name}
            description={description}
            active={id === subject.layer.id}
            onClick={() => onChoose({ layer: id })}
          />
        ),
      )}
      {facts.channels.length > 0 && <Menu.Divider />}
      {facts.channels.map((channel) => (
        <Menu.Item
          key={channel}
          label={`Signal at ${channel} MHz`}
          active={title === `Signal at ${channel} MHz`}
          onClick={() => onChoose({ layer: channelLayer.id, channel })}
        />
      ))}
      {facts.metrics.length > 0 && <Menu.Divider />}
      {facts.metrics.map((metric) => (
        <Menu.Item
          key={metric}
          label={metric}
          active={subject.layer === metricLayer && metric === title}
          onClick={() => onChoose({ layer: metricLayer.id, metric })}
        />
      ))}
    </Menu>
  );
  return (
    <Dropdown overlay={menu} placement="bottom-start">
      <Button
        size="sm"
        variant="secondary"
        icon="layer-group"
        aria-label={`Layer: ${title}`}
        data-testid="remora-map-layer"
      >
        <span className={styles.layerName}>{title}</span>
        <Icon name="angle-down" />
      </Button>
    </Dropdown>
  );
}

function SummaryLine({ drawing, hasRange }: { drawing: Drawing; hasRange: boolean }): ReactElement | null {
  const styles = useStyles2(getStyles);
  const [summary, covered] = [summaryOf(drawing), drawing.result?.covered];
  if (!summary || !covered) return null;
  const { share, claim, range } = summary;
  const hint = `${share} ${claim}: ${formatArea(covered.areaM2)} of ${formatArea(covered.totalM2)}. ${summary.hint}`;
  return (
    <div className={styles.summary} title={hint} data-testid="remora-map-summary">
      <strong>{share}</strong> {claim} {hasRange && <span>{range}</span>}
    </div>
  );
}

const getStyles = (theme: GrafanaTheme2): Record<'header' | 'row' | 'end' | 'layerName' | 'summary', string> => ({
  header: css({ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: 2, padding: theme.spacing(0.5, 1) }),
  row: css({ display: 'flex', alignItems: 'center', gap: theme.spacing(1.5) }),
  end: css({
    display: 'flex',
    alignItems: 'center',
    gap: theme.spacing(1),
    marginLeft: 'auto',
    flexWrap: 'wrap',
    justifyContent: 'end',
  }),
  layerName: css(ellipsis, { maxWidth: 180 }),
  summary: css({
    ...theme.typography.bodySmall,
    flex: '1 1 0',
    minWidth: 0,
    strong: {
      fontSize: theme.typography.h5.fontSize,
      fontWeight: theme.typography.fontWeightMedium,
      color: theme.colors.text.maxContrast,
    },
    span: { color: theme.colors.text.secondary, whiteSpace: 'nowrap' },
  }),
});
