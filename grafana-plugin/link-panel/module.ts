import { FieldConfigProperty, PanelPlugin } from '@grafana/data';
import { LinkPanel } from './LinkPanel';
import { addOptions, migrateOptions, type LinkOptions } from './options';

/** The panel formats and colours its own figures, so of Grafana's field options only data links apply. */
const unusedFieldOptions = Object.values(FieldConfigProperty).filter((id) => id !== FieldConfigProperty.Links);

export const plugin = new PanelPlugin<LinkOptions>(LinkPanel)
  .setPanelOptions(addOptions)
  .setMigrationHandler(migrateOptions)
  .useFieldConfig({ disableStandardOptions: unusedFieldOptions })
  .setDataSupport({ annotations: true });
