import type { PanelModel, PanelOptionsEditorBuilder } from '@grafana/data';
import { addFocusOption, type FocusOptions } from '../data/use-focus';

export const OPTIONS_VERSION = 1;

export interface LinkOptions extends FocusOptions {
  version: number;
  view: 'auto' | 'link' | 'table' | 'scatter' | 'fleet';
  /** Which link the `link` view shows when the query returns several. May hold a variable. */
  node?: string;
  statistics: 'range' | 'window' | 'auto' | 'present';
  /** In percent. */
  targetPsr: number;
  minPackets: number;
  /** The voltage at which a battery is taken to be flat. */
  flatVolts: number;
  /** The dashboard variable that a click on a link sets. */
  nodeVariable?: string;
}

export const DEFAULT_OPTIONS: Omit<LinkOptions, 'version'> = {
  view: 'auto',
  statistics: 'range',
  targetPsr: 90,
  minPackets: 20,
  flatVolts: 2.4,
};

/** Brings saved options up to date. Those of a newer plugin keep their version, so that the panel can refuse them. */
export function migrateOptions({ options }: Pick<PanelModel<Partial<LinkOptions>>, 'options'>): Partial<LinkOptions> {
  return { ...options, version: options?.version ?? OPTIONS_VERSION };
}

export function addOptions(builder: PanelOptionsEditorBuilder<LinkOptions>): void {
  builder
    // Grafana migrates only saved panels, so a new one gets its version as the default of a hidden option.
    .addNumberInput({ path: 'version', name: 'Version', defaultValue: OPTIONS_VERSION, showIf: () => false })
    .addRadio({
      path: 'view',
      name: 'View',
      description: 'Auto shows one link in detail, and several as a table and a scatter plot',
      defaultValue: DEFAULT_OPTIONS.view,
      settings: {
        options: [
          { value: 'auto', label: 'Auto' },
          { value: 'link', label: 'One link' },
          { value: 'table', label: 'Table' },
          { value: 'scatter', label: 'Scatter' },
          { value: 'fleet', label: 'Fleet' },
        ],
      },
    })
    .addTextInput({
      path: 'node',
      name: 'Node',
      description: 'A name or a variable. The worst link when empty',
      settings: { placeholder: '$node' },
      showIf: ({ view }) => view === 'link',
    })
    .addRadio({
      path: 'statistics',
      name: 'Statistics over',
      description:
        'The window is the agent’s own, of its latest packets. Auto takes it where the time range has too few. Now is what the map shows',
      defaultValue: DEFAULT_OPTIONS.statistics,
      settings: {
        options: [
          { value: 'range', label: 'Time range' },
          { value: 'window', label: 'Window' },
          { value: 'auto', label: 'Auto' },
          { value: 'present', label: 'Now' },
        ],
      },
    })
    .addNumberInput({
      path: 'targetPsr',
      name: 'Target PSR, %',
      description: 'Below it, a link’s pattern of losses is named',
      defaultValue: DEFAULT_OPTIONS.targetPsr,
      settings: { min: 0, max: 100 },
    })
    .addNumberInput({
      path: 'minPackets',
      name: 'Fewest packets',
      description: 'With fewer, no pattern is named',
      defaultValue: DEFAULT_OPTIONS.minPackets,
      settings: { min: 1, integer: true },
    })
    .addNumberInput({
      path: 'flatVolts',
      name: 'Flat battery, V',
      description: 'Days left are counted down to this',
      defaultValue: DEFAULT_OPTIONS.flatVolts,
      showIf: ({ view }) => view === 'fleet',
    })
    .addTextInput({
      path: 'nodeVariable',
      name: 'Variable to set on click',
      description: 'Used when there is no data link. With neither, a click opens the link inside the panel',
      settings: { placeholder: 'node' },
      showIf: ({ view }) => view !== 'link',
    });
  addFocusOption(builder);
}
