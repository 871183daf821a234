import type { DataSourcePluginOptionsEditorProps } from '@grafana/data';
import { InlineField, Input, RadioButtonGroup, Stack } from '@grafana/ui';
import type { ReactElement } from 'react';
import type { Settings } from './data-source';
import { DEFAULTS, ZABBIX, type HistoryQuery } from './query';

interface TextProps {
  label: string;
  tooltip: string;
  value?: string | number;
  onCommit(text: string): void;
}

function TextField({ label, tooltip, value, onCommit }: TextProps): ReactElement {
  return (
    <InlineField label={label} tooltip={tooltip} labelWidth={20}>
      <Input
        key={value}
        width={30}
        defaultValue={value}
        onBlur={({ currentTarget }) => onCommit(currentTarget.value)}
      />
    </InlineField>
  );
}

const FILTER = 'A name, or a /regular expression/. It may hold variables.';

const TYPES: { label: string; value: HistoryQuery['queryType'] }[] = [
  { label: 'Text', value: 'text' },
  { label: 'Numbers', value: 'number' },
  { label: 'Problems', value: 'problems' },
];

interface QueryProps {
  query: HistoryQuery;
  onChange(query: HistoryQuery): void;
  onRunQuery(): void;
}

export function QueryEditor({ query: saved, onChange, onRunQuery }: QueryProps): ReactElement {
  const query = { ...DEFAULTS, ...saved };
  const change = (changed: Partial<HistoryQuery>): void => {
    onChange({ ...query, ...changed });
    onRunQuery();
  };
  return (
    <Stack wrap="wrap" gap={0.5}>
      <RadioButtonGroup options={TYPES} value={query.queryType} onChange={(queryType) => change({ queryType })} />
      <TextField label="Group" tooltip={FILTER} value={query.group} onCommit={(group) => change({ group })} />
      <TextField label="Host" tooltip={FILTER} value={query.host} onCommit={(host) => change({ host })} />
      {query.queryType !== 'problems' && (
        <>
          <TextField label="Item" tooltip={FILTER} value={query.item} onCommit={(item) => change({ item })} />
          <TextField
            label="Megabytes"
            tooltip="Older values are read until they come to this much. Each item’s latest is always read."
            value={query.megabytes}
            onCommit={(text) => change({ megabytes: Number(text) > 0 ? Number(text) : DEFAULTS.megabytes })}
          />
          <TextField
            label="Look back"
            tooltip="How far before the end of the range each item’s latest value is looked for, such as 3h or 7d."
            value={query.lookBack}
            onCommit={(text) => change({ lookBack: text || DEFAULTS.lookBack })}
          />
        </>
      )}
    </Stack>
  );
}

export function ConfigEditor({ options, onOptionsChange }: DataSourcePluginOptionsEditorProps<Settings>): ReactElement {
  return (
    <TextField
      label="Zabbix data source"
      tooltip="The uid of the Zabbix data source to read through."
      value={options.jsonData.zabbixUid ?? ZABBIX.uid}
      onCommit={(zabbixUid) => onOptionsChange({ ...options, jsonData: { ...options.jsonData, zabbixUid } })}
    />
  );
}
