import { getPanelOptionsWithDefaults, type FieldConfigSource, type PanelPlugin } from '@grafana/data';

export interface PanelSettings {
  options: Record<string, unknown>;
  fieldConfig: FieldConfigSource;
}

/** Saved settings as Grafana hands them to a panel: migrated, then filled with the plugin's defaults. */
export async function openSettings(
  plugin: PanelPlugin,
  saved: { options?: object; fieldConfig?: Partial<FieldConfigSource> },
): Promise<PanelSettings> {
  const fieldConfig = structuredClone({ defaults: {}, overrides: [], ...saved.fieldConfig });
  const options: Record<string, unknown> = structuredClone({ ...saved.options });
  const panel = { id: 0, type: plugin.meta?.id, options, fieldConfig };
  const migrated = await plugin.onPanelMigration?.(panel);
  return getPanelOptionsWithDefaults({
    plugin,
    currentOptions: migrated ?? options,
    currentFieldConfig: panel.fieldConfig,
    isAfterPluginChange: false,
  });
}
