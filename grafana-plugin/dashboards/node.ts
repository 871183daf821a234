import { deviceHost, ITEMS, nodeGroup } from '@remora/core/report/items';
import {
  at,
  dashboard,
  fromZabbix,
  listVariable,
  OPERATOR_LINKS,
  problemList,
  readingGraphs,
  readingVariable,
  SITE_HOSTS,
  SITE_VARIABLE,
} from './parts';
import { UIDS } from './uids';
import { budgetQuery, variableQuery } from './zabbix-query';

const host = { ...SITE_HOSTS, host: deviceHost('${site}', '${node}') };
const nodes = listVariable('node', 'Node', variableQuery('host', nodeGroup('${site}'), '/.*/'), '/^[^.]+\\.(.+)$/');
const link = { type: 'remora-link-panel', options: { version: 1, view: 'link' } };

export const node = dashboard(host, {
  uid: UIDS.node,
  title: 'Node detail',
  description: 'One link: its losses, its powers, its readings and its problems.',
  time: { from: 'now-24h', to: 'now' },
  refresh: '1m',
  links: OPERATOR_LINKS,
  templating: { list: [SITE_VARIABLE, nodes, readingVariable(host)] },
  panels: [
    {
      id: 1,
      title: 'Report by report',
      description: 'The last hour. Drag over a chart, here or below, to see any other stretch in the same detail.',
      ...link,
      ...at(0, 0, 24, 13),
      ...fromZabbix(budgetQuery('A', host, ITEMS.report.name, 3)),
      timeFrom: '1h',
    },
    {
      id: 2,
      title: 'The whole time range, hour by hour',
      description: 'Exact sums of every completed hour, so that a month opens quickly.',
      ...link,
      ...at(0, 13, 24, 13),
      ...fromZabbix(budgetQuery('A', host, ITEMS.hourly.name, 2)),
    },
    { id: 3, ...readingGraphs(host), ...at(0, 26, 24, 7) },
    { id: 4, ...problemList(host, 'history'), ...at(0, 33, 24, 8) },
  ],
});
