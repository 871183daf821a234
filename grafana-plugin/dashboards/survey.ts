import {
  at,
  dashboard,
  fromPanel,
  fromZabbix,
  LIVE_QUERIES,
  LIVE_VARIABLE,
  OPERATOR_LINKS,
  SITE_VARIABLE,
} from './parts';
import { UIDS } from './uids';

const MAP = 1;

export const survey = dashboard(undefined, {
  uid: UIDS.survey,
  title: 'Survey and planning',
  description: 'The survey and the live nodes on one map, with what-if planning and the fit behind the map.',
  time: { from: 'now-6h', to: 'now' },
  links: OPERATOR_LINKS,
  templating: { list: [SITE_VARIABLE, LIVE_VARIABLE] },
  panels: [
    {
      id: MAP,
      type: 'remora-map-panel',
      title: 'Coverage and planning',
      options: { version: 1, planning: true, showPlayback: false },
      ...at(0, 0, 14, 21),
      ...fromZabbix(...LIVE_QUERIES),
      timeFrom: '${live}',
    },
    {
      id: 2,
      type: 'remora-model-panel',
      title: 'The model behind the map',
      options: { version: 1 },
      ...at(14, 0, 10, 21),
      ...fromPanel(MAP),
      timeFrom: '${live}',
    },
  ],
});
