import { z } from 'zod';
import { MINUTE_MS } from '@remora/core/durations';
import { alertsSchema } from './alerts';
import { clientsSchema } from './clients';
import { duration, filePath, flag, id, integer } from '../config-fields/fields';
import { grafanaSchema } from './grafana';
import { nodeSchema } from './nodes';
import { spoolSchema } from './spool';
import { stationSchema } from './stations';
import { zabbixSchema } from './zabbix';

const CONFIG_VERSION = 1;

const reportSchema = z
  .strictObject({
    every: duration('100ms', '1h').optional(),
    /** In packets. */
    window: integer(2, 100_000).default(1000),
    /** Without it, each node's own rhythm decides. */
    silentAfter: duration('1s').optional(),
    /** How often a node that speaks unasked and has nothing new is still reported. */
    idleEvery: duration('100ms', '1h').optional(),
    /** Whether reports with nothing new wait: a polled node's for `idleEvery`, any other's for about an hour. */
    sparse: flag.optional(),
    /** How long a frame that follows a counter gap waits for the missing ones. */
    reorder: duration('0s', '1h').prefault('2s'),
    /** `auto` sends a polled node's latest with each report, and every reading of any other. */
    readings: z.enum(['auto', 'each', 'latest']).default('auto'),
  })
  .transform(({ every, idleEvery, sparse, ...others }) => ({
    ...others,
    every: every ?? MINUTE_MS,
    idleEvery: idleEvery ?? 5 * MINUTE_MS,
    // Who sets a period means it.
    sparse: sparse ?? (every === undefined && idleEvery === undefined),
  }));

/** Durations come out in milliseconds, sizes in bytes and paths absolute. */
export const configSchema = z.strictObject({
  version: integer(1, 1000)
    .refine((version) => version <= CONFIG_VERSION, 'is newer than this Remora reads: upgrade Remora')
    .default(CONFIG_VERSION),
  site: id,
  stateDir: filePath.prefault('./state'),
  /** Marks every report and status as simulated. */
  simulated: flag.default(false),
  zabbix: zabbixSchema.optional(),
  spool: spoolSchema.prefault({}),
  report: reportSchema.prefault({}),
  stations: z.array(stationSchema).default([]),
  nodes: z.array(nodeSchema).default([]),
  clients: clientsSchema.default([]),
  grafana: grafanaSchema.optional(),
  alerts: alertsSchema.prefault({}),
});

export type Config = z.output<typeof configSchema>;
