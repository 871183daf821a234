import { useTheme2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import type { Box } from '../charts/ValueAxis';
import { colourOf } from '../colours';

/** One loss in a month must still show. */
const MIN_LOSS_PX = 3;

/** A column for each pixel: filled where packets were sent, and red from the top by the share lost. */
export function Strip({ columns, box }: { columns: (number | null)[]; box: Box }): ReactElement {
  const theme = useTheme2();
  const bars = (heightOf: (lostShare: number) => number): string =>
    columns
      .map((share, index) =>
        share !== null && heightOf(share) > 0
          ? `M${box.left + index + 0.5},${box.top}v${heightOf(share).toFixed(1)}`
          : '',
      )
      .join('');
  return (
    <g shapeRendering="crispEdges">
      <text
        x={box.left - 6}
        y={box.top + box.height / 2}
        dy="0.35em"
        textAnchor="end"
        fontSize={11}
        fill={theme.colors.text.secondary}
      >
        Packets
      </text>
      <rect x={box.left} y={box.top} width={box.width} height={box.height} fill={theme.colors.background.secondary} />
      <path d={bars(() => box.height)} stroke={colourOf(theme, 'received')} opacity={0.35} data-testid="strip-sent" />
      <path
        d={bars((share) => (share > 0 ? Math.max(MIN_LOSS_PX, share * box.height) : 0))}
        stroke={colourOf(theme, 'lost')}
        data-testid="strip-lost"
      />
    </g>
  );
}
