import { dateTimeFormat, type PanelProps } from '@grafana/data';
import { Badge, InteractiveTable, type BadgeColor, type Column } from '@grafana/ui';
import { useMemo, type ReactElement } from 'react';
import type { Problem } from '../../protocol/protocol';
import { Empty } from './Empty';

const SEVERITIES: { text: string; color: BadgeColor }[] = [
  { text: 'Not classified', color: 'darkgrey' },
  { text: 'Information', color: 'blue' },
  { text: 'Warning', color: 'orange' },
  { text: 'Average', color: 'orange' },
  { text: 'High', color: 'red' },
  { text: 'Disaster', color: 'red' },
];

export function ProblemsStandIn({ data, timeZone, height }: PanelProps): ReactElement {
  const columns = useMemo<Column<Problem>[]>(
    () => [
      {
        id: 'severity',
        header: 'Severity',
        sortType: 'number',
        cell: ({ row }) => <Badge {...SEVERITIES[row.original.severity]} />,
      },
      { id: 'host', header: 'Host', sortType: 'alphanumeric' },
      { id: 'name', header: 'Problem', sortType: 'string' },
      { id: 'isOpen', header: 'Status', cell: ({ row }) => <>{row.original.isOpen ? 'Open' : 'Resolved'}</> },
      {
        id: 'timeMs',
        header: 'Since',
        sortType: 'number',
        cell: ({ row }) => <>{dateTimeFormat(row.original.timeMs, { timeZone })}</>,
      },
    ],
    [timeZone],
  );
  const problems: Problem[] = data.series[0]?.fields[0].values ?? [];
  if (problems.length === 0) return <Empty text="No problems" />;
  return (
    <div style={{ height, overflow: 'auto' }}>
      <InteractiveTable columns={columns} data={problems} getRowId={({ id }) => id} pageSize={50} />
    </div>
  );
}
