import { formattedValueToString, getFieldDisplayValues, type PanelProps, type ReduceDataOptions } from '@grafana/data';
import { Text, useTheme2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { Empty } from './Empty';

type Props = PanelProps<{ reduceOptions: ReduceDataOptions }>;

/** One figure for each series. */
export function StatStandIn({ data, options, fieldConfig, replaceVariables, timeZone, height }: Props): ReactElement {
  const theme = useTheme2();
  if (data.series.length === 0) return <Empty />;
  const { reduceOptions } = options;
  const figures = getFieldDisplayValues({
    data: data.series,
    reduceOptions,
    fieldConfig,
    replaceVariables,
    theme,
    timeZone,
  });
  const grid = { display: 'grid', gridTemplateColumns: 'repeat(auto-fit, minmax(180px, 1fr))', alignItems: 'center' };
  return (
    <div style={{ ...grid, height, gap: 8, overflow: 'auto', textAlign: 'center', overflowWrap: 'anywhere' }}>
      {figures.map(({ display }, index) => (
        <div key={index}>
          <Text color="secondary" variant="bodySmall">
            {display.title ?? ''}
          </Text>
          <div style={{ ...theme.typography.h2, color: display.color }}>{formattedValueToString(display)}</div>
        </div>
      ))}
    </div>
  );
}
