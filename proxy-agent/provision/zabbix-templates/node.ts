import { ITEMS } from '@remora/core/report/items';
import { EVIDENCE_ITEMS, NODE_MACROS, NODE_TRIGGERS } from './node-alarms';
import { field, IN_ORDER, JSON_IN_ORDER, onChange, script } from './steps';
import { SUPERSEDED_ITEMS } from './superseded';
import { LONG_HISTORY, type Item, type Template } from './template';

const master = ITEMS.report.key;

/** An item for a figure that moves slowly. Storing it with each frame would be most of what an hourly device costs. */
function statistic(key: string, name: string, figure: string, description: string, more: Partial<Item> = {}): Item {
  const read = script(
    'var report = JSON.parse(value), window = report.window, start = report.interval.start;',
    '// A node with a packet or two in half an hour gives one value in four hours.',
    'var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;',
    'if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;',
    `var figure = ${figure};`,
    "return typeof figure === 'number' ? figure : null;",
  );
  return { key: `remora.${key}`, name, description, component: 'link', master, steps: [read], ...more };
}

const inWindow = (key: string, name: string, description: string, more?: Partial<Item>): Item =>
  statistic(key, name, `window.${key}`, description, more);

const POWER_STATISTICS = { mean: 'The mean', min: 'The lowest', max: 'The highest', sd: 'The standard deviation' };
const DB = { component: 'power', units: '!dB' };
const DBM = { component: 'power', units: '!dBm' };

function powers(way: 'down' | 'up', name: string, where: string, more: Partial<Item> = {}): Item[] {
  return Object.entries(POWER_STATISTICS).map(([key, what]) =>
    inWindow(`${way}.${key}`, `${name} power ${key}`, `${what} of the power received at the ${where}, in the window.`, {
      ...(key === 'sd' ? DB : DBM),
      ...more,
    }),
  );
}

const COUNT = { type: 'UNSIGNED' } as const;
const POLLED: Partial<Item> = { only: ['polled'] };
const LORAWAN: Partial<Item> = { only: ['lorawan'] };

const LINK_ITEMS: Item[] = [
  inWindow('sent', 'Window packets sent', 'The packets in the window: the last 1,000 by default.', COUNT),
  inWindow('received', 'Window packets received', "Those of the window's packets that arrived.", COUNT),
  statistic(
    'psr.percent',
    'Packet success',
    'window.psr === null ? null : Math.round(window.psr * 1e4) / 100',
    "The share of the window's packets that arrived.",
    { units: '%' },
  ),
  inWindow('psr', 'PSR', 'Packet success rate, 0 to 1. "Packet success" has it in percent.'),
  inWindow('per', 'PER', 'Packet error rate, 0 to 1.'),
  inWindow('p', 'GEM p', 'Chance that a received packet is followed by a lost one.'),
  inWindow('r', 'GEM r', 'Chance that a lost packet is followed by a received one. Unknown until one is lost.'),
  inWindow('piGood', 'GEM piGood', 'Long-run share of time in the good state.'),
  inWindow('piBad', 'GEM piBad', 'Long-run share of time in the bad state.'),
  inWindow('mu', 'GEM mu', 'Memory: near -1 oscillation, near 0 independent loss, near 1 long runs.'),
  ...powers('down', 'Downlink', 'node', POLLED),
  ...powers('up', 'Uplink', 'station'),
  statistic(
    'asymmetry',
    'Power asymmetry',
    'window.asymmetryDb',
    'The difference between the mean downlink and uplink powers.',
    { ...DB, ...POLLED },
  ),
  statistic('snr', 'SNR', 'window.snrDb', 'The mean signal-to-noise ratio in the window.', {
    ...DB,
    only: ['lorawan', 'other-radio'],
  }),
  inWindow('lqi', 'LQI', "The mean of the radio's link quality indicator in the window.", {
    component: 'power',
    only: ['polled', 'other-radio'],
  }),
  statistic('sf', 'Spreading factor', 'report.sf', 'The LoRa spreading factor of the last frame.', {
    ...COUNT,
    ...LORAWAN,
  }),
  statistic(
    'airtime',
    'Airtime',
    'report.airtimePercent',
    'The share of the last hour that the device spent on the air, in its busiest band.',
    { units: '%', ...LORAWAN },
  ),
  statistic(
    'margin',
    'Margin',
    'report.marginDb',
    'How far the signal of its best working path is above what the spreading factor needs.',
    { ...DB, ...LORAWAN },
  ),
  statistic(
    'drop',
    'Power drop',
    '(report.diagnosis || {}).dropDb',
    "How far the signal is below the link's own baseline.",
    DB,
  ),
  {
    key: 'remora.signal',
    name: 'Signal',
    description:
      "The uplink's recent signal on its best working path. With LoRa it goes below the noise, where RSSI stops.",
    ...DBM,
    master,
    steps: [
      script(
        'var report = JSON.parse(value), up = report.interval.up;',
        "if (typeof report.signalDbm === 'number') return report.signalDbm;",
        'return up && !report.gateways ? Math.round(10 * up.sum / up.n) / 10 : null;',
      ),
    ],
  },
];

const DIAGNOSIS_ITEMS: Item[] = [
  {
    key: 'remora.cause',
    name: 'Cause',
    description: 'The cause that the diagnosis names. "remora sla" reads this item.',
    component: 'diagnosis',
    type: 'CHAR',
    history: LONG_HISTORY,
    master,
    steps: [field('diagnosis.cause'), onChange('1d')],
  },
  {
    key: 'remora.diagnosis',
    name: 'Diagnosis',
    description: 'What is wrong with the link now, and what to check.',
    component: 'diagnosis',
    type: 'CHAR',
    master,
    steps: [
      { ...field('diagnosis.text'), error_handler: 'CUSTOM_VALUE', error_handler_params: 'No cause found' },
      onChange('6h'),
    ],
  },
  {
    key: 'remora.silent',
    name: 'Silent',
    description: 'Whether the node is heard, is silent, or is behind a failed station.',
    component: 'diagnosis',
    type: 'UNSIGNED',
    valueMap: { name: 'Silent', names: { 0: 'Heard', 1: 'Silent', 2: 'Behind a failed station' } },
    master,
    steps: [
      script(
        'var report = JSON.parse(value);',
        "if (report.stationDown || (report.diagnosis || {}).cause === 'station-fault') return 2;",
        'return report.silent ? 1 : 0;',
      ),
      IN_ORDER,
    ],
  },
];

export const NODE: Template = {
  name: 'Remora node',
  description: 'One radio link. The agent sends a JSON report, and every other item is taken from it.',
  items: [
    {
      ...ITEMS.report,
      description: 'All that is known about the link. The panels read this item.',
      component: 'report',
      type: 'TEXT',
      steps: [JSON_IN_ORDER],
    },
    {
      ...ITEMS.hourly,
      description: 'The sum of an hour of reports, for long time ranges.',
      component: 'report',
      type: 'TEXT',
      history: LONG_HISTORY,
    },
    ...LINK_ITEMS,
    ...DIAGNOSIS_ITEMS,
    ...EVIDENCE_ITEMS,
    ...SUPERSEDED_ITEMS,
  ],
  macros: NODE_MACROS,
  triggers: NODE_TRIGGERS,
  graphs: [
    { name: 'Packet success', left: ['remora.psr.percent'], range: [0, 100] },
    { name: 'Power', left: ['remora.signal', 'remora.up.mean', 'remora.down.mean'] },
    { name: 'Power drop and deviation', left: ['remora.drop', 'remora.up.sd'] },
    { name: 'Loss pattern', left: ['remora.p', 'remora.r', 'remora.mu'], range: [-1, 1] },
  ],
  dashboard: {
    name: 'Radio link',
    rows: [
      [
        { value: 'remora.silent', title: 'State' },
        { value: 'remora.psr.percent' },
        { value: 'remora.signal' },
        { value: 'remora.cause' },
      ],
      [{ graph: 'Packet success' }, { graph: 'Power' }],
      [{ graph: 'Loss pattern' }, { graph: 'Power drop and deviation' }],
      [{ texts: 'remora.diagnosis' }],
    ],
  },
};
