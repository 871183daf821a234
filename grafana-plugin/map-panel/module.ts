import { FieldColorModeId, FieldConfigProperty, PanelPlugin } from '@grafana/data';
import { addMapOptions } from './option-editors';
import { migrateOptions, OPTIONS_VERSION } from './options/migrations';
import type { MapOptions } from './options/options';
import { MapPanel } from './ui/MapPanel';

const { Color, DisplayName, Filterable, Mappings, NoValue } = FieldConfigProperty;

const panel = new PanelPlugin<MapOptions>(MapPanel)
  .setNoPadding()
  .useFieldConfig({
    disableStandardOptions: [DisplayName, Filterable, Mappings, NoValue],
    standardOptions: {
      [Color]: {
        settings: { byValueSupport: true, bySeriesSupport: false, preferThresholdsMode: false },
        defaultValue: { mode: FieldColorModeId.ContinuousViridis },
      },
    },
  })
  .setPanelOptions(addMapOptions)
  .setMigrationHandler(
    ({ options }) => migrateOptions(options),
    ({ options }) => options?.version !== OPTIONS_VERSION,
  );

export { panel as plugin };
