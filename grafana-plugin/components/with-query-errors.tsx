import { LoadingState, type PanelData, type PanelProps } from '@grafana/data';
import { Alert, Text } from '@grafana/ui';
import type { ComponentType, ReactElement } from 'react';

const WARNING_PX = 20;

/** Older data sources fill `error` alone. */
function reasonsOf({ errors = [], error }: PanelData): string {
  const messages = [...errors, error].flatMap((each) => each?.message || each?.data?.message || each?.statusText || []);
  return [...new Set(messages)].join(' ') || 'The data source gave no reason.';
}

/**
 * Says that a query failed, and why, where the panel would say that there is no data, and passes on the data
 * source's warnings, which Grafana shows only as an icon.
 * The panel stays mounted, so that a map keeps its zoom and its plan through an outage.
 */
export function withQueryErrors<Options>(
  Panel: ComponentType<PanelProps<Options>>,
): ComponentType<PanelProps<Options>> {
  return function PanelOrFailure(props): ReactElement {
    const { data, width, height } = props;
    const hasFailed = data.state === LoadingState.Error;
    const isPartial = data.series.some(({ length }) => length > 0);
    const notices = data.series.flatMap(({ meta }) => meta?.notices ?? []);
    const warnings = [...new Set(notices.filter(({ severity }) => severity === 'warning').map(({ text }) => text))];
    const ownHeight = height - (warnings.length > 0 ? WARNING_PX : 0);
    return (
      <div style={{ position: 'relative', width, height }}>
        <div style={{ height: ownHeight, visibility: hasFailed && !isPartial ? 'hidden' : undefined }}>
          <Panel {...props} height={ownHeight} />
        </div>
        {warnings.length > 0 && (
          <div style={{ padding: '0 8px' }}>
            <Text element="p" variant="bodySmall" color="warning" truncate>
              {warnings.join(' ')}
            </Text>
          </div>
        )}
        {hasFailed && (
          <div style={{ position: 'absolute', inset: '0 0 auto', maxHeight: height, padding: 8, overflow: 'auto' }}>
            <Alert bottomSpacing={0} title={isPartial ? 'A query failed, so this is incomplete' : 'The query failed'}>
              {reasonsOf(data)}
            </Alert>
          </div>
        )}
      </div>
    );
  };
}
