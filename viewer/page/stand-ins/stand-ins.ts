import { PanelPlugin, type PanelProps } from '@grafana/data';
import type { ComponentType } from 'react';
import { GraphStandIn } from './GraphStandIn';
import { ProblemsStandIn } from './ProblemsStandIn';
import { StatStandIn } from './StatStandIn';

const plugin = (panel: ComponentType<PanelProps>): PanelPlugin => new PanelPlugin(panel).useFieldConfig();

/** Plain versions of the panels that come with Grafana or with its Zabbix plugin, by panel type. */
export const STAND_INS: Partial<Record<string, PanelPlugin>> = {
  timeseries: plugin(GraphStandIn),
  stat: plugin(StatStandIn),
  'alexanderzobnin-zabbix-triggers-panel': plugin(ProblemsStandIn),
};
