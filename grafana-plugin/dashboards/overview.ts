import {
  at,
  dashboard,
  fromPanel,
  fromZabbix,
  hourlyReports,
  LINK_TO_NODE,
  LIVE_QUERIES,
  LIVE_VARIABLE,
  OPERATOR_LINKS,
  problemList,
  SITE_HOSTS,
  SITE_VARIABLE,
} from './parts';
import { UIDS } from './uids';

const LIVE_MAP = 1;
const HISTORY_MAP = 6;

// The table beside the map lists the failing nodes, so the map's own list gives way to the surface.
const map = { type: 'remora-map-panel', fieldConfig: LINK_TO_NODE, options: { version: 1, showProblems: false } };
const links = {
  type: 'remora-link-panel',
  fieldConfig: LINK_TO_NODE,
  options: { version: 1, view: 'table', statistics: 'auto' },
};

export const overview = dashboard(undefined, {
  uid: UIDS.overview,
  title: 'Network overview',
  description: 'Where there is coverage, which links are failing, and why.',
  time: { from: 'now-6h', to: 'now' },
  refresh: '1m',
  links: OPERATOR_LINKS,
  templating: { list: [SITE_VARIABLE, LIVE_VARIABLE] },
  panels: [
    {
      id: LIVE_MAP,
      title: 'Coverage',
      ...map,
      ...at(0, 0, 13, 21),
      ...fromZabbix(...LIVE_QUERIES),
      timeFrom: '${live}',
    },
    { id: 2, title: 'Links, worst first', ...links, ...at(13, 0, 11, 13), ...fromPanel(LIVE_MAP), timeFrom: '${live}' },
    {
      id: 3,
      title: 'Success rate against memory',
      description: 'One dot a link. To the right, losses come in runs; to the left, they alternate with successes.',
      ...links,
      options: { version: 1, view: 'scatter', statistics: 'auto' },
      ...at(13, 13, 11, 8),
      ...fromPanel(LIVE_MAP),
      timeFrom: '${live}',
    },
    { id: 4, ...problemList(SITE_HOSTS, 'problems'), ...at(0, 21, 24, 8) },
    {
      id: 5,
      type: 'row',
      title: 'The whole time range, hour by hour',
      ...at(0, 29, 24, 1),
      // A closed row asks for nothing, whatever the time range.
      collapsed: true,
      panels: [
        {
          id: HISTORY_MAP,
          title: 'Coverage over time',
          ...map,
          ...at(0, 30, 13, 18),
          ...fromZabbix(hourlyReports('A')),
        },
        { id: 7, title: 'Links over the time range', ...links, ...at(13, 30, 11, 18), ...fromPanel(HISTORY_MAP) },
      ],
    },
  ],
});
