import type { PanelOptionsEditorBuilder } from '@grafana/data';
import { addFocusOption, type FocusOptions } from '../data/use-focus';

export const OPTIONS_VERSION = 1;

export interface NetworkOptions extends FocusOptions {
  version: number;
  view: 'incidents' | 'totals' | 'gateways' | 'channels' | 'service';
  /** The variable that a click on a channel sets to its frequency in MHz, as `${name}`. */
  channel?: string;
  /** In percent. May hold a variable. */
  target?: string;
}

export function addOptions(builder: PanelOptionsEditorBuilder<NetworkOptions>): void {
  builder
    // Never shown; its default gives a new panel its version.
    .addNumberInput({ path: 'version', name: 'Version', defaultValue: OPTIONS_VERSION, showIf: () => false })
    .addRadio({
      path: 'view',
      name: 'View',
      defaultValue: 'incidents',
      settings: {
        options: [
          { value: 'incidents', label: 'Incidents' },
          { value: 'totals', label: 'Totals' },
          { value: 'gateways', label: 'Gateways' },
          { value: 'channels', label: 'Channels' },
          { value: 'service', label: 'Service' },
        ],
      },
    })
    .addTextInput({
      path: 'channel',
      name: 'Channel variable',
      description: 'A click on a channel sets it to the frequency in MHz, for a map of that channel',
      settings: { placeholder: '${channel}' },
      showIf: ({ view }) => view === 'channels',
    })
    .addTextInput({
      path: 'target',
      name: 'Target, %',
      description: 'A number or a variable. The query is for one percentage of each sensor',
      showIf: ({ view }) => view === 'service',
    });
  addFocusOption(builder);
}
