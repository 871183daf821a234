import {
  at,
  dashboard,
  FOCUS,
  FOCUS_VARIABLE,
  fromPanel,
  fromZabbix,
  hourlyReports,
  LINK_TO_NODE,
  LIVE_QUERIES,
  LIVE_VARIABLE,
  networkPanel,
  OPERATOR_LINKS,
  problemList,
  sharingLive,
  SITE_HOSTS,
  SITE_VARIABLE,
} from './parts';
import { UIDS } from './uids';

const LIVE_MAP = 1;
const HISTORY_MAP = 6;

// The table beside the map lists the failing nodes, so the map's own list gives way to the surface.
const map = {
  type: 'remora-map-panel',
  fieldConfig: LINK_TO_NODE,
  options: { version: 1, layer: 'signal', showProblems: false },
};
const links = {
  type: 'remora-link-panel',
  fieldConfig: LINK_TO_NODE,
  options: { version: 1, view: 'table', statistics: 'range' },
};
const live = { statistics: 'present', ...FOCUS };

export const overview = dashboard(undefined, {
  uid: UIDS.overview,
  title: 'Network overview',
  description: 'Whether anything is wrong, what it is, and who is affected.',
  time: { from: 'now-6h', to: 'now' },
  refresh: '1m',
  links: OPERATOR_LINKS,
  templating: { list: [SITE_VARIABLE, LIVE_VARIABLE, FOCUS_VARIABLE] },
  panels: [
    // The first 16 rows, with the map's legend, fit a screen 768 pixels high.
    { id: 8, title: 'What is wrong', ...networkPanel('incidents'), ...at(0, 0, 11, 8), ...sharingLive(LIVE_MAP) },
    {
      id: LIVE_MAP,
      title: 'Coverage',
      ...map,
      options: { ...map.options, ...FOCUS },
      ...at(11, 0, 13, 16),
      ...fromZabbix(...LIVE_QUERIES),
      timeFrom: '${live}',
    },
    {
      id: 2,
      title: 'Links, worst first',
      ...links,
      options: { ...links.options, ...live },
      ...at(0, 8, 11, 16),
      ...sharingLive(LIVE_MAP),
    },
    {
      id: 3,
      title: 'Success rate against memory',
      description: 'One dot a link. To the right, losses come in runs; to the left, they alternate with successes.',
      ...links,
      options: { ...links.options, ...live, view: 'scatter' },
      ...at(11, 16, 13, 8),
      ...sharingLive(LIVE_MAP),
    },
    { id: 4, ...problemList(SITE_HOSTS, 'problems'), ...at(0, 24, 24, 8) },
    {
      id: 5,
      type: 'row',
      title: 'The whole time range, hour by hour',
      ...at(0, 32, 24, 1),
      // A closed row asks for nothing, whatever the time range.
      collapsed: true,
      panels: [
        {
          id: HISTORY_MAP,
          title: 'Coverage over time',
          ...map,
          ...at(0, 33, 13, 18),
          ...fromZabbix(hourlyReports('A')),
        },
        {
          id: 7,
          title: 'Links over the time range',
          description: 'States are those at the end of the last completed hour.',
          ...links,
          ...at(13, 33, 11, 18),
          ...fromPanel(HISTORY_MAP),
        },
      ],
    },
  ],
});
