import { z } from 'zod';
import { duration, size } from '../config-fields/fields';

export const spoolSchema = z.strictObject({
  /** For values on their way to Zabbix, as compressed. */
  maxSize: size('10kB').prefault('1GB'),
  /** For the local history that `remora view` reads. 0MB keeps none. */
  historySize: size('0MB').prefault('250MB'),
  /** How long Zabbix may take to write what it acknowledged. Values are kept that long, in case it dies first. */
  resendWindow: duration('1s', '1d').prefault('2m'),
  /** How long an item may be refused, while Zabbix is reachable, before its values are set aside. */
  setAsideAfter: duration('1s').prefault('24h'),
});

export type SpoolConfig = z.output<typeof spoolSchema>;
