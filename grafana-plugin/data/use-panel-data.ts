import { LoadingState, type DataFrame, type PanelData, type TimeRange } from '@grafana/data';
import { useCallback, useRef, useState } from 'react';
import type { FieldChoice } from './field-options';
import type { PanelInput } from './panel-input';
import { readFrames } from './read-frames';
import { holdsRemoraJson, isText, ReportReader } from './read-reports';
import { useStable } from './use-stable';
import { useSteps } from './use-steps';

/** More text than this is parsed in slices, between which the page can answer its user. */
const AT_ONCE_CHARACTERS = 500_000;
/** What a cell of any other type costs to read. */
const CELL_CHARACTERS = 100;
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
      characters += values.length * (type === 'string' ? (values.at(-1)?.length ?? 0) : CELL_CHARACTERS);
  }
  return characters < AT_ONCE_CHARACTERS;
}

function* readInSteps(
  frames: DataFrame[],
  choice: FieldChoice | undefined,
  reader: ReportReader,
): Generator<void, PanelInput> {
  for (const { values } of frames.flatMap(({ fields }) => fields.filter(holdsRemoraJson))) {
    for (const text of values) if (isText(text)) yield void reader.parse(text);
  }
  return readFrames(frames, choice, reader);
}

export function usePanelData({ series, timeRange, state }: PanelData, given?: FieldChoice): ReadData {
  const [reader] = useState(() => new ReportReader());
  const choice = useStable(given);
  const read = useCallback(() => readInSteps(series, choice, reader), [series, choice, reader]);
  const { value: input = NO_INPUT, isBusy } = useSteps(read, isSmall(series));
  const shownRange = useRef(timeRange);
  if (!isBusy) shownRange.current = timeRange;
  return {
    input,
    timeRange: shownRange.current,
    isLoading: isBusy || state === LoadingState.Loading,
    isParsing: isBusy,
  };
}
