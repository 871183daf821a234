import { deviceHost, ITEMS, nodeGroup } from '@remora/core/report/items';
import {
  at,
  dashboard,
  fromPanel,
  fromZabbix,
  listVariable,
  OPERATOR_LINKS,
  problemList,
  readingGraphs,
  readingVariable,
  SITE_HOSTS,
  SITE_VARIABLE,
  stationStatuses,
} from './parts';
import { UIDS } from './uids';
import { budgetQuery, variableQuery } from './zabbix-query';

const REPORTS = 1;

const host = { ...SITE_HOSTS, host: deviceHost('${site}', '${node}') };
const nodes = listVariable('node', 'Node', variableQuery('host', nodeGroup('${site}'), '/.*/'), '/^[^.]+\\.(.+)$/');
const link = { type: 'remora-link-panel', options: { version: 1, view: 'link' } };

export const node = dashboard(host, {
  uid: UIDS.node,
  title: 'Node detail',
  description: 'One link: its losses, its signal, its gateways, its readings and its problems.',
  time: { from: 'now-24h', to: 'now' },
  refresh: '1m',
  links: OPERATOR_LINKS,
  templating: { list: [SITE_VARIABLE, nodes, readingVariable(host)] },
  panels: [
    {
      id: REPORTS,
      title: 'Report by report',
      description: 'Drag over a chart, here or below, to zoom.',
      ...link,
      ...at(0, 0, 18, 16),
      ...fromZabbix(budgetQuery('A', host, ITEMS.report.name, 3), stationStatuses('B')),
    },
    {
      id: 5,
      type: 'remora-map-panel',
      title: 'Where',
      description: 'The node, its trail and the stations that hear it, at the moment under the crosshair.',
      options: { version: 1, showSurface: false, showRoutes: true, showProblems: false, showLegend: false },
      ...at(18, 0, 6, 16),
      ...fromPanel(REPORTS),
    },
    {
      id: 2,
      title: 'The whole time range, hour by hour',
      description: 'Exact sums of every completed hour, so that a month opens quickly.',
      ...link,
      ...at(0, 16, 24, 14),
      ...fromZabbix(budgetQuery('A', host, ITEMS.hourly.name, 2)),
    },
    { id: 3, ...readingGraphs(host), ...at(0, 30, 24, 7) },
    { id: 4, ...problemList(host, 'history'), ...at(0, 37, 24, 8) },
  ],
});
