import { closestIdx, formattedValueToString, getFieldSeriesColor, type PanelProps } from '@grafana/data';
import { useTheme2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { linearAxis, tickLabel } from '@remora/core/render/axis';
import { TimeChart } from '@remora/plugin/link-panel/charts/TimeChart';
import { ValueAxis, verticalScale } from '@remora/plugin/link-panel/charts/ValueAxis';
import { Empty } from './Empty';

/** One series over time. */
export function GraphStandIn(props: PanelProps): ReactElement {
  const theme = useTheme2();
  const [time, field] = props.data.series[0]?.fields ?? [];
  if (!field) return <Empty />;

  const { min, max, custom, unit } = field.config;
  const fitted = linearAxis('', field.values);
  const axis = { ...fitted, min: min ?? fitted.min, max: max ?? fitted.max };
  const suffix = !unit && custom?.units ? ` ${custom.units}` : '';
  const format = (value: number): string =>
    formattedValueToString(field.display?.(value) ?? { text: `${value}` }) + suffix;
  const { color } = getFieldSeriesColor(field, theme);

  return (
    <TimeChart
      {...props}
      label={props.title}
      describe={(timeMs) => [format(field.values[closestIdx(timeMs, time.values)])]}
    >
      {(box, x) => {
        const y = verticalScale(axis, box);
        const points = field.values.map((value, row) => `${x(time.values[row]).toFixed(1)},${y(value).toFixed(1)}`);
        return (
          <>
            <ValueAxis axis={axis} box={box} format={unit ? format : (value) => tickLabel(value) + suffix} />
            <path
              d={`M${points.join('L')}h0`}
              fill="none"
              stroke={color}
              strokeWidth={1.5}
              strokeLinecap="round"
              strokeLinejoin="round"
            />
          </>
        );
      }}
    </TimeChart>
  );
}
