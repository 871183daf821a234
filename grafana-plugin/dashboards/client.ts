import { FieldColorModeId, ThresholdsMode, type Panel } from '@grafana/schema';
import { at, dashboard, fromZabbix, graph, listVariable, problemList, readingGraphs, readingVariable } from './parts';
import { UIDS } from './uids';
import { budgetQuery, variableQuery } from './zabbix-query';

const sensors = { group: 'Remora clients/${client}', host: '/.*/' };
const sensor = { ...sensors, host: '${sensor}' };

/** Each sensor's mean over the time range. Hourly items keep the query small for any number of sensors. */
function meanPerSensor(item: string, [fair, good]: number[]): Omit<Panel, 'id'> {
  const steps = [
    { value: null, color: 'red' },
    { value: fair, color: 'orange' },
    { value: good, color: 'green' },
  ];
  return {
    type: 'stat',
    ...fromZabbix(budgetQuery('A', sensors, item, 3, { type: 'number', lookBack: '0s' })),
    options: { reduceOptions: { calcs: ['mean'] }, textMode: 'value_and_name', colorMode: 'value', graphMode: 'none' },
    fieldConfig: {
      defaults: {
        displayName: '${__field.labels.host}',
        unit: 'percent',
        decimals: 1,
        color: { mode: FieldColorModeId.Thresholds },
        thresholds: { mode: ThresholdsMode.Absolute, steps },
      },
      overrides: [],
    },
  };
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
      listVariable('sensor', 'Sensor', variableQuery('host', sensors.group, '/.*/')),
      readingVariable(sensor),
    ],
  },
  panels: [
    {
      id: 1,
      title: 'Availability',
      description: 'The share of the measured time in which each sensor was being heard, over the completed hours.',
      ...meanPerSensor('Hourly availability', [95, 99]),
      ...at(0, 0, 12, 8),
    },
    {
      id: 2,
      title: 'Packet success',
      description: 'The share of packets that arrived, averaged over the completed hours.',
      ...meanPerSensor('Hourly packet success', [80, 90]),
      ...at(12, 0, 12, 8),
    },
    { id: 3, ...readingGraphs(sensor), ...at(0, 8, 24, 7) },
    {
      id: 4,
      title: 'Packet success of ${sensor}',
      ...graph(sensor, 'Packet success', { unit: 'percent', min: 0, max: 100 }),
      ...at(0, 15, 24, 6),
    },
    { id: 5, ...problemList(sensors, 'history'), ...at(0, 21, 24, 8) },
  ],
});
