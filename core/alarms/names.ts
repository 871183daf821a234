// What the screens call causes and alarms.
import type { NodeAlarm, StationAlarm } from '../report/alarm';
import type { Cause } from '../report/report';
import type { StationStatus } from '../report/station-status';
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

const DOWN = { base: 'Station down', gateway: 'Gateway down', server: 'No frames from the server' };

/** A status from before stations had kinds is taken for a base's. */
export function incidentName(alarm: StationAlarm, kind: StationStatus['kind'] = 'base'): string {
  return {
    'station-down': DOWN[kind],
    'station-deaf': kind === 'gateway' ? 'Gateway deaf' : 'Station fault',
    'area-fade': 'Area fade',
    'channel-loss': 'Channel loss',
    'shared-loss': 'Shared loss',
  }[alarm];
}
