import { PanelPlugin } from '@grafana/data';
import { withQueryErrors } from '../components/with-query-errors';
import { ModelPanel } from './ModelPanel';
import { addModelOptions, type ModelOptions } from './options';

export const plugin = new PanelPlugin<ModelOptions>(withQueryErrors(ModelPanel)).setPanelOptions(addModelOptions);
