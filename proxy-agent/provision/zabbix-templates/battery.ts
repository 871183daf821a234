import { readingItem } from '@remora/core/report/items';
import type { Template, Trigger } from './template';

const DAYS = '{$REMORA.BATTERY.DAYS}';

/** `margin` lifts a level to where the battery counts as replaced. */
const SCALES = {
  V: { macro: '{$REMORA.BATTERY.VOLTS}', value: '2.4', margin: '*1.05', marginText: '5%' },
  '%': { macro: '{$REMORA.BATTERY.PERCENT}', value: '20', margin: '+10', marginText: '10 points' },
};

type Units = keyof typeof SCALES;

function triggers(item: string, units: Units): Trigger[] {
  const { macro: low, margin } = SCALES[units];
  const [before, lately] = ['ITEM,24h:now/h-72h', 'ITEM,24h:now/h'];
  const dailyFall = `(trendavg(${before})-trendavg(${lately}))/3`;
  return [
    {
      name: 'Battery low',
      alarm: 'battery-low',
      scope: 'capacity',
      priority: 'AVERAGE',
      item,
      opens: `count(ITEM,#2,"le",${low})=2`,
      recovers: `min(ITEM,#2)>${low}${margin}`,
      problemName: 'Battery low on {HOST.HOST}: {ITEM.VALUE1}',
      advice: `The battery is at or below ${low} ${units}. Replace it; the node's transmit power may fall before it goes silent.`,
    },
    {
      name: 'Battery running out',
      alarm: 'battery-running-out',
      scope: 'capacity',
      priority: 'WARNING',
      item,
      opens: [
        `last(ITEM)>${low}`,
        `and trendcount(${before})>0 and trendcount(${lately})>0`,
        `and max(last(ITEM),trendavg(${lately}))-${low}`,
        `<${DAYS}*${dailyFall}`,
      ].join('\n'),
      recovers: [
        `last(ITEM)-${low}`,
        `>2*${DAYS}*${dailyFall}`,
        `or last(ITEM)>trendavg(${before})`,
        `and last(ITEM)>trendavg(${lately})${margin}`,
      ].join('\n'),
      problemName: 'Battery running out on {HOST.HOST}: {ITEM.VALUE1}',
      advice: `At the rate of the last three days, the battery will be low within ${DAYS} days. Whole days are compared, so the daily swing with temperature does not count. Plan a replacement.`,
      dependsOn: 'Battery low',
    },
  ];
}

/** It has no graph: a host can change from one of these templates to another, and the graph would stay behind. */
export function battery(name: string, metric: string, units: Units): Template {
  const { macro, value, marginText } = SCALES[units];
  const item = readingItem(metric);
  return {
    name,
    description: `For a node with the reading "${metric}" in ${units}.`,
    items: [{ ...item, description: "The battery's level, as the node reports it.", component: 'reading', units }],
    macros: [
      { macro, value, description: `The level at which the battery is low. Recovers ${marginText} above it.` },
      { macro: DAYS, value: '14', description: 'Days of notice before the battery is low. Recovers at twice that.' },
    ],
    triggers: triggers(item.key, units),
  };
}
