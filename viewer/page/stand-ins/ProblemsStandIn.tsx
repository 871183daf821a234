import { dateTimeFormat, type PanelProps } from '@grafana/data';
import { Badge, InteractiveTable, type BadgeColor, type Column } from '@grafana/ui';
import { useMemo, type ReactElement } from 'react';
import { SEVERITIES, type Problem } from '@remora/plugin/history-datasource/source';
import { Empty } from './Empty';

const COLOURS: BadgeColor[] = ['darkgrey', 'blue', 'orange', 'orange', 'red', 'red'];

/** The open problems. */
export function ProblemsStandIn({ data, timeZone, height }: PanelProps): ReactElement {
  const columns = useMemo<Column<Problem>[]>(
    () => [
      {
        id: 'severity',
        header: 'Severity',
        sortType: 'number',
        cell: ({ row }) => <Badge text={SEVERITIES[row.original.severity]} color={COLOURS[row.original.severity]} />,
      },
      { id: 'host', header: 'Host', sortType: 'alphanumeric' },
      { id: 'name', header: 'Problem', sortType: 'string' },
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
