// The services that Grafana's own front end gives to its dashboard runtime and to plugins.
import { EventBusSrv, LoadingState, type PanelData, type PanelPlugin, type ScopedVars } from '@grafana/data';
import {
  setAppEvents,
  setPluginImportUtils,
  setRunRequest,
  setTemplateSrv,
  toDataQueryError,
  type TemplateSrv,
} from '@grafana/runtime';
import { sceneGraph, type SceneObject } from '@grafana/scenes';
import { catchError, defer, map, of, startWith } from 'rxjs';
import { loadPlugin } from './load-plugin';

/** `standIns` take the place of the panels that are not Remora's. */
export function startRuntime(standIns: PanelPlugin[] = []): void {
  setAppEvents(new EventBusSrv());

  const plugins = new Map(standIns.map((plugin) => [plugin.meta.id, plugin]));
  setPluginImportUtils({
    getPanelPluginFromCache: (id) => plugins.get(id),
    async importPanelPlugin(id) {
      const plugin = plugins.get(id) ?? (await loadPlugin(id));
      plugins.set(id, plugin);
      return plugin;
    },
  });

  const replace = (text: string, scopedVars?: ScopedVars, format?: string): string =>
    sceneGraph.interpolate(scopedVars?.__sceneObject?.value.valueOf() as SceneObject, text, scopedVars, format);
  setTemplateSrv({ replace } as TemplateSrv);

  setRunRequest((dataSource, request) => {
    const loading: PanelData = { state: LoadingState.Loading, series: [], timeRange: request.range, request };
    return defer(() => dataSource.query(request)).pipe(
      map(({ data }) => ({ ...loading, state: LoadingState.Done, series: data })),
      catchError((error) => of({ ...loading, state: LoadingState.Error, errors: [toDataQueryError(error)] })),
      startWith(loading),
    );
  });
}
