import {
  at,
  dashboard,
  FOCUS,
  FOCUS_VARIABLE,
  fromZabbix,
  hiddenVariable,
  LINK_TO_NODE,
  LIVE_VARIABLE,
  liveReports,
  networkPanel,
  OPERATOR_LINKS,
  sharingLive,
  SITE_VARIABLE,
  stationStatuses,
} from './parts';
import { UIDS } from './uids';

const TOTALS = 1;
const channel = '${channel}';

export const gateways = dashboard(undefined, {
  uid: UIDS.gateways,
  title: 'Gateways',
  description: 'Each gateway’s state and traffic, the nodes that depend on it alone, and how well each channel works.',
  time: { from: 'now-6h', to: 'now' },
  refresh: '1m',
  links: OPERATOR_LINKS,
  templating: { list: [SITE_VARIABLE, LIVE_VARIABLE, FOCUS_VARIABLE, hiddenVariable('channel')] },
  panels: [
    {
      id: TOTALS,
      ...networkPanel('totals'),
      ...at(0, 0, 24, 2),
      ...fromZabbix(liveReports('A'), stationStatuses('B')),
      timeFrom: '${live}',
      hideTimeOverride: true,
    },
    { id: 2, title: 'Gateways', ...networkPanel('gateways'), ...at(0, 2, 24, 8), ...sharingLive(TOTALS) },
    {
      id: 3,
      title: 'Channels',
      description: 'The best frequency delivers the most and has the least noise. Click one to map it.',
      ...networkPanel('channels', { channel }),
      ...at(0, 10, 9, 15),
      ...sharingLive(TOTALS),
    },
    {
      id: 4,
      type: 'remora-map-panel',
      title: 'Coverage by channel',
      fieldConfig: LINK_TO_NODE,
      options: { version: 1, layer: 'channel', channel, showProblems: false, showPlayback: false, ...FOCUS },
      ...at(9, 10, 15, 15),
      ...sharingLive(TOTALS),
    },
  ],
});
