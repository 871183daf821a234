import 'systemjs/dist/system.js';
import 'systemjs/dist/extras/amd.js';
import * as emotionCss from '@emotion/css';
import * as emotionReact from '@emotion/react';
import * as grafanaData from '@grafana/data';
import * as grafanaRuntime from '@grafana/runtime';
import * as grafanaUi from '@grafana/ui';
import * as react from 'react';
import * as reactDom from 'react-dom';
import * as jsxRuntime from 'react/jsx-runtime';
import * as rxjs from 'rxjs';
import { APP_ID, type SHARED_MODULES } from '@remora/plugin/app/contract';
import { registerEditors } from './editors';
import { registerFieldOptions } from './field-options';

declare const System: {
  set(id: string, module: object): void;
  addImportMap(map: { imports: Record<string, string> }): void;
  import(url: string): Promise<{ plugin: grafanaData.PanelPlugin }>;
};

const shared: Record<(typeof SHARED_MODULES)[number], object> = {
  '@emotion/css': emotionCss,
  '@emotion/react': emotionReact,
  '@grafana/data': grafanaData,
  '@grafana/runtime': grafanaRuntime,
  '@grafana/ui': grafanaUi,
  react,
  'react-dom': reactDom,
  'react/jsx-runtime': jsxRuntime,
  rxjs,
};

for (const [name, module] of Object.entries(shared)) {
  System.addImportMap({ imports: { [name]: `package:${name}` } });
  System.set(`package:${name}`, module);
}
registerEditors();
registerFieldOptions();

/** Loads a built panel as Grafana does: its AMD `module.js`, through SystemJS. */
export async function loadPlugin(id: string): Promise<grafanaData.PanelPlugin> {
  const baseUrl = `/public/plugins/${APP_ID}/${id.replace(/^remora-/, '')}`;
  const manifest = fetch(`${baseUrl}/plugin.json`);
  const { plugin } = await System.import(`${baseUrl}/module.js`);
  plugin.meta = { ...(await (await manifest).json()), baseUrl };
  return plugin;
}
