import { css } from '@emotion/css';
import type { AnnotationQuery, GrafanaTheme2 } from '@grafana/data';
import { locationService } from '@grafana/runtime';
import {
  behaviors,
  dataLayers,
  SceneDataLayerSet,
  SceneObjectBase,
  SceneTimePicker,
  SceneTimeRange,
  VariableValueSelectors,
  type SceneComponentProps,
  type SceneObject,
  type SceneObjectState,
  type VizPanel,
} from '@grafana/scenes';
import { DashboardCursorSync, type Dashboard } from '@grafana/schema';
import { Alert, Button, useStyles2 } from '@grafana/ui';
import { useEffect, type ReactElement } from 'react';
import type { HistorySource } from '../../protocol/protocol';
import { OptionsEditor } from '../host/OptionsEditor';
import { Grid } from './grid';
import { keepActive } from './Tile';
import { RefreshPicker } from './time';
import { variablesOf } from './variables';

interface State extends SceneObjectState {
  variablePickers?: SceneObject;
  timePickers: SceneObject[];
  layout: SceneObject;
  /** A repeated panel's copy that is shown alone, and so has no parent in the layout. */
  copy?: VizPanel;
  /** Set while one panel is shown alone. */
  open?: { panel?: VizPanel; isEditing: boolean };
}

const draw = (model: SceneObject): ReactElement => <model.Component key={model.state.key} model={model} />;

/** A provisioned dashboard on Grafana's own runtime. */
export class DashboardScene extends SceneObjectBase<State> {
  private readonly grid: Grid;

  constructor(dashboard: Dashboard, source: HistorySource, refresh: string) {
    const grid = new Grid(dashboard, source);
    const $timeRange = new SceneTimeRange({ ...dashboard.time, timeZone: dashboard.timezone });
    const queries = new behaviors.SceneQueryController();
    const annotations = source.problems ? ((dashboard.annotations?.list ?? []) as AnnotationQuery[]) : [];
    const layers = annotations.map((query) => new dataLayers.AnnotationsDataLayer({ name: query.name, query }));
    super({
      $timeRange,
      $variables: variablesOf(dashboard.templating?.list ?? []),
      $data: new SceneDataLayerSet({ layers }),
      $behaviors: [queries, new behaviors.CursorSync({ sync: dashboard.graphTooltip ?? DashboardCursorSync.Off })],
      variablePickers: source.isFile ? undefined : new VariableValueSelectors({}),
      timePickers: source.isFile ? [] : [new SceneTimePicker({ isOnCanvas: true }), new RefreshPicker(refresh)],
      layout: grid.layout,
    });
    this.grid = grid;
    // A refresh drops the queries under way, so a source that is slower than the interval would never be heard.
    const refreshNow = $timeRange.onRefresh;
    $timeRange.onRefresh = () => void (queries.state.isRunning || refreshNow());
  }

  /** Shows one panel alone, or with null the whole dashboard. */
  open(key: string | null, isEditing: boolean): void {
    const panel = key === null ? undefined : this.grid.find(key);
    this.setState({ copy: panel?.parent ? undefined : panel, open: key === null ? undefined : { panel, isEditing } });
  }

  static Component = ({ model }: SceneComponentProps<DashboardScene>): ReactElement => {
    const styles = useStyles2(getStyles);
    const { variablePickers, timePickers, layout, open } = model.useState();
    const close = (): void => locationService.partial({ viewPanel: null, editPanel: null });
    return (
      <main className={styles.page}>
        <div className={styles.bar}>
          {open && (
            <Button icon="arrow-left" variant="secondary" onClick={close}>
              Back to dashboard
            </Button>
          )}
          {variablePickers && draw(variablePickers)}
          <div className={styles.time}>{timePickers.map(draw)}</div>
        </div>
        {open ? <OnePanel {...open} /> : draw(layout)}
      </main>
    );
  };
}

function OnePanel({ panel, isEditing }: NonNullable<State['open']>): ReactElement {
  const styles = useStyles2(getStyles);
  useEffect(() => panel && keepActive(panel), [panel]);
  if (!panel) return <Alert severity="warning" title="This dashboard has no such panel." />;
  return (
    <div className={styles.one}>
      <div className={styles.panel}>{draw(panel)}</div>
      {isEditing && (
        <aside className={styles.options}>
          <OptionsEditor panel={panel} />
        </aside>
      )}
    </div>
  );
}

type Style = 'page' | 'bar' | 'time' | 'one' | 'panel' | 'options';

const getStyles = (theme: GrafanaTheme2): Record<Style, string> => ({
  page: css({ display: 'flex', flexDirection: 'column', gap: theme.spacing(1), padding: theme.spacing(1, 2, 2) }),
  bar: css({ display: 'flex', flexWrap: 'wrap', gap: theme.spacing(1), position: 'relative', zIndex: 2 }),
  time: css({ display: 'flex', flexWrap: 'wrap', gap: theme.spacing(1), marginLeft: 'auto' }),
  one: css({ display: 'flex', gap: theme.spacing(1), height: 790 }),
  panel: css({ flex: 1, minWidth: 0 }),
  options: css({
    overflowY: 'auto',
    background: theme.colors.background.primary,
    border: `1px solid ${theme.colors.border.weak}`,
    borderRadius: theme.shape.radius.default,
  }),
});
