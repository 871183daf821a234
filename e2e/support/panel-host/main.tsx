// A page for tests and benchmarks: one built panel on the viewer's host code, driven through `window.panelHost`.
import '@remora/viewer/page/host/boot-data';
import {
  DataHoverClearEvent,
  DataHoverEvent,
  dateTime,
  EventBusSrv,
  LoadingState,
  type DataFrame,
  type PanelData,
  type PanelPlugin,
} from '@grafana/data';
import { useTheme2 } from '@grafana/ui';
import { version, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { GrafanaTheme } from '@remora/viewer/page/host/GrafanaTheme';
import { interpolator } from '@remora/viewer/page/host/interpolate';
import { loadPlugin } from '@remora/viewer/page/host/load-plugin';
import { OptionsEditor } from '@remora/viewer/page/host/OptionsEditor';
import { openSettings, type PanelSettings } from '@remora/viewer/page/host/panel-settings';
import { PanelBody } from '@remora/viewer/page/host/PanelBody';
import type { PanelScene } from './scene';

const root = createRoot(document.getElementById('root') as HTMLElement);
const eventBus = new EventBusSrv();
let scene: PanelScene;
let plugin: PanelPlugin;
let settings: PanelSettings;
let data: PanelData;
let replaceVariables = interpolator({});
let isHovering = false;

function rangeOf(frames: DataFrame[]) {
  const times = frames.flatMap(({ fields }) => fields.find(({ type }) => type === 'time')?.values ?? []);
  const to = times.length > 0 ? times.reduce((a, b) => Math.max(a, b)) : Date.now();
  return { from: times.reduce((a, b) => Math.min(a, b), to) - 3_600_000, to };
}

function panelData({ frames, range, state = 'Done' }: PanelScene): PanelData {
  const series = frames.map((frame) => ({
    length: frame.fields[0]?.values?.length ?? 0,
    ...frame,
    fields: frame.fields.map((field) => ({ config: {}, ...field })),
  })) as DataFrame[];
  const { from, to } = range ?? rangeOf(series);
  const raw = { from: dateTime(from), to: dateTime(to) };
  return { state: LoadingState[state], series, timeRange: { ...raw, raw } };
}

function Card({ children, noPadding }: { children: ReactNode; noPadding?: boolean }) {
  const { width = 900, height = 600 } = scene;
  const style = { width, height, padding: noPadding ? 0 : 8, background: useTheme2().colors.background.primary };
  return (
    <div id="panel" style={{ ...style, boxSizing: 'content-box', flex: 'none' }}>
      {children}
    </div>
  );
}

function changeSettings(changed: PanelSettings) {
  settings = changed;
  render();
}

function render() {
  window.panelHost.options = settings.options;
  const shared = { plugin, settings, data, replaceVariables, onSettingsChange: changeSettings };
  root.render(
    <GrafanaTheme mode={scene.theme ?? 'dark'}>
      <div style={{ display: 'flex', alignItems: 'start' }}>
        <Card noPadding={plugin.noPadding}>
          <PanelBody
            {...shared}
            id={1}
            title="Panel"
            timeZone="utc"
            width={scene.width ?? 900}
            height={scene.height ?? 600}
            eventBus={eventBus}
            onChangeTimeRange={(range) => window.panelHost.zooms.push(range)}
          />
        </Card>
        {scene.editor && <OptionsEditor {...shared} />}
      </div>
    </GrafanaTheme>,
  );
}

eventBus.subscribe(DataHoverEvent, ({ payload }) => isHovering || window.panelHost.hovers.push(payload.point.time));
eventBus.subscribe(DataHoverClearEvent, () => isHovering || window.panelHost.hovers.push(null));

window.panelHost = {
  hovers: [],
  zooms: [],
  options: {},
  reactVersion: version,
  async update(change) {
    scene = { ...scene, ...change };
    if (change.panel) plugin = await loadPlugin(change.panel);
    if (change.panel || change.options || change.fieldConfig) settings = await openSettings(plugin, scene);
    if (change.frames || change.range || change.state) data = panelData(scene);
    if (change.variables) replaceVariables = interpolator(change.variables);
    flushSync(render);
  },
  hover(time) {
    isHovering = true;
    eventBus.publish(time === null ? new DataHoverClearEvent() : new DataHoverEvent({ point: { time } }));
    isHovering = false;
  },
};
