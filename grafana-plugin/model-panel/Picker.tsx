import { Button, Dropdown, Menu } from '@grafana/ui';
import type { ReactElement } from 'react';

interface Props<Value> {
  label: string;
  options: { value: Value; label: string }[];
  value: Value;
  onChange(value: Value): void;
}

/** A choice in the height of a small button, which Grafana's own select does not come in. */
export function Picker<Value extends string>({ label, options, value, onChange }: Props<Value>): ReactElement {
  const items = options.map((option) => (
    <Menu.Item
      key={option.value}
      label={option.label}
      active={option.value === value}
      onClick={() => onChange(option.value)}
    />
  ));
  return (
    <Dropdown overlay={<Menu style={{ maxHeight: 320, overflowY: 'auto' }}>{items}</Menu>}>
      <Button
        size="sm"
        variant="secondary"
        icon="angle-down"
        iconPlacement="right"
        aria-label={label}
        style={{ maxWidth: 200 }}
      >
        {options.find((option) => option.value === value)?.label}
      </Button>
    </Dropdown>
  );
}
