import {
  getFieldDisplayName,
  standardEditorsRegistry,
  type SelectableValue,
  type StandardEditorProps,
} from '@grafana/data';
import { ColorPicker, Combobox, Input, RadioButtonGroup, Slider, Switch, TextArea, UnitPicker } from '@grafana/ui';
import type { ComponentType, ReactElement } from 'react';

interface Settings {
  placeholder?: string;
  useTextarea?: boolean;
  rows?: number;
  min?: number;
  max?: number;
  step?: number;
  isClearable?: boolean;
  allowCustomValue?: boolean;
  options?: SelectableValue<string>[];
}

type Props<T> = StandardEditorProps<T | undefined, Settings>;

function TextEditor({ id, value, onChange, item: { settings } }: Props<string>): ReactElement {
  const props = {
    id,
    defaultValue: value,
    placeholder: settings?.placeholder,
    onBlur: (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value || undefined),
  };
  if (settings?.useTextarea) return <TextArea {...props} rows={settings.rows ?? 4} />;
  return <Input {...props} onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()} />;
}

function NumberEditor({ id, value, onChange, item: { settings = {} } }: Props<number>): ReactElement {
  const { min = -Infinity, max = Infinity } = settings;
  return (
    <Input
      id={id}
      type="number"
      step={settings.step ?? 'any'}
      defaultValue={value}
      placeholder={settings.placeholder}
      onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
      onBlur={({ currentTarget: { valueAsNumber } }) =>
        onChange(Number.isFinite(valueAsNumber) ? Math.min(max, Math.max(min, valueAsNumber)) : undefined)
      }
    />
  );
}

function SelectEditor({ id, value, onChange, item: { settings = {} } }: Props<string>): ReactElement {
  const options = (settings.options ?? []).map(({ label, value = '', description }) => ({ label, value, description }));
  const props = { id, options, value: value ?? null, placeholder: settings.placeholder };
  if (!settings.isClearable) return <Combobox {...props} onChange={(option) => onChange(option.value)} />;
  return (
    <Combobox
      {...props}
      isClearable
      createCustomValue={settings.allowCustomValue}
      onChange={(option) => onChange(option?.value)}
    />
  );
}

function FieldNameEditor(props: Props<string>): ReactElement {
  const frames = props.context.data;
  const names = frames.flatMap((frame) => frame.fields.map((field) => getFieldDisplayName(field, frame, frames)));
  const options = [...new Set(names)].map((value) => ({ value }));
  const settings = { ...props.item.settings, options, isClearable: true, allowCustomValue: true };
  return <SelectEditor {...props} item={{ ...props.item, settings }} />;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each editor has a value type of its own
const EDITORS: Record<string, ComponentType<Props<any>>> = {
  text: TextEditor,
  number: NumberEditor,
  select: SelectEditor,
  'field-name': FieldNameEditor,
  boolean: ({ id, value, onChange }) => <Switch id={id} value={Boolean(value)} onChange={() => onChange(!value)} />,
  radio: ({ id, value, onChange, item }) => (
    <RadioButtonGroup id={id} options={item.settings?.options ?? []} value={value} onChange={onChange} />
  ),
  slider: ({ id = '', value, onChange, item: { settings: { min = 0, max = 100, step } = {} } }) => (
    <Slider inputId={id} min={min} max={max} step={step} value={value} onChange={onChange} />
  ),
  color: ({ value, onChange }) => <ColorPicker color={value ?? ''} onChange={onChange} />,
  unit: ({ id, value, onChange }) => <UnitPicker id={id} value={value} onChange={onChange} />,
};

/** Grafana's own option editors live in its server's front end, not in its packages. These stand in for them. */
export function registerEditors(): void {
  standardEditorsRegistry.setInit(() => Object.entries(EDITORS).map(([id, editor]) => ({ id, name: id, editor })));
}
