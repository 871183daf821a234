import { DataHoverClearEvent, DataHoverEvent, type EventBus } from '@grafana/data';
import { useCallback, useEffect, useRef, useState } from 'react';

export interface Moment {
  /** A time in the timeline, or null for the latest data. */
  timeMs: number | null;
  isFromCrosshair: boolean;
  /** Also moves the other panels' crosshair there. */
  choose(timeMs: number | null): void;
}

/** The moment that the map shows: the shared crosshair's while there is one, or else the one chosen on this panel. */
export function useMoment(timeline: number[], eventBus: EventBus): Moment {
  const [chosenMs, setChosenMs] = useState<number | null>(null);
  const [crosshairMs, setCrosshairMs] = useState<number | null>(null);
  const isPublishing = useRef(false);

  useEffect(() => {
    const follow = (timeMs: number | null | undefined): void => {
      // Snapped, so that the map is redrawn only when the crosshair passes new data.
      if (!isPublishing.current) setCrosshairMs(snap(timeline, timeMs ?? null));
    };
    const subscriptions = [
      eventBus.subscribe(DataHoverEvent, ({ payload }) => follow(payload.point?.time)),
      eventBus.subscribe(DataHoverClearEvent, () => follow(null)),
    ];
    return () => subscriptions.forEach((subscription) => subscription.unsubscribe());
  }, [eventBus, timeline]);

  const choose = useCallback(
    (time: number | null) => {
      setChosenMs(time);
      setCrosshairMs(null);
      isPublishing.current = true;
      eventBus.publish(time === null ? new DataHoverClearEvent() : new DataHoverEvent({ point: { time } }));
      isPublishing.current = false;
    },
    [eventBus],
  );

  return { timeMs: snap(timeline, crosshairMs ?? chosenMs), isFromCrosshair: crosshairMs !== null, choose };
}

function snap(timeline: number[], timeMs: number | null): number | null {
  if (timeMs === null || timeline.length === 0) return null;
  return timeline.findLast((each) => each <= timeMs) ?? timeline[0];
}
