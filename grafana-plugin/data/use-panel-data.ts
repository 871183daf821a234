import { LoadingState, type DataFrame, type PanelData, type TimeRange } from '@grafana/data';
import { startTransition, useEffect, useMemo, useRef, useState } from 'react';
import type { FieldChoice } from './field-options';
import type { PanelInput } from './panel-input';
import { readFrames } from './read-frames';
import { holdsRemoraJson, isText, ReportReader } from './read-reports';
import { useStable } from './use-stable';

/** More text than this is parsed in slices, between which the page can answer its user. */
const AT_ONCE_CHARACTERS = 500_000;
const SLICE_MS = 10;
const NO_INPUT = readFrames([]);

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

/** Undefined if it was stopped. */
async function readInSlices(
  frames: DataFrame[],
  choice: FieldChoice | undefined,
  reader: ReportReader,
  signal: AbortSignal,
): Promise<PanelInput | undefined> {
  let sliceEndMs = 0;
  for (const { values } of frames.flatMap(({ fields }) => fields.filter(holdsRemoraJson))) {
    for (const text of values) {
      if (performance.now() > sliceEndMs) {
        await nextTask();
        if (signal.aborted) return undefined;
        sliceEndMs = performance.now() + SLICE_MS;
      }
      if (isText(text)) reader.parse(text);
    }
  }
  await nextTask();
  return signal.aborted ? undefined : readFrames(frames, choice, reader);
}

export function usePanelData({ series, timeRange, state }: PanelData, given?: FieldChoice): ReadData {
  const [reader] = useState(() => new ReportReader());
  const choice = useStable(given);
  const atOnce = useMemo(() => isSmall(series) && readFrames(series, choice, reader), [series, choice, reader]);
  const [sliced, setSliced] = useState<{ series: DataFrame[]; input: PanelInput }>();
  useEffect(() => {
    if (atOnce) return undefined;
    const stop = new AbortController();
    // As a transition, React renders it in slices too.
    const show = (input?: PanelInput): unknown => input && startTransition(() => setSliced({ series, input }));
    void readInSlices(series, choice, reader, stop.signal).then(show);
    return () => stop.abort();
  }, [series, choice, reader, atOnce]);

  const input = atOnce || (sliced?.series === series && sliced.input);
  const shown = useRef({ input: NO_INPUT, timeRange });
  if (input) shown.current = { input, timeRange };
  return { ...shown.current, isLoading: !input || state === LoadingState.Loading, isParsing: !input };
}
