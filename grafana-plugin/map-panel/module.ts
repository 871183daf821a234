import { FieldConfigProperty, PanelPlugin } from '@grafana/data';
import { withQueryErrors } from '../components/with-query-errors';
import { addMapOptions } from './option-editors';
import { defaultColour, withKnownSchemes } from './options/colour-scheme';
import { migrateOptions } from './options/migrations';
import type { MapOptions } from './options/options';
import { MapPanel } from './ui/MapPanel';

const { Color, DisplayName, Filterable, Mappings, NoValue } = FieldConfigProperty;

const panel = new PanelPlugin<MapOptions>(withQueryErrors(MapPanel))
  .setNoPadding()
  .useFieldConfig({
    disableStandardOptions: [DisplayName, Filterable, Mappings, NoValue],
    standardOptions: {
      [Color]: {
        settings: { byValueSupport: true, bySeriesSupport: false, preferThresholdsMode: false },
        defaultValue: defaultColour(),
      },
    },
  })
  .setPanelOptions(addMapOptions)
  .setMigrationHandler(
    (saved) => {
      if (saved.fieldConfig) saved.fieldConfig = withKnownSchemes(saved.fieldConfig);
      return migrateOptions(saved.options);
    },
    // Also when the plugin's version is the one that saved it: Grafana's may not be.
    () => true,
  );

export { panel as plugin };
