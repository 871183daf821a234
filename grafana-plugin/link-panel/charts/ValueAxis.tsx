import { useTheme2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { axisTicks, shareAlong, tickLabel, type Axis } from '@remora/core/render/axis';

/** The plotting area of a chart, in pixels. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export type Scale = (value: number) => number;

export function verticalScale(axis: Axis, { top, height }: Box): Scale {
  return (value) => top + height * (1 - shareAlong(axis, value));
}

/** Grid lines across the box, labelled at its left. */
export function ValueAxis({
  axis,
  box,
  format = tickLabel,
  ticks = axisTicks(axis, Math.max(2, box.height / 36)),
}: {
  axis: Axis;
  box: Box;
  format?(value: number): string;
  ticks?: number[];
}): ReactElement {
  const { colors } = useTheme2();
  const y = verticalScale(axis, box);
  return (
    <g>
      {ticks.map((value) => (
        <g key={value} transform={`translate(${box.left},${Math.round(y(value)) + 0.5})`}>
          <line x2={box.width} stroke={colors.border.weak} />
          <text x={-6} dy="0.35em" textAnchor="end" fontSize={11} fill={colors.text.secondary}>
            {format(value)}
          </text>
        </g>
      ))}
    </g>
  );
}
