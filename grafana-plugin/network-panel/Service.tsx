import type { DataFrame } from '@grafana/data';
import { useTheme2 } from '@grafana/ui';
import { useMemo, type ReactElement } from 'react';
import { countOf } from '@remora/core/render/format';
import { nodeOfClientHost } from '@remora/core/report/items';
import { mean } from '@remora/core/statistics';
import { NothingToShow } from '../components/NothingToShow';
import { byName, numeric, textual, type Column } from '../components/table/columns';
import { hostOf } from '../data/read-series';
import { FillingTable } from './FillingTable';

interface Sensor {
  name: string;
  percent: number;
}

/** Cut, never rounded up: a figure that misses its target must not print as the target. */
const percentText = (percent: number): string => `${(Math.floor(10 * percent + 1e-6) / 10).toFixed(1)}%`;

function sensorsOf(frames: DataFrame[]): Sensor[] {
  const sensors = frames.flatMap(({ fields }) =>
    fields.flatMap((field) => {
      const [host, values] = [hostOf(field), field.values.filter(Number.isFinite)];
      const isFigure = host !== undefined && field.type === 'number' && values.length > 0;
      return isFigure ? { name: nodeOfClientHost(host), percent: mean(values) } : [];
    }),
  );
  return sensors.sort((a, b) => a.percent - b.percent || byName(a.name, b.name));
}

/** The mean of one percentage for each of a client's sensors, held against its target. */
export function Service({ frames, targetPercent }: { frames: DataFrame[]; targetPercent: number }): ReactElement {
  const { error, success } = useTheme2().colors;
  const sensors = useMemo(() => sensorsOf(frames), [frames]);
  if (sensors.length === 0) return <NothingToShow>No completed hour in this time range.</NothingToShow>;

  const hasTarget = Number.isFinite(targetPercent);
  const isMet = ({ percent }: Sensor): boolean => percent >= targetPercent - 1e-9;
  const verdict = (sensor: Sensor): string | null => (hasTarget ? (isMet(sensor) ? 'Met' : 'Missed') : null);
  const columns: Column<Sensor>[] = [
    { name: 'Sensor', ...textual(({ name }) => name) },
    { name: 'Mean', csvName: 'Mean, %', ...numeric(({ percent }) => percent, percentText) },
    {
      name: 'Target',
      ...textual(verdict),
      cell: (sensor) => <span style={{ color: (isMet(sensor) ? success : error).text }}>{verdict(sensor)}</span>,
    },
  ];
  const count = countOf(sensors.length, 'sensor');
  return (
    <FillingTable name="sensor" rows={sensors} columns={columns}>
      <strong>
        {hasTarget ? `${sensors.filter(isMet).length} of ${count} met the target of ${targetPercent}%` : count}
      </strong>
    </FillingTable>
  );
}
