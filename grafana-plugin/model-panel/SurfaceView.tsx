import { useTheme2 } from '@grafana/ui';
import { type KeyboardEvent, type PointerEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { clamp } from '@remora/core/statistics';
import type { Quantity } from '@remora/core/coverage/model-charts';
import type { Camera } from '@remora/core/render/surface';
import type { Surface } from './model-job';
import { paintSurface } from './paint-surface';

const FIRST_VIEW: Camera = { azimuthDeg: 330, elevationDeg: 28 };
const DEGREES_PER_PIXEL = 0.5;
const KEY_TURNS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-10, 0],
  ArrowRight: [10, 0],
  ArrowUp: [0, -10],
  ArrowDown: [0, 10],
};

interface Props {
  surface: Surface;
  quantity: Quantity;
  width: number;
  height: number;
}

/** Turns with a drag or the arrow keys; a double click puts it back. A refresh keeps the view. */
export function SurfaceView({ surface, quantity, width, height }: Props): ReactElement {
  const { colors, typography } = useTheme2();
  const canvas = useRef<HTMLCanvasElement>(null);
  const pointer = useRef({ x: 0, y: 0 });
  const [camera, setCamera] = useState(FIRST_VIEW);

  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    const density = window.devicePixelRatio;
    Object.assign(context.canvas, { width: width * density, height: height * density });
    context.scale(density, density);
    const style = { font: typography.fontFamily, text: colors.text.secondary, line: colors.border.strong };
    paintSurface(context, surface, camera, { ...style, width, height, unit: quantity.unit });
  }, [surface, camera, quantity, width, height, colors, typography]);

  const turn = (byAzimuth: number, byElevation: number): void =>
    setCamera(({ azimuthDeg, elevationDeg }) => ({
      azimuthDeg: (((azimuthDeg + byAzimuth) % 360) + 360) % 360,
      elevationDeg: clamp(elevationDeg + byElevation, 5, 90),
    }));
  const onPointerMove = ({ clientX: x, clientY: y, currentTarget, pointerId }: PointerEvent): void => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    turn((x - pointer.current.x) * DEGREES_PER_PIXEL, (y - pointer.current.y) * DEGREES_PER_PIXEL);
    pointer.current = { x, y };
  };
  const onPointerDown = ({ clientX: x, clientY: y, currentTarget, pointerId }: PointerEvent): void => {
    currentTarget.setPointerCapture(pointerId);
    pointer.current = { x, y };
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const by = KEY_TURNS[event.key];
    if (!by) return;
    event.preventDefault();
    turn(...by);
  };

  return (
    <canvas
      ref={canvas}
      role="img"
      tabIndex={0}
      aria-label={`${quantity.name} as a surface, facing ${Math.round(camera.azimuthDeg)}°, from ${Math.round(camera.elevationDeg)}° above`}
      title="Drag to turn; double-click to reset"
      style={{ width, height, cursor: 'grab', touchAction: 'none' }}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
      onDoubleClick={() => setCamera(FIRST_VIEW)}
    />
  );
}
