import { z } from 'zod';
import { duration, id, latitude, longitude, number, text, textMatching } from '../config-fields/fields';
import { METRIC_KEYS, NODE_KEYS } from '../sources/registry';

/** What may stand inside the brackets of an item key without quoting. */
const metricName = textMatching(/^[\w.-]{1,64}$/, 'must be 1 to 64 letters, digits, dots, dashes or underscores');

/** reading = raw * scale + offset */
const metricSchema = z.strictObject({
  ...METRIC_KEYS,
  scale: number().default(1),
  offset: number().default(0),
  unit: text.optional(),
});

export const nodeSchema = z.strictObject({
  id,
  station: id,
  ...NODE_KEYS,
  lat: latitude.optional(),
  lon: longitude.optional(),
  client: id.optional(),
  metrics: z.record(metricName, metricSchema).default({}),
  silentAfter: duration('1s').optional(),
});

export type NodeConfig = z.output<typeof nodeSchema>;
