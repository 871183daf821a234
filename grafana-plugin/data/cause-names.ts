import type { Cause } from '@remora/core/report/report';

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
