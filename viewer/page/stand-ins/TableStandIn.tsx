import {
  dateTimeFormat,
  FieldType,
  formattedValueToString,
  MappingType,
  type Field,
  type PanelProps,
} from '@grafana/data';
import { InteractiveTable, type Column } from '@grafana/ui';
import { useMemo, type ReactElement } from 'react';
import { Empty } from './Empty';

type Row = Record<string, unknown> & { at: number };

function Cell({ field, at, timeZone }: { field: Field; at: number; timeZone: string }): ReactElement {
  const value = field.values[at];
  if (field.type === FieldType.time) return <>{value === null ? '' : dateTimeFormat(value, { timeZone })}</>;
  const shown = field.display?.(value) ?? { text: String(value), color: undefined };
  const hasColour = field.config.mappings?.some(
    (it) => it.type === MappingType.ValueToText && it.options[value]?.color,
  );
  return <span style={{ color: hasColour ? shown.color : undefined }}>{formattedValueToString(shown)}</span>;
}

/** The first frame, a row for a row. */
export function TableStandIn({ data, timeZone, height }: PanelProps): ReactElement {
  const frame = data.series.at(0);
  const { columns, rows } = useMemo(() => {
    const fields = frame?.fields ?? [];
    const rowAt = (at: number): Row => ({ ...Object.fromEntries(fields.map((it) => [it.name, it.values[at]])), at });
    return {
      rows: Array.from({ length: frame?.length ?? 0 }, (_, at) => rowAt(at)),
      columns: fields.map((field): Column<Row> => ({
        id: field.name,
        header: field.name,
        sortType: field.type === FieldType.string ? 'alphanumeric' : 'basic',
        cell: ({ row }) => <Cell field={field} at={row.original.at} timeZone={timeZone} />,
      })),
    };
  }, [frame, timeZone]);
  if (rows.length === 0) return <Empty text="None" />;
  return (
    <div style={{ height, overflow: 'auto' }}>
      <InteractiveTable columns={columns} data={rows} getRowId={({ at }) => String(at)} pageSize={50} />
    </div>
  );
}
