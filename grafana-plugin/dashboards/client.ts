import { MappingType, type Panel, type VariableModel } from '@grafana/schema';
import { at, dashboard, fromZabbix, graph, listVariable, problemList, readingGraphs, readingVariable } from './parts';
import { UIDS } from './uids';
import { budgetQuery, variableQuery } from './zabbix-query';

const sensors = { group: 'Remora clients/${client}', host: '/.*/' };
const sensor = { ...sensors, host: '${sensor}' };

/** Shows `SITE.NODE.CLIENT` as the node's name. */
const SENSOR_HOST = '/^(?<value>[^.]+\\.(?<text>[^.]+)\\..+)$/';

/** `remora provision` sets a client's own in its copy of the dashboard. */
function targetVariable(name: string, label: string, percent: string): VariableModel {
  return { type: 'textbox', name, label, query: percent, current: { text: percent, value: percent } };
}

/** Each sensor's mean over the time range. Hourly items keep the query small for any number of sensors. */
function meanPerSensor(item: string, target: string): Panel {
  return {
    type: 'remora-network-panel',
    ...fromZabbix(budgetQuery('A', sensors, item, 3, { type: 'number', lookBack: '0s' })),
    options: { version: 1, view: 'service', target },
  };
}

function problemsByName(): Omit<Panel, 'id'> {
  const list = problemList(sensors, 'history');
  const value = [
    {
      type: MappingType.RegexToText,
      options: { pattern: '(.* )?[^. ]+\\.([^. ]+)\\.[^. ]+', result: { text: '$1$2' } },
    },
  ];
  const names = { matcher: { id: 'byRegexp', options: '/^(Host|Problem)$/' }, properties: [{ id: 'mappings', value }] };
  return { ...list, fieldConfig: { defaults: {}, overrides: [...(list.fieldConfig?.overrides ?? []), names] } };
}

/**
 * Also uploaded to each client's organisation, so it links nowhere and asks only for what a client's token may read.
 * The Zabbix data source calls `usermacro.get` for text and for lists of items, and `proxy.get` for problems and
 * annotations, so it is asked only for numbers, groups and hosts.
 */
export const client = dashboard(undefined, {
  uid: UIDS.client,
  title: 'Client service',
  description: 'Availability, packet success and readings of a client’s sensors.',
  time: { from: 'now-24h', to: 'now' },
  refresh: '5m',
  templating: {
    list: [
      listVariable('client', 'Client', variableQuery('group', '/^Remora clients\\//'), '/^Remora clients\\/(.+)$/'),
      listVariable('sensor', 'Sensor', variableQuery('host', sensors.group, '/.*/'), SENSOR_HOST),
      readingVariable(sensor),
      targetVariable('availabilityPercent', 'Availability target, %', '99'),
      targetVariable('psrPercent', 'Packet success target, %', '90'),
    ],
  },
  panels: [
    {
      id: 1,
      title: 'Availability',
      description: 'The share of the measured time in which each sensor was being heard, over the completed hours.',
      ...meanPerSensor('Hourly availability', '${availabilityPercent}'),
      ...at(0, 0, 12, 8),
    },
    {
      id: 2,
      title: 'Packet success',
      description: 'The share of packets that arrived, averaged over the completed hours.',
      ...meanPerSensor('Hourly packet success', '${psrPercent}'),
      ...at(12, 0, 12, 8),
    },
    { id: 3, ...readingGraphs(sensor), ...at(0, 8, 24, 7) },
    {
      id: 4,
      title: 'Packet success of ${sensor:text}',
      ...graph(sensor, 'Packet success', { unit: 'percent', min: 0, max: 100 }),
      ...at(0, 15, 24, 6),
    },
    { id: 5, ...problemsByName(), ...at(0, 21, 24, 8) },
  ],
});
