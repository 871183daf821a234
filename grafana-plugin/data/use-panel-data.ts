import { LoadingState, type DataFrame, type PanelData, type TimeRange } from '@grafana/data';
import { startTransition, useEffect, useMemo, useRef, useState } from 'react';
import type { FieldChoice } from './field-options';
import type { PanelInput } from './panel-input';
import { readFrames } from './read-frames';
import { holdsRemoraJson, ReportReader } from './read-reports';
import { useStable } from './use-stable';

/** More text than this is parsed in slices, between which the page can answer its user. */
const AT_ONCE_CHARACTERS = 500_000;
const SLICE_MS = 10;
const NO_FRAMES: DataFrame[] = [];

export interface ReadData {
  input: PanelInput;
  /** The one that `input` belongs to. */
  timeRange: TimeRange;
  /** While a query runs or its answer is parsed, `input` is still the answer before. */
  isLoading: boolean;
  isParsing: boolean;
}

function isSmall(frames: DataFrame[]): boolean {
  let characters = 0;
  for (const { fields } of frames) {
    for (const { type, values } of fields)
      if (type === 'string') characters += values.length * (values.at(-1)?.length ?? 0);
  }
  return characters < AT_ONCE_CHARACTERS;
}

/** Unlike a timer, a message is not held back in a nested call or in a hidden tab. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}

async function parseInSlices(frames: DataFrame[], reader: ReportReader, signal: AbortSignal): Promise<void> {
  let sliceEndMs = 0;
  for (const field of frames.flatMap(({ fields }) => fields)) {
    if (performance.now() > sliceEndMs) {
      await nextTask();
      if (signal.aborted) return;
      sliceEndMs = performance.now() + SLICE_MS;
    }
    if (holdsRemoraJson(field)) reader.parseAhead(field);
  }
}

export function usePanelData({ series, timeRange, state }: PanelData, choice?: FieldChoice): ReadData {
  const [reader] = useState(() => new ReportReader());
  const [parsed, setParsed] = useState(NO_FRAMES);
  const isAtOnce = useMemo(() => isSmall(series), [series]);
  useEffect(() => {
    if (isAtOnce) return undefined;
    const stop = new AbortController();
    // As a transition, React renders it in slices too.
    const show = (): unknown => stop.signal.aborted || startTransition(() => setParsed(series));
    void parseInSlices(series, reader, stop.signal).then(show);
    return () => stop.abort();
  }, [series, isAtOnce, reader]);

  const shown = useRef({ series: NO_FRAMES, timeRange });
  const isParsing = !isAtOnce && parsed !== series;
  if (!isParsing) shown.current = { series, timeRange };
  const [frames, stableChoice] = [shown.current.series, useStable(choice)];
  const input = useMemo(() => readFrames(frames, stableChoice, reader), [frames, stableChoice, reader]);
  const isLoading = isParsing || state === LoadingState.Loading;
  return { input, timeRange: shown.current.timeRange, isLoading, isParsing };
}
