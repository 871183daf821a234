import type { InterpolateFunction, PanelOptionsEditorBuilder } from '@grafana/data';
import { locationService } from '@grafana/runtime';
import { useMemo } from 'react';
import { focusOf, type Focus } from './focus';
import type { Watch } from './states';

export interface FocusOptions {
  /** A text variable, as `${name}`: Grafana renders a panel again only for the variables that its options hold. */
  focus?: string;
}

export interface FocusState {
  key: string;
  focus?: Focus;
  /** Absent when the panel has no variable to set. The empty key shows all nodes again. */
  choose?(key: string): void;
}

export function setVariable(reference: string, value: string): void {
  locationService.partial({ [`var-${reference.trim().replace(/^\$\{?|\}$/g, '')}`]: value });
}

export function useFocus(
  { focus: reference }: FocusOptions,
  interpolate: InterpolateFunction,
  watch: Watch,
): FocusState {
  const key = reference ? interpolate(reference) : '';
  const focus = useMemo(() => focusOf(key, watch), [key, watch]);
  return { key, focus, choose: reference ? (chosen) => setVariable(reference, chosen) : undefined };
}

export function addFocusOption<Options extends FocusOptions>(
  builder: PanelOptionsEditorBuilder<Options>,
  category?: string[],
): void {
  builder.addTextInput({
    path: 'focus',
    name: 'Focus variable',
    description: 'A text variable through which a click on an incident picks out its nodes on the other panels',
    category,
    settings: { placeholder: '${focus}' },
  });
}
