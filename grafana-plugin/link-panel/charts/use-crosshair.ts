import { DashboardCursorSync, DataHoverClearEvent, DataHoverEvent, type EventBus } from '@grafana/data';
import { usePanelContext } from '@grafana/ui';
import { useEffect, useState } from 'react';

/** The dashboard's shared crosshair, and a way to move it; null is no crosshair. */
export function useCrosshair(eventBus: EventBus): [number | null, (timeMs: number | null) => void] {
  const { sync } = usePanelContext();
  const [timeMs, setTimeMs] = useState<number | null>(null);
  const isShared = (sync?.() ?? DashboardCursorSync.Off) !== DashboardCursorSync.Off;

  useEffect(() => {
    if (!isShared) return undefined;
    const moves = eventBus.subscribe(DataHoverEvent, ({ payload }) => setTimeMs(payload.point?.time ?? null));
    const clears = eventBus.subscribe(DataHoverClearEvent, () => setTimeMs(null));
    return () => [moves, clears].forEach((subscription) => subscription.unsubscribe());
  }, [eventBus, isShared]);

  const move = (time: number | null): void => {
    setTimeMs(time);
    if (isShared) eventBus.publish(time === null ? new DataHoverClearEvent() : new DataHoverEvent({ point: { time } }));
  };
  return [timeMs, move];
}
