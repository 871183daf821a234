import type { FieldConfig } from '@grafana/data';
import { useTheme2 } from '@grafana/ui';
import source from 'inline-worker:../compute/map.worker';
import { useMemo, useRef } from 'react';
import { isEmptyPlan } from '@remora/core/planning/plan';
import { useStable } from '../../data/use-stable';
import { useWorkerJob } from '../../worker/use-worker-job';
import { mapJob } from '../compute/map-job';
import type { MapRequest, MapResult } from '../compute/request';
import type { Drawing, Subject } from '../model/drawing';
import { lookOf } from '../model/look';

const MAP_JOB = { source, job: mapJob };
const subjects = new WeakMap<MapRequest, Subject>();

export interface DrawingState {
  drawing: Drawing | null;
  /** The request that the drawing answers. */
  answered: MapRequest | undefined;
  error: string | null;
  isBusy: boolean;
}

/** With no request there is no surface. `configFor` gives Grafana's standard options for a layer. */
export function useDrawing(
  subject: Subject,
  request: MapRequest | null,
  isEmpty: boolean,
  configFor: (subject: Subject) => FieldConfig,
): DrawingState {
  const theme = useTheme2();
  if (request) subjects.set(request, subject);
  const { result: finished, error, isBusy } = useWorkerJob(MAP_JOB, request);
  const [answered, result = null] = [finished?.input, finished?.output];
  // The first markers need not wait for the first fit. Refreshes that come during it are not drawn.
  const early = useRef<Subject>();
  if (isEmpty || !early.current || !request || error) early.current = isEmpty ? undefined : subject;
  const drawn = answered ? subjects.get(answered) : early.current;
  const config = useStable(drawn ? configFor(drawn) : null);
  const heldRange = useRef({ title: '', range: [0, 0] as MapResult['range'] });

  const drawing = useMemo(() => {
    if (!drawn || !config) return null;
    const { title } = drawn.source;
    let range = result?.range ?? [0, 0];
    // Two moments, or before and after a plan, can be compared only on one scale.
    const isCompared = drawn.momentMs !== null || !isEmptyPlan(answered?.planning?.plan ?? {});
    const held = heldRange.current;
    if (isCompared && held.title === title) {
      range =
        drawn.layer.scale === 'power'
          ? held.range
          : [Math.min(held.range[0], range[0]), Math.max(held.range[1], range[1])];
    }
    if (result?.overview) heldRange.current = { title, range };
    return { ...drawn, result, look: lookOf({ ...drawn, range, stationIds: result?.stationIds ?? [], config, theme }) };
  }, [drawn, answered, result, config, theme]);
  return { drawing, answered, error, isBusy };
}
