import type { PanelPlugin } from '@grafana/data';
import type { Panel } from '@grafana/schema';
import { useEffect, useState } from 'react';
import { messageOf } from '@remora/core/user-error';
import { loadPlugin } from '../host/load-plugin';
import { openSettings, type PanelSettings } from '../host/panel-settings';
import { STAND_INS } from '../stand-ins/stand-ins';

interface Loaded {
  plugin?: PanelPlugin;
  settings?: PanelSettings;
  error?: string;
}

/** Changed options outlast a visit to another dashboard, but not a reload. */
const edited = new WeakMap<Panel, PanelSettings>();

export function usePanelPlugin(panel: Panel): Loaded & { changeSettings(settings: PanelSettings): void } {
  const [loaded, setLoaded] = useState<Loaded>({});
  useEffect(() => {
    const load = async (): Promise<Loaded> => {
      const plugin = STAND_INS[panel.type] ?? (await loadPlugin(panel.type));
      return { plugin, settings: edited.get(panel) ?? (await openSettings(plugin, panel as Partial<PanelSettings>)) };
    };
    load().then(setLoaded, (error) => setLoaded({ error: `${panel.type} cannot be loaded: ${messageOf(error)}` }));
  }, [panel]);

  return {
    ...loaded,
    changeSettings(settings) {
      edited.set(panel, settings);
      setLoaded((before) => ({ ...before, settings }));
    },
  };
}
