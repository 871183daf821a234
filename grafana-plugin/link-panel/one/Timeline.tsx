import { useTheme2 } from '@grafana/ui';
import { useMemo, type ReactElement } from 'react';
import { linearAxis } from '@remora/core/render/axis';
import type { Report } from '@remora/core/report/report';
import { TimeChart, type TimeChartHost } from '../charts/TimeChart';
import { ValueAxis, verticalScale, type Box, type Scale } from '../charts/ValueAxis';
import { colourOf } from '../colours';
import { fixed, percent, whole } from '../../components/format';
import { lossColumns } from './loss-columns';
import { periodsOf, powerLines, type Period } from './periods';
import { Strip } from './Strip';

export const DIRECTIONS = [
  ['down', 'Downlink'],
  ['up', 'Uplink'],
] as const;

const PX_PER_PERIOD = 3;
const STRIP_GAP_PX = 12;

function describe(period: Period | undefined): string[] {
  if (!period) return ['Nothing was measured'];
  const powers = DIRECTIONS.filter(([key]) => period[key].mean !== null).map(([key, name]) => {
    const { mean, min, max } = period[key];
    return `${name} ${fixed(mean, 1)} dBm (${fixed(min, 1)} to ${fixed(max, 1)})`;
  });
  const packets = `${whole(period.received)} of ${whole(period.sent)} packets arrived (${percent(period.psr)})`;
  return [period.sent > 0 ? packets : 'No packets', ...powers, ...(period.diagnosis ? [period.diagnosis] : [])];
}

function Powers({ periods, box, x }: { periods: Period[]; box: Box; x: Scale }): ReactElement {
  const theme = useTheme2();
  const extremes = periods
    .flatMap(({ down, up }) => [down.min, down.max, up.min, up.max])
    .filter((dbm) => dbm !== null);
  if (extremes.length === 0) {
    return (
      <text
        x={box.left + box.width / 2}
        y={box.top + box.height / 2}
        textAnchor="middle"
        fill={theme.colors.text.secondary}
      >
        No power was measured
      </text>
    );
  }
  const axis = linearAxis('dBm', extremes);
  const y = verticalScale(axis, box);
  return (
    <>
      <ValueAxis axis={axis} box={box} format={(dbm) => `${dbm} dBm`} />
      {DIRECTIONS.map(([key]) => {
        const lines = powerLines(periods, key);
        const trace = (line: Period[], which: 'mean' | 'min' | 'max'): string =>
          line.map((it) => `${x((it.fromMs + it.toMs) / 2).toFixed(1)},${y(it[key][which] ?? 0).toFixed(1)}`).join('L');
        const bands = lines.map((line) => `M${trace(line, 'max')}L${trace([...line].reverse(), 'min')}Z`);
        const means = lines.map((line) => `M${trace(line, 'mean')}${line.length === 1 ? 'm-1.5,0h3' : ''}`);
        return (
          <g key={key} color={colourOf(theme, key)}>
            <path d={bands.join('')} fill="currentColor" opacity={0.14} />
            <path
              d={means.join('')}
              fill="none"
              stroke="currentColor"
              strokeWidth={1.5}
              strokeLinejoin="round"
              data-testid={`power-${key}`}
            />
          </g>
        );
      })}
    </>
  );
}

/** Both powers, and under them the received and lost packets, on one time axis. */
export function Timeline({
  reports,
  ...host
}: TimeChartHost & { reports: Report[]; width: number; height: number }): ReactElement {
  const [fromMs, toMs] = [host.timeRange.from.valueOf(), host.timeRange.to.valueOf()];
  const slotMs = Math.max(1, Math.round(((toMs - fromMs) * PX_PER_PERIOD) / host.width));
  const periods = useMemo(() => periodsOf(reports, slotMs), [reports, slotMs]);
  return (
    <TimeChart
      {...host}
      label="Both powers, and received and lost packets, over time"
      describe={(timeMs) => describe(periods.find((period) => period.fromMs <= timeMs && timeMs <= period.toMs))}
    >
      {(box, x) => {
        const stripHeight = Math.min(34, Math.round(box.height / 4));
        const strip = { ...box, top: box.top + box.height - stripHeight, height: stripHeight };
        return (
          <>
            <Powers periods={periods} box={{ ...box, height: box.height - stripHeight - STRIP_GAP_PX }} x={x} />
            <Strip columns={lossColumns(reports, fromMs, toMs, Math.floor(box.width))} box={strip} />
          </>
        );
      }}
    </TimeChart>
  );
}
