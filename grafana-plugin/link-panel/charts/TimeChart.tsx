import { dateTimeFormat, type DataFrame, type PanelProps } from '@grafana/data';
import { useTheme2 } from '@grafana/ui';
import { useMemo, useState, type PointerEvent, type ReactElement, type ReactNode } from 'react';
import { clamp } from '@remora/core/statistics';
import { PointerTip } from './PointerTip';
import { timeTicks } from './time-ticks';
import { useCrosshair } from './use-crosshair';
import type { Box, Scale } from './ValueAxis';

export type TimeChartHost = Pick<PanelProps, 'data' | 'timeRange' | 'timeZone' | 'eventBus' | 'onChangeTimeRange'>;

interface Props extends TimeChartHost {
  width: number;
  height: number;
  label: string;
  /** The tooltip's lines for a moment. */
  describe(timeMs: number): string[];
  /** `x` places a time; what lies outside the range is drawn at its edge. */
  children(box: Box, x: Scale): ReactNode;
}

/** The left one holds a label as long as "-112.5 dBm". */
const MARGIN = { left: 72, right: 10, top: 8, bottom: 20 };
const MIN_DRAG_PX = 5;

function annotationsIn(frames: DataFrame[] = []): { timeMs: number; text: string; colour?: string }[] {
  return frames.flatMap(({ fields }) => {
    const column = (name: string): unknown[] => fields.find((field) => field.name === name)?.values ?? [];
    const [texts, colours] = [column('text'), column('color') as string[]];
    return column('time').map((time, row) => ({
      timeMs: Number(time),
      text: String(texts[row] ?? ''),
      colour: colours[row],
    }));
  });
}

function TimeAxis({ box, x, timeRange, timeZone }: { box: Box; x: Scale } & TimeChartHost): ReactElement {
  const { colors } = useTheme2();
  const [fromMs, toMs] = [timeRange.from.valueOf(), timeRange.to.valueOf()];
  const offsetMs = Date.parse(dateTimeFormat(toMs, { timeZone, format: 'YYYY-MM-DDTHH:mm:ss.SSS[Z]' })) - toMs;
  return (
    <g fontSize={11} textAnchor="middle" fill={colors.text.secondary}>
      {timeTicks(fromMs, toMs, box.width / 70, offsetMs).map(({ timeMs, format }) => (
        <g key={timeMs} transform={`translate(${Math.round(x(timeMs)) + 0.5},${box.top})`}>
          <line y2={box.height} stroke={colors.border.weak} />
          {x(timeMs) < box.left + box.width - 14 && (
            <text y={box.height + 15}>{dateTimeFormat(timeMs, { timeZone, format })}</text>
          )}
        </g>
      ))}
    </g>
  );
}

/** A time axis with what Grafana's graphs have: annotations, the shared crosshair, a tooltip, and drag to zoom. */
export function TimeChart(props: Props): ReactElement {
  const { width, height, timeRange, timeZone, children } = props;
  const theme = useTheme2();
  const [crosshairMs, moveCrosshair] = useCrosshair(props.eventBus);
  const [pointer, setPointer] = useState<{ x: number; y: number; timeMs: number; dragFromMs?: number }>();
  const [fromMs, toMs] = [timeRange.from.valueOf(), timeRange.to.valueOf()];

  // The marks are drawn again only when the parent renders, and not at every move of the crosshair.
  const { box, x, marks } = useMemo(() => {
    const { left, right, top, bottom } = MARGIN;
    const box = { left, top, width: Math.max(1, width - left - right), height: Math.max(1, height - top - bottom) };
    const x: Scale = (timeMs) => left + box.width * clamp((timeMs - fromMs) / (toMs - fromMs || 1), 0, 1);
    return { box, x, marks: children(box, x) };
  }, [children, width, height, fromMs, toMs]);

  const isShown = (timeMs: number): boolean => timeMs >= fromMs && timeMs <= toMs;
  const annotations = annotationsIn(props.data.annotations).filter(({ timeMs }) => isShown(timeMs));
  const upright = (timeMs: number): object => ({ x1: x(timeMs), x2: x(timeMs), y1: box.top, y2: box.top + box.height });

  function track(event: PointerEvent<SVGRectElement>): void {
    const share = clamp((event.clientX - event.currentTarget.getBoundingClientRect().left) / box.width, 0, 1);
    const timeMs = Math.round(fromMs + share * (toMs - fromMs));
    const isPress = event.type === 'pointerdown' && event.button === 0;
    if (isPress) event.currentTarget.setPointerCapture(event.pointerId);
    setPointer({ x: event.clientX, y: event.clientY, timeMs, dragFromMs: isPress ? timeMs : pointer?.dragFromMs });
    moveCrosshair(timeMs);
  }
  const [from, to] = pointer ? [pointer.timeMs, pointer.dragFromMs ?? pointer.timeMs].sort((a, b) => a - b) : [0, 0];
  function release(event: PointerEvent): void {
    if (event.type === 'pointerup' && x(to) - x(from) >= MIN_DRAG_PX) props.onChangeTimeRange({ from, to });
    setPointer(undefined);
    moveCrosshair(null);
  }

  return (
    <>
      <svg
        width={width}
        height={height}
        role="img"
        aria-label={props.label}
        style={{ display: 'block', userSelect: 'none' }}
      >
        <TimeAxis {...props} box={box} x={x} />
        {marks}
        {annotations.map(({ timeMs, colour = 'red' }, index) => (
          <line
            key={index}
            {...upright(timeMs)}
            stroke={theme.visualization.getColorByName(colour)}
            strokeDasharray="4 3"
            data-testid="annotation"
          />
        ))}
        {crosshairMs !== null && isShown(crosshairMs) && (
          <line
            {...upright(crosshairMs)}
            stroke={theme.colors.text.secondary}
            strokeDasharray="3 3"
            data-testid="crosshair"
          />
        )}
        <rect x={x(from)} y={box.top} width={x(to) - x(from)} height={box.height} fill={theme.colors.action.selected} />
        <rect
          {...{ x: box.left, y: box.top, width: box.width, height: box.height }}
          data-testid="time-plot"
          fill="transparent"
          cursor="crosshair"
          onPointerDown={track}
          onPointerMove={track}
          onPointerUp={release}
          onPointerLeave={release}
        />
      </svg>
      {pointer && (
        <PointerTip
          {...pointer}
          lines={[
            dateTimeFormat(pointer.timeMs, { timeZone }),
            ...props.describe(pointer.timeMs),
            ...annotations
              .filter(({ timeMs }) => Math.abs(x(timeMs) - x(pointer.timeMs)) <= 4)
              .slice(0, 5)
              .map(({ text }) => text),
          ]}
        />
      )}
    </>
  );
}
