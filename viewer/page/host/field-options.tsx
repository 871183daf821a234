import {
  displayNameOverrideProcessor,
  fieldColorModeRegistry,
  FieldType,
  identityOverrideProcessor,
  standardEditorsRegistry,
  standardFieldConfigEditorRegistry,
  ThresholdsMode,
  type FieldColor,
  type FieldConfigPropertyItem,
  type StandardEditorProps,
} from '@grafana/data';
import { Combobox } from '@grafana/ui';
import type { ReactElement } from 'react';

function ColorSchemeEditor({ id, value, onChange }: StandardEditorProps<FieldColor | undefined>): ReactElement {
  const modes = fieldColorModeRegistry.list().filter((mode) => mode.isByValue);
  const options = modes.map((mode) => ({ value: mode.id, label: mode.name }));
  return <Combobox id={id} options={options} value={value?.mode} onChange={({ value: mode }) => onChange({ mode })} />;
}

/** An option without an editor still takes its value from the dashboard. */
function option(id: string, name: string, editor?: FieldConfigPropertyItem['editor']): FieldConfigPropertyItem {
  return {
    id,
    path: id,
    name,
    category: ['Standard options'],
    editor: editor ?? (() => null),
    override: () => null,
    hideFromDefaults: !editor,
    process: identityOverrideProcessor,
    shouldApply: (field) => field.type !== FieldType.time,
  };
}

/** Grafana's standard field options. Without them a panel's unit, colours and data links are silently dropped. */
export function registerFieldOptions(): void {
  const editor = (id: string): FieldConfigPropertyItem['editor'] => standardEditorsRegistry.get(id).editor;
  const steps = [
    { value: -Infinity, color: 'green' },
    { value: 80, color: 'red' },
  ];
  standardFieldConfigEditorRegistry.setInit(() => [
    option('unit', 'Unit', editor('unit')),
    option('min', 'Min', editor('number')),
    option('max', 'Max', editor('number')),
    option('decimals', 'Decimals', editor('number')),
    option('color', 'Color scheme', ColorSchemeEditor),
    {
      ...option('displayName', 'Display name'),
      process: displayNameOverrideProcessor,
      settings: { expandTemplateVars: true },
    },
    option('noValue', 'No value'),
    option('links', 'Data links'),
    option('mappings', 'Value mappings'),
    { ...option('thresholds', 'Thresholds'), defaultValue: { mode: ThresholdsMode.Absolute, steps } },
  ]);
}
