import { z } from 'zod';
import { duration, flag, id, integer, latitude, longitude, number, text, textMatching } from './fields';

/** What may stand inside the brackets of an item key without quoting. */
const metricName = textMatching(/^[\w.-]{1,64}$/, 'must be 1 to 64 letters, digits, dots, dashes or underscores');

/** reading = raw * scale + offset */
const metricSchema = z.strictObject({
  /** Radiuino: the analogue input. */
  adc: integer(0, 5).optional(),
  /** LoRaWAN: the path of a decoded field, with dots. The metric's own name by default. */
  field: text.optional(),
  scale: number().default(1),
  offset: number().default(0),
  unit: text.optional(),
});

const level = z.preprocess((value) => {
  const word = String(value).toLowerCase();
  return ['1', 'on', 'high'].includes(word) ? true : ['0', 'off', 'low'].includes(word) ? false : value;
}, flag);

const outputsSchema = z
  .strictObject({ io0: level, io1: level, io2: level, io3: level, io4: level, io5: level })
  .partial();

export const nodeSchema = z.strictObject({
  id,
  station: id,
  /** Radiuino: the radio address. */
  address: integer(0, 255).optional(),
  /** LoRaWAN: the device's EUI. */
  devEui: textMatching(/^[\da-f]{2}([:-]?[\da-f]{2}){7}$/i, 'must be 16 hexadecimal digits')
    .transform((eui) => eui.replace(/[:-]/g, '').toLowerCase())
    .optional(),
  /** LoRaWAN: the device's name at the network server, where there is no `devEui`. The node's id by default. */
  device: text.optional(),
  lat: latitude.optional(),
  lon: longitude.optional(),
  client: id.optional(),
  metrics: z.record(metricName, metricSchema).default({}),
  /** Radiuino: every poll sets all six pins, and those not named here go low. */
  outputs: outputsSchema.optional(),
  silentAfter: duration('1s').optional(),
});

export type NodeConfig = z.output<typeof nodeSchema>;
export type MetricConfig = z.output<typeof metricSchema>;
