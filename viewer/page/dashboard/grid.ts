// A dashboard's panels as scene objects. Grafana does this in its own front end, which is not published as a package.
import type { FieldConfigSource } from '@grafana/data';
import {
  GRID_CELL_HEIGHT,
  LocalValueVariable,
  SceneByVariableRepeater,
  SceneCSSGridLayout,
  SceneGridItem,
  SceneGridLayout,
  SceneGridRow,
  SceneQueryRunner,
  SceneVariableSet,
  type SceneDataQuery,
  type VizPanel,
} from '@grafana/scenes';
import type { Dashboard, Panel, RowPanel } from '@grafana/schema';
import { allPanels, isRow } from '@remora/plugin/dashboards/panels';
import { QUERY_TYPES } from '@remora/plugin/dashboards/zabbix-query';
import type { HistorySource } from '../../protocol/protocol';
import { answerOf, menuOf, Notices, Tile } from './Tile';
import { PanelTime } from './time';

const GAP_PX = 8;

/** Changed options outlast a visit to another dashboard, but not a reload. */
const edited = new WeakMap<Panel, Pick<VizPanel['state'], 'options' | 'fieldConfig'>>();

const needsTriggers = ({ targets }: Panel): boolean =>
  [QUERY_TYPES.problems, 'problems'].includes(String(targets?.[0]?.queryType));

export class Grid {
  readonly layout: SceneGridLayout;
  private readonly panels: Panel[];
  private readonly tiles = new Map<Panel, VizPanel>();

  constructor(
    dashboard: Dashboard,
    private readonly source: HistorySource,
  ) {
    this.panels = allPanels(dashboard);
    const children: (SceneGridItem | SceneGridRow)[] = [];
    // An open row holds the panels that follow it.
    let openRow: SceneGridRow | undefined;
    for (const panel of dashboard.panels ?? []) {
      if (isRow(panel)) {
        const row = this.rowOf(panel);
        children.push(row);
        openRow = panel.collapsed ? undefined : row;
      } else if (openRow) openRow.setState({ children: [...openRow.state.children, ...this.itemsOf([panel])] });
      else children.push(...this.itemsOf([panel]));
    }
    this.layout = new SceneGridLayout({ children, isDraggable: false, isResizable: false });
  }

  /** By the address's `viewPanel`: a panel's id, followed by `-VALUE` for one of a repeated panel's copies. */
  find(key: string): VizPanel | undefined {
    const [, id, value] = /^(?:panel-)?(\d+)(?:-(.+))?$/.exec(key) ?? [];
    const panel = this.panels.find((each) => each.id === Number(id));
    return panel && (panel.repeat ? this.newTile(panel, value ?? '') : this.tiles.get(panel));
  }

  private rowOf({ title, collapsed, gridPos, panels }: RowPanel): SceneGridRow {
    return new SceneGridRow({ title, isCollapsed: collapsed, y: gridPos?.y ?? 0, children: this.itemsOf(panels) });
  }

  private itemsOf(panels: Panel[]): SceneGridItem[] {
    return panels
      .filter((panel) => this.source.problems || !needsTriggers(panel))
      .map((panel) => {
        const { x = 0, y = 0, w = 24, h = 8 } = panel.gridPos ?? {};
        const item = new SceneGridItem({ x, y, width: w, height: h, body: undefined });
        item.setState({ body: panel.repeat ? this.repeaterOf(panel, panel.repeat, item) : this.tileOf(panel) });
        return item;
      });
  }

  private repeaterOf(panel: Panel, variableName: string, item: SceneGridItem): SceneByVariableRepeater {
    const { height = 0 } = item.state;
    const body = new SceneCSSGridLayout({
      children: [],
      autoRows: `${height * (GRID_CELL_HEIGHT + GAP_PX) - GAP_PX}px`,
    });
    const arrange = (count: number): void => {
      const columns = Math.max(1, Math.min(count, window.innerWidth < 768 ? 1 : (panel.maxPerRow ?? 4)));
      body.setState({ templateColumns: `repeat(${columns}, minmax(0, 1fr))` });
      item.setState({ height: height * Math.ceil(count / columns) });
      this.layout.forceRender();
    };
    body.subscribeToState(({ children }, before) => children !== before.children && arrange(children.length));
    const getLayoutChild = ({ value }: { value: unknown }): VizPanel => this.newTile(panel, String(value));
    return new SceneByVariableRepeater({ variableName, body, getLayoutChild });
  }

  private tileOf(panel: Panel): VizPanel {
    const tile = this.tiles.get(panel) ?? this.newTile(panel);
    this.tiles.set(panel, tile);
    return tile;
  }

  private newTile(panel: Panel, value?: string): VizPanel {
    const { id, datasource, targets = [], timeFrom, repeat = '' } = panel;
    const key = value === undefined ? `${id}` : `${id}-${value}`;
    const asker = this.panels.find((other) => other.id === targets[0]?.panelId);
    const repeated = value === undefined ? [] : [new LocalValueVariable({ name: repeat, value, text: value })];
    const saved = { options: panel.options ?? {}, fieldConfig: { defaults: {}, overrides: [], ...panel.fieldConfig } };
    const tile = new Tile({
      key: `panel-${key}`,
      pluginId: panel.type,
      title: panel.title ?? '',
      description: panel.description,
      displayMode: panel.transparent ? 'transparent' : 'default',
      hoverHeader: !panel.title,
      ...structuredClone(edited.get(panel) ?? (saved as { options: object; fieldConfig: FieldConfigSource })),
      menu: menuOf(key),
      titleItems: [new Notices({})],
      $variables: repeat ? new SceneVariableSet({ variables: repeated }) : undefined,
      $timeRange: timeFrom && !this.source.isFile ? new PanelTime(timeFrom, panel.hideTimeOverride) : undefined,
      $data: asker
        ? answerOf(this.tileOf(asker))
        : new SceneQueryRunner({ datasource: datasource ?? undefined, queries: targets as SceneDataQuery[] }),
    });
    tile.subscribeToState(({ options, fieldConfig }) => edited.set(panel, { options, fieldConfig }));
    return tile;
  }
}
