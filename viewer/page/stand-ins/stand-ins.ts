import { PanelPlugin, type PanelPluginMeta, type PanelProps } from '@grafana/data';
import type { ComponentType } from 'react';
import { withQueryErrors } from '@remora/plugin/components/with-query-errors';
import { GraphStandIn } from './GraphStandIn';
import { ProblemsStandIn } from './ProblemsStandIn';
import { StatStandIn } from './StatStandIn';
import { TableStandIn } from './TableStandIn';

const PANELS: Record<string, ComponentType<PanelProps>> = {
  timeseries: GraphStandIn,
  stat: StatStandIn,
  table: TableStandIn,
  'alexanderzobnin-zabbix-triggers-panel': ProblemsStandIn,
};

/** Plain versions of the panels that come with Grafana or with its Zabbix plugin. */
export const STAND_INS = Object.entries(PANELS).map(([id, panel]) => {
  const plugin = new PanelPlugin(withQueryErrors(panel)).useFieldConfig().setDataSupport({ annotations: true });
  plugin.meta = { id, name: id, info: { version: '0' } } as PanelPluginMeta;
  return plugin;
});
