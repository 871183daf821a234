import { Input, Stack } from '@grafana/ui';
import { useId, useState, type ReactElement } from 'react';
import { round } from '@remora/core/render/format';

interface Props {
  label: string;
  unit?: string;
  min: number;
  max: number;
  value: number;
  onChange(value: number): void;
}

/** Reports each valid number as it is typed, and lets a half-typed one, such as "-", stand until the field is left. */
export function NumberField({ label, unit, min, max, value, onChange }: Props): ReactElement {
  const id = useId();
  const [draft, setDraft] = useState<string | null>(null);
  return (
    <Stack alignItems="center" justifyContent="space-between">
      <label htmlFor={id}>{label}</label>
      <Input
        {...{ id, min, max }}
        type="number"
        width={13}
        suffix={unit}
        value={draft ?? round(value, 2)}
        onBlur={() => setDraft(null)}
        onChange={({ currentTarget: { value: text, valueAsNumber: typed } }) => {
          setDraft(text);
          if (typed >= min && typed <= max) onChange(typed);
        }}
      />
    </Stack>
  );
}
