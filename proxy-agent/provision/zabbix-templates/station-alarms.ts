import { STATION_ALARMS, type StationAlarm } from '@remora/core/report/alarm';
import { ITEMS } from '@remora/core/report/items';
import { IN_ORDER, script } from './steps';
import type { Item, Trigger } from './template';

const ALARMS: Record<StationAlarm, Pick<Trigger, 'name' | 'scope' | 'priority' | 'advice'>> = {
  'station-down': {
    name: 'Station down',
    scope: 'availability',
    priority: 'HIGH',
    advice: `The agent cannot reach the station, or nothing comes through it. Its nodes raise no problems of their own meanwhile. Check the station's power, its cable or backhaul, and its antenna; "remora doctor" tests the port and the broker.`,
  },
  'station-deaf': {
    name: 'Station deaf',
    scope: 'performance',
    priority: 'HIGH',
    advice:
      "The paths into this station fell or lose frames together, while the same nodes' other paths held. If the signal fell, check its antenna, its cable and connectors for water, and whether something was put up beside it. If not, check its backhaul and its channel plan.",
  },
  'area-fade': {
    name: 'Area fade',
    scope: 'performance',
    priority: 'AVERAGE',
    advice:
      "Neighbouring nodes fell or went silent together, so the cause is at their place. Look there for a new obstruction, flooding or a power cut; the map's change layer shows the area.",
  },
  'channel-loss': {
    name: 'Channel loss',
    scope: 'performance',
    priority: 'AVERAGE',
    advice:
      "One channel delivers too little, or its noise rose. Look for another transmitter on that frequency, and check that the gateways' channel plan has it. Meanwhile, take it out of the devices' channel mask.",
  },
  'shared-loss': {
    name: 'Shared loss',
    scope: 'performance',
    priority: 'AVERAGE',
    advice:
      'Most nodes lose frames at unchanged signal, so the frames are probably lost after the radio. Check the backhaul, the network server and the broker; on a polled network, the cable to the base and interference near it.',
  },
};

const incidentKey = (alarm: StationAlarm): string => `remora.incident[${alarm}]`;

const DOWN_IN_OLD_STATUSES = [
  '// Remora 0.1 gives no incidents.',
  "if (!status.incidents && status.up === 0) return 'Station down: ' + (status.reason || 'no reason given');",
  "if (!status.incidents) return status.diagnosis || 'none';",
];

function incidentItem(alarm: StationAlarm): Item {
  const { name } = ALARMS[alarm];
  const read = script(
    'var status = JSON.parse(value);',
    ...(alarm === 'station-down' ? DOWN_IN_OLD_STATUSES : ['if (!status.incidents) return null;']),
    `var open = status.incidents.filter(function (incident) { return incident.alarm === '${alarm}'; })[0];`,
    "return open ? open.text : 'none';",
  );
  return {
    key: incidentKey(alarm),
    name: `Trigger input: ${name}`,
    description: `The text of the open incident "${name}", or "none".`,
    component: 'alarm',
    type: 'TEXT',
    master: ITEMS.status.key,
    steps: [read, IN_ORDER],
  };
}

export const INCIDENT_ITEMS = STATION_ALARMS.map(incidentItem);

export const INCIDENT_TRIGGERS = STATION_ALARMS.map((alarm): Trigger => ({
  ...ALARMS[alarm],
  alarm,
  item: incidentKey(alarm),
  opens: 'last(ITEM)<>"none"',
  problemName: '{HOST.HOST}: {ITEM.VALUE1}',
  // Without a function, the frontend cuts a value at 20 characters.
  operationalData: '{{ITEM.LASTVALUE1}.regsub("(.*)", \\1)}',
}));
