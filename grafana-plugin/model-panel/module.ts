import { PanelPlugin } from '@grafana/data';
import { ModelPanel } from './ModelPanel';
import { addModelOptions, type ModelOptions } from './options';

export const plugin = new PanelPlugin<ModelOptions>(ModelPanel).setPanelOptions(addModelOptions);
