import type { DataFrame } from '@grafana/data';
import { useMemo, useState } from 'react';
import type { FieldChoice } from './field-options';
import type { PanelInput } from './panel-input';
import { readFrames } from './read-frames';
import { ReportReader } from './read-reports';
import { useStable } from './use-stable';

export function usePanelInput(frames: DataFrame[], choice?: FieldChoice): PanelInput {
  const [reportReader] = useState(() => new ReportReader());
  const stableChoice = useStable(choice);
  return useMemo(() => readFrames(frames, stableChoice, reportReader), [frames, stableChoice, reportReader]);
}
