import { PanelPlugin } from '@grafana/data';
import { withQueryErrors } from '../components/with-query-errors';
import { NetworkPanel } from './NetworkPanel';
import { addOptions, type NetworkOptions } from './options';

export const plugin = new PanelPlugin<NetworkOptions>(withQueryErrors(NetworkPanel)).setPanelOptions(addOptions);
