import type { PanelOptionsEditorBuilder } from '@grafana/data';
import type { Method } from '@remora/core/coverage/types';
import { KERNELS, type Kernel } from '@remora/core/kriging/variogram-model';
import { addFieldOptions, type FieldChoice } from '../data/field-options';

export const OPTIONS_VERSION = 1;

export const VIEW_TITLES = {
  trend: 'Trend',
  semivariogram: 'Semivariogram',
  covariogram: 'Covariogram',
  errors: 'Errors',
  surface: '3D surface',
};

export type PlotName = keyof typeof VIEW_TITLES;
export type View = PlotName | 'all';

export interface ModelOptions {
  version: number;
  view: View;
  quantity: 'power' | 'uplink' | 'metric';
  metric?: string;
  /** May hold a dashboard variable. Empty gives the station with the most samples. */
  station?: string;
  method: Method;
  kernel?: Kernel;
  p0Dbm?: number;
  showSummary: boolean;
  fields?: FieldChoice;
}

export function addModelOptions(builder: PanelOptionsEditorBuilder<ModelOptions>): void {
  const views = Object.entries({ all: 'All that fit', ...VIEW_TITLES }).map(([value, label]) => ({ value, label }));
  const quantities = [
    { value: 'power', label: 'Power' },
    { value: 'uplink', label: 'Uplink' },
    { value: 'metric', label: 'Other' },
  ];
  const methods = [
    { value: 'auto', label: 'Automatic' },
    { value: 'thesis', label: 'Thesis' },
  ];
  const category = ['Model'];
  builder
    // Never shown: it is here so that Grafana saves it with the others.
    .addNumberInput({ path: 'version', name: 'Version', defaultValue: OPTIONS_VERSION, showIf: () => false })
    .addSelect({ path: 'view', name: 'Plots', defaultValue: 'all', settings: { options: views } })
    .addRadio({ path: 'quantity', name: 'Quantity', defaultValue: 'power', settings: { options: quantities } })
    .addTextInput({
      path: 'metric',
      name: 'Metric',
      settings: { placeholder: 'SNR' },
      showIf: ({ quantity }) => quantity === 'metric',
    })
    .addTextInput({
      path: 'station',
      name: 'Station',
      description: 'Its name, or a variable',
      settings: { placeholder: 'The one with most samples' },
    })
    .addBooleanSwitch({ path: 'showSummary', name: 'Summary', defaultValue: true })
    .addRadio({ path: 'method', name: 'Method', category, defaultValue: 'auto', settings: { options: methods } })
    .addSelect({
      path: 'kernel',
      name: 'Variogram model',
      category,
      settings: { options: KERNELS.map((value) => ({ value, label: value })), isClearable: true },
    })
    .addNumberInput({ path: 'p0Dbm', name: 'Power at 1 m (dBm)', category, settings: { placeholder: 'Fitted' } });
  addFieldOptions(builder);
}
