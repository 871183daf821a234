import {
  applyFieldOverrides,
  CoreApp,
  DashboardCursorSync,
  type AbsoluteTimeRange,
  type EventBus,
  type InterpolateFunction,
  type PanelData,
  type PanelPlugin,
} from '@grafana/data';
import { ErrorBoundaryAlert, PanelContextProvider, useTheme2, type PanelContext } from '@grafana/ui';
import { useMemo, type ReactElement } from 'react';
import type { PanelSettings } from './panel-settings';

interface Props {
  id: number;
  title: string;
  plugin: PanelPlugin;
  settings: PanelSettings;
  data: PanelData;
  width: number;
  height: number;
  timeZone: string;
  eventBus: EventBus;
  replaceVariables: InterpolateFunction;
  onSettingsChange(settings: PanelSettings): void;
  onChangeTimeRange(range: AbsoluteTimeRange): void;
}

/** A panel plugin with the props and context that Grafana gives it. */
export function PanelBody({ plugin, settings, data, onSettingsChange, ...props }: Props): ReactElement {
  const { eventBus, replaceVariables, timeZone } = props;
  const { fieldConfig } = settings;
  const theme = useTheme2();
  const series = useMemo(() => {
    const { fieldConfigRegistry } = plugin;
    return applyFieldOverrides({
      data: data.series,
      fieldConfig,
      fieldConfigRegistry,
      replaceVariables,
      theme,
      timeZone,
    });
  }, [data.series, fieldConfig, plugin, replaceVariables, theme, timeZone]);
  const panelData = useMemo(() => ({ ...data, series }), [data, series]);
  const context = useMemo<PanelContext>(
    () => ({ eventBus, eventsScope: 'dashboard', app: CoreApp.Dashboard, sync: () => DashboardCursorSync.Crosshair }),
    [eventBus],
  );

  const Panel = plugin.panel;
  return (
    <ErrorBoundaryAlert dependencies={[data, settings]}>
      <PanelContextProvider value={context}>
        {Panel && (
          <Panel
            {...props}
            {...settings}
            data={panelData}
            timeRange={data.timeRange}
            transparent={false}
            renderCounter={0}
            onOptionsChange={(options) => onSettingsChange({ ...settings, options })}
            onFieldConfigChange={(changed) => onSettingsChange({ ...settings, fieldConfig: changed })}
          />
        )}
      </PanelContextProvider>
    </ErrorBoundaryAlert>
  );
}
