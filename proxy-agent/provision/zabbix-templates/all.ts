import { ITEMS } from '@remora/core/report/items';
import { battery } from './battery';
import { CLIENT } from './client';
import { NODE } from './node';
import { STATION } from './station';
import type { Template } from './template';

const SURVEYS: Template = {
  name: 'Remora surveys',
  description: 'The coverage surveys of one site.',
  items: [
    {
      ...ITEMS.survey,
      description: 'Chunks of survey points, which the agent sends again from time to time.',
      component: 'report',
      type: 'TEXT',
    },
    {
      ...ITEMS.check,
      description: 'Test values of "remora doctor".',
      component: 'report',
      type: 'TEXT',
      history: '1d',
    },
  ],
};

/** By the name of their files in provisioning/zabbix, which scripts/write-templates.ts writes. */
export const TEMPLATE_SOURCES = {
  node: NODE,
  station: STATION,
  client: CLIENT,
  surveys: SURVEYS,
  'battery-volts': battery('Remora battery in volts', 'battery', 'V'),
  'battery-percent': battery('Remora battery in percent', 'battery', '%'),
  'battery-status': battery('Remora battery status', 'batteryPercent', '%'),
  'battery-voltage': battery('Remora battery voltage', 'batteryVolts', 'V'),
};
