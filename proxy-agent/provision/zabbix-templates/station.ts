import { ITEMS } from '@remora/core/report/items';
import { INCIDENT_ITEMS, INCIDENT_TRIGGERS } from './station-alarms';
import { field, IN_ORDER, JSON_IN_ORDER, numberField, script } from './steps';
import type { Item, Template, Trigger } from './template';

const master = ITEMS.status.key;
const COUNT = { type: 'UNSIGNED', master } as const;

const STATION_ITEMS: Item[] = [
  {
    key: 'remora.station.up',
    name: 'Station up',
    description: 'Whether the agent reaches the station, and frames come through it.',
    ...COUNT,
    valueMap: { name: 'Station up', names: { 0: 'Down', 1: 'Up' } },
    steps: [field('up'), IN_ORDER],
  },
  {
    key: 'remora.station.fault',
    name: 'Station fault',
    description: 'Why the station is down or deaf, or "none".',
    type: 'CHAR' as const,
    master,
    steps: [
      script(
        'var status = JSON.parse(value);',
        "if (status.up === 0) return 'Station down: ' + (status.reason || 'no reason given');",
        "return status.diagnosis || 'none';",
      ),
      IN_ORDER,
    ],
  },
  {
    key: 'remora.station.traffic',
    name: 'Traffic',
    description: 'The frames that come through the station in an hour.',
    units: '!/h',
    master,
    steps: numberField('framesPerHour'),
  },
  {
    key: 'remora.station.noise',
    name: 'Noise',
    description: "The noise floor at the gateway, from its frames' RSSI and SNR. A rise means interference.",
    units: '!dBm',
    master,
    steps: numberField('noiseDbm'),
    only: ['gateway' as const],
  },
  {
    key: 'remora.malformed',
    name: 'Malformed messages',
    description: 'Messages that could not be read, since the agent started. The status has them by reason.',
    ...COUNT,
    steps: [field('malformed')],
  },
  {
    key: 'remora.ignored',
    name: 'Ignored messages',
    description: 'Readable messages that were of no use, since the agent started. The status has them by reason.',
    ...COUNT,
    steps: [{ ...field('ignored'), error_handler: 'CUSTOM_VALUE' as const, error_handler_params: '0' }],
  },
].map((item) => ({ ...item, component: 'station' }));

const spoolItem = (key: string, name: string, description: string, path = key): Item => ({
  key: `remora.spool.${key}`,
  name,
  description,
  component: 'agent',
  ...COUNT,
  steps: [field(`spool.${path}`), IN_ORDER],
});

const SPOOL_ITEMS: Item[] = [
  spoolItem('depth', 'Spool depth', 'Values that wait in the agent for Zabbix.'),
  {
    ...spoolItem('used', 'Spool used', "The share of the spool's size limit in use.", 'usedPercent'),
    type: undefined,
    units: '%',
  },
  spoolItem('dropped', 'Spool dropped', 'Values given up to a full disk or the size limit, in total.'),
  spoolItem('setAside', 'Spool set aside', 'Values that Zabbix kept refusing, in total.'),
];

const onceForSite = (expression: string): string => `{$REMORA.AGENT.ALARMS}=1 and ${expression}`;

const RISING_TOTAL = {
  scope: 'capacity',
  opens: onceForSite('count(ITEM,#2)=2 and change(ITEM)>0'),
  recovers: 'last(ITEM)<=min(ITEM,30m)',
  operationalData: '{ITEM.LASTVALUE1} in total',
} as const;

const AGENT_TRIGGERS: Trigger[] = [
  {
    name: 'Agent silent',
    alarm: 'agent-silent',
    scope: 'availability',
    priority: 'HIGH',
    item: 'remora.station.up',
    opens: onceForSite('nodata(ITEM,{$REMORA.AGENT.SILENT})=1'),
    problemName: 'Agent silent: no heartbeat from {HOST.HOST} for {$REMORA.AGENT.SILENT}',
    advice:
      'Nothing arrives from the agent, so no other trigger of this site can fire. Check that it runs and reaches Zabbix: "remora doctor" says what is wrong. If only the connection is down, the agent keeps measuring and delivers later.',
  },
  {
    name: 'Spool filling',
    alarm: 'spool-filling',
    scope: 'capacity',
    priority: 'AVERAGE',
    item: 'remora.spool.used',
    opens: onceForSite('last(ITEM)>{$REMORA.SPOOL}'),
    recovers: 'last(ITEM)<0.75*{$REMORA.SPOOL}',
    problemName: 'Spool filling on {HOST.HOST}: {ITEM.VALUE1} used',
    advice:
      'Values wait in the agent faster than Zabbix takes them, and will be dropped at the limit. See what waits with "remora spool list"; mend the connection, run "remora provision" for missing hosts, or raise spool.maxSize.',
  },
  {
    name: 'Values dropped',
    alarm: 'values-dropped',
    priority: 'HIGH',
    item: 'remora.spool.dropped',
    ...RISING_TOTAL,
    problemName: 'Values dropped on {HOST.HOST}',
    advice: 'The agent gave up values because its disk or spool was full. Free some space or raise spool.maxSize.',
  },
  {
    name: 'Values refused',
    alarm: 'values-refused',
    priority: 'WARNING',
    item: 'remora.spool.setAside',
    ...RISING_TOTAL,
    problemName: 'Values refused on {HOST.HOST}',
    advice:
      'Zabbix kept refusing some values, and the agent set them aside. "remora spool list" lists them with the likely cause.',
  },
];

export const STATION: Template = {
  name: 'Remora station',
  description: 'A base station, LoRaWAN server or gateway, and the agent behind it.',
  items: [
    {
      ...ITEMS.status,
      description: "The agent's heartbeat, with all that is known about the station. The panels read this item.",
      component: 'report',
      type: 'TEXT',
      steps: [JSON_IN_ORDER],
    },
    ...STATION_ITEMS,
    ...SPOOL_ITEMS,
    ...INCIDENT_ITEMS,
  ],
  macros: [
    {
      macro: '{$REMORA.AGENT.ALARMS}',
      value: '1',
      description: "1 on the one station of a site that raises the agent's problems, 0 on the others.",
    },
    { macro: '{$REMORA.AGENT.SILENT}', value: '5m', description: 'Time without a heartbeat.' },
    { macro: '{$REMORA.SPOOL}', value: '80', description: "% of the spool's size limit. Recovers at 75% of it." },
  ],
  triggers: [...INCIDENT_TRIGGERS, ...AGENT_TRIGGERS],
  graphs: [
    { name: 'Traffic and noise', left: ['remora.station.traffic'], right: ['remora.station.noise'] },
    { name: 'Dropped messages', left: ['remora.malformed', 'remora.ignored'] },
    { name: 'Spool', left: ['remora.spool.depth'], right: ['remora.spool.used'] },
  ],
  dashboard: {
    name: 'Station',
    rows: [
      [{ value: 'remora.station.up' }, { value: 'remora.station.traffic' }, { value: 'remora.spool.depth' }],
      [{ graph: 'Traffic and noise' }],
      [{ graph: 'Dropped messages' }, { graph: 'Spool' }],
    ],
  },
};
