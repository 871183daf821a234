import { FieldConfigProperty, PanelPlugin } from '@grafana/data';
import { withQueryErrors } from '../components/with-query-errors';
import { LinkPanel } from './LinkPanel';
import { addOptions, migrateOptions, type LinkOptions } from './options';

/** The panel formats and colours its own figures, so of Grafana's field options only data links apply. */
const unusedFieldOptions = Object.values(FieldConfigProperty).filter((id) => id !== FieldConfigProperty.Links);

export const plugin = new PanelPlugin<LinkOptions>(withQueryErrors(LinkPanel))
  .setPanelOptions(addOptions)
  .setMigrationHandler(migrateOptions)
  .useFieldConfig({ disableStandardOptions: unusedFieldOptions })
  .setDataSupport({ annotations: true });
