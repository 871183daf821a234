import { readingItem } from '@remora/core/report/items';
import {
  at,
  dashboard,
  FOCUS,
  FOCUS_VARIABLE,
  fromZabbix,
  LINK_TO_NODE,
  LIVE_VARIABLE,
  liveReports,
  networkPanel,
  OPERATOR_LINKS,
  sharingLive,
  SITE_HOSTS,
  SITE_VARIABLE,
  stationStatuses,
} from './parts';
import { UIDS } from './uids';
import { budgetQuery } from './zabbix-query';

const TABLE = 2;

const batteries = budgetQuery('C', SITE_HOSTS, `/^${readingItem('battery').name}(Percent|Volts)?$/`, 4, {
  type: 'number',
  lookBack: '7d',
  span: '7d',
  forPresent: true,
});

export const fleet = dashboard(undefined, {
  uid: UIDS.fleet,
  title: 'Fleet',
  description: 'Every node: when it was heard, its battery, its margin and its airtime.',
  time: { from: 'now-6h', to: 'now' },
  refresh: '5m',
  links: OPERATOR_LINKS,
  templating: { list: [SITE_VARIABLE, LIVE_VARIABLE, FOCUS_VARIABLE] },
  panels: [
    { id: 1, ...networkPanel('totals'), ...at(0, 0, 24, 2), ...sharingLive(TABLE) },
    {
      id: TABLE,
      type: 'remora-link-panel',
      title: 'Nodes',
      description: 'The worst margin comes first: those links will fail next.',
      fieldConfig: LINK_TO_NODE,
      options: { version: 1, view: 'fleet', statistics: 'present', ...FOCUS },
      ...at(0, 2, 24, 22),
      ...fromZabbix(liveReports('A'), stationStatuses('B'), batteries),
      timeFrom: '${live}',
    },
  ],
});
