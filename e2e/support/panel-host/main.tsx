// A page for tests and benchmarks: one built panel on Grafana's runtime, without a frame, driven by `window.panelHost`.
import '@remora/viewer/page/host/boot-data';
import {
  DataHoverClearEvent,
  DataHoverEvent,
  dateTime,
  LoadingState,
  type DataFrame,
  type PanelData,
} from '@grafana/data';
import {
  behaviors,
  SceneCanvasText,
  SceneDataNode,
  SceneVariableSet,
  TextBoxVariable,
  VizPanel,
} from '@grafana/scenes';
import { ErrorBoundaryAlert, PanelContextProvider, useTheme2 } from '@grafana/ui';
import { version } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { GrafanaTheme } from '@remora/viewer/page/host/GrafanaTheme';
import { OptionsEditor } from '@remora/viewer/page/host/OptionsEditor';
import { startRuntime } from '@remora/viewer/page/host/runtime';
import type { PanelScene } from './scene';

startRuntime();
const root = createRoot(document.getElementById('root') as HTMLElement);
const $data = new SceneDataNode();
const $variables = new SceneVariableSet({ variables: [] });
const $behaviors = [new behaviors.CursorSync({ sync: 1 })];
/** Any scene object will do as the panel's parent. */
const dashboard = new SceneCanvasText({ text: '', $data, $variables, $behaviors });
let scene: PanelScene;
let panel: VizPanel;
let isHovering = false;

function rangeOf(frames: DataFrame[]) {
  const times = frames.flatMap(({ fields }) => fields.find(({ type }) => type === 'time')?.values ?? []);
  const to = times.length > 0 ? times.reduce((a, b) => Math.max(a, b)) : Date.now();
  return { from: times.reduce((a, b) => Math.min(a, b), to) - 3_600_000, to };
}

function panelData({ frames, range, state = 'Done', errors }: PanelScene): PanelData {
  const series = frames.map((frame) => ({
    length: frame.fields[0]?.values?.length ?? 0,
    ...frame,
    fields: frame.fields.map((field) => ({ config: {}, ...field })),
  })) as DataFrame[];
  const { from, to } = range ?? rangeOf(series);
  const raw = { from: dateTime(from), to: dateTime(to) };
  return { state: LoadingState[state], series, errors, timeRange: { ...raw, raw } };
}

/** As Grafana opens a saved panel: migrated, then filled with the plugin's defaults. */
async function openPanel({ panel: pluginId, options = {}, fieldConfig }: PanelScene) {
  const saved = structuredClone({ options, fieldConfig: { defaults: {}, overrides: [], ...fieldConfig } });
  const opened = new VizPanel({ pluginId, ...saved });
  dashboard.setState({ panel: opened } as object);
  await new Promise<void>((loaded, failed) => {
    opened.subscribeToState((state) => {
      window.panelHost.options = state.options;
      if (state._pluginLoadError) failed(new Error(state._pluginLoadError));
      else if (state.pluginVersion) loaded();
      if (opened === panel) render();
    });
    opened.activate();
  });
  return opened;
}

function Body() {
  const { width = 900, height = 600 } = scene;
  const { panel: Panel = null, noPadding } = panel.getPlugin() ?? {};
  const style = { width, height, padding: noPadding ? 0 : 8, background: useTheme2().colors.background.primary };
  const data = panel.applyFieldConfig($data.state.data);
  const context = panel.getPanelContext();
  const { options, fieldConfig, _renderCounter = 0 } = panel.state;
  return (
    <div id="panel" style={{ ...style, boxSizing: 'content-box', flex: 'none' }}>
      <ErrorBoundaryAlert dependencies={[data, options]}>
        <PanelContextProvider value={context}>
          {Panel && (
            <Panel
              {...{ data, options, fieldConfig, width, height }}
              id={1}
              title="Panel"
              timeZone="utc"
              timeRange={data.timeRange}
              transparent={false}
              renderCounter={_renderCounter}
              eventBus={context.eventBus}
              replaceVariables={panel.interpolate}
              onOptionsChange={panel.onOptionsChange}
              onFieldConfigChange={panel.onFieldConfigChange}
              onChangeTimeRange={(range) => window.panelHost.zooms.push(range)}
            />
          )}
        </PanelContextProvider>
      </ErrorBoundaryAlert>
    </div>
  );
}

function render() {
  root.render(
    <GrafanaTheme mode={scene.theme ?? 'dark'}>
      <div style={{ display: 'flex', alignItems: 'start' }}>
        <Body />
        {scene.editor && <OptionsEditor panel={panel} />}
      </div>
    </GrafanaTheme>,
  );
}

dashboard.subscribeToEvent(DataHoverEvent, (it) => isHovering || window.panelHost.hovers.push(it.payload.point.time));
dashboard.subscribeToEvent(DataHoverClearEvent, () => isHovering || window.panelHost.hovers.push(null));

window.panelHost = {
  hovers: [],
  zooms: [],
  options: {},
  reactVersion: version,
  async update(change) {
    const next = { ...scene, ...change };
    if (change.panel || change.options || change.fieldConfig) panel = await openPanel(next);
    scene = next;
    if (change.frames || change.range || change.state) $data.setState({ data: panelData(scene) });
    if (change.theme || change.variables) panel.clearFieldConfigCache();
    if (change.variables) {
      const variables = Object.entries(change.variables).map(([name, value]) => new TextBoxVariable({ name, value }));
      $variables.setState({ variables });
      panel.forceRender();
    }
    flushSync(render);
  },
  hover(time) {
    isHovering = true;
    dashboard.publishEvent(time === null ? new DataHoverClearEvent() : new DataHoverEvent({ point: { time } }));
    isHovering = false;
  },
};
