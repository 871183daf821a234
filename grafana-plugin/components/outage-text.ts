import type { Outage } from '@remora/core/alarms/station-state';
import { sinceText, type Clock } from './format';

export function outageText({ status, sinceMs }: Outage, clock: Clock): { title: string; advice: string } {
  const since = sinceMs === undefined ? '' : ` ${sinceText(sinceMs, clock)}`;
  if (!status) {
    const advice = 'Nothing is known of the network meanwhile. Check that the agent runs and reaches Zabbix.';
    return { title: `No word from the agent${since}`, advice };
  }
  const advice = `Nothing is known of its nodes meanwhile. ${status.reason ?? ''}`.trim();
  return { title: `The agent cannot reach ${status.station}${since}`, advice };
}
