import { field, IN_ORDER, JSON_IN_ORDER, matching, numberField, script } from './steps';
import { LONG_HISTORY, type Item, type Template } from './template';

const CURRENT = 'remora.service';
const HOURLY = 'remora.service.hourly';

const SUCCESS = script(
  'var level = JSON.parse(value);',
  'return level.sent > 0 ? 100 * level.received / level.sent : null;',
);

const AVAILABILITY = script(
  'var level = JSON.parse(value), measuredMs = level.time - level.start - level.unmeasuredMs;',
  'return measuredMs > 0 ? Math.max(0, 100 - 100 * level.downMs / measuredMs) : null;',
);

const ITEMS: Omit<Item, 'component'>[] = [
  {
    key: CURRENT,
    name: 'Remora service level',
    description: 'Whether the sensor was served since the last value, as JSON.',
    type: 'TEXT',
    steps: [JSON_IN_ORDER],
  },
  {
    key: HOURLY,
    name: 'Remora hourly service level',
    description: 'The sum of an hour of service levels. "remora sla" reads this item.',
    type: 'TEXT',
    history: LONG_HISTORY,
  },
  {
    key: `${CURRENT}.gap`,
    name: 'Remora measuring gap',
    description: 'The service levels that hold unmeasured time. "remora sla" takes that time out of an outage.',
    type: 'TEXT',
    history: LONG_HISTORY,
    master: CURRENT,
    steps: [matching('"unmeasuredMs":[1-9]')],
  },
  {
    key: `${CURRENT}.available`,
    name: 'Available',
    description: '1 while the sensor is heard, 0 while it is silent, no value while nothing is measured.',
    valueMap: { name: 'Available', names: { 0: 'No', 1: 'Yes' } },
    master: CURRENT,
    steps: [...numberField('available'), IN_ORDER],
  },
  {
    key: `${CURRENT}.sent`,
    name: 'Packets sent',
    description: "The sensor's packets since the last value.",
    master: CURRENT,
    steps: [field('sent')],
  },
  {
    key: `${CURRENT}.received`,
    name: 'Packets received',
    description: 'The packets that arrived since the last value.',
    master: CURRENT,
    steps: [field('received')],
  },
  {
    key: `${CURRENT}.psr`,
    name: 'Packet success',
    description: 'The share of the packets since the last value that arrived.',
    units: '%',
    master: CURRENT,
    steps: [SUCCESS],
  },
  {
    key: `${HOURLY}.availability`,
    name: 'Hourly availability',
    description: "The share of the hour's measured time in which the sensor was heard.",
    units: '%',
    history: LONG_HISTORY,
    master: HOURLY,
    steps: [AVAILABILITY],
  },
  {
    key: `${HOURLY}.psr`,
    name: 'Hourly packet success',
    description: "The share of the hour's packets that arrived.",
    units: '%',
    history: LONG_HISTORY,
    master: HOURLY,
    steps: [SUCCESS],
  },
];

export const CLIENT: Template = {
  name: 'Remora client sensor',
  description:
    'What a client sees of one node: its service level, and its readings. Nothing of the radio network is on this host.',
  items: ITEMS.map((item) => ({ ...item, component: 'service' })),
  triggers: [
    {
      name: 'Sensor unavailable',
      alarm: 'sensor-unavailable',
      scope: 'service',
      priority: 'INFO',
      item: `${CURRENT}.available`,
      opens: 'last(ITEM)=0',
      problemName: 'Sensor unavailable: {HOST.HOST}',
      advice:
        'No readings arrive from this sensor, and the time counts against the service level. The network operator has an alarm of its own for the cause.',
    },
  ],
  graphs: [{ name: 'Service level', left: [`${HOURLY}.availability`, `${HOURLY}.psr`], range: [0, 100] }],
  dashboard: {
    name: 'Service level',
    rows: [
      [{ value: `${CURRENT}.available` }, { value: `${HOURLY}.availability` }, { value: `${HOURLY}.psr` }],
      [{ graph: 'Service level' }],
    ],
  },
};
