// What the screens call causes and alarms.
import type { NodeAlarm, StationAlarm } from '../report/alarm';
import type { Cause } from '../report/report';
import { RULES } from './rules';

export const CAUSE_NAMES: Record<Exclude<Cause, 'none'>, string> = {
  'node-fault': 'Node fault',
  'area-fade': 'Area fade',
  'station-fault': 'Station fault',
  'weak-node-transmitter': 'Weak node transmitter',
  'weak-station-transmitter': 'Weak station transmitter',
  interference: 'Interference',
  backhaul: 'Backhaul',
  'weak-link': 'Weak link',
  'device-setup': 'Device setup',
  unknown: 'Cause unknown',
};

export function alarmName(alarm: NodeAlarm): string {
  return Object.values(RULES).find((rule) => rule.alarm === alarm)?.name ?? alarm;
}

/** A polled node has a station; the others have gateways. */
export function incidentName(alarm: StationAlarm, isPolled: boolean): string {
  const station = isPolled ? 'Station' : 'Gateway';
  return {
    'station-down': `${station} down`,
    'station-deaf': isPolled ? 'Station fault' : 'Gateway deaf',
    'area-fade': 'Area fade',
    'channel-loss': 'Channel loss',
    'shared-loss': 'Shared loss',
  }[alarm];
}
