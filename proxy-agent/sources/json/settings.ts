import { z } from 'zod';
import { duration, integer, number, textMatching } from '../../config-fields/fields';
import { namesTopics, webhookOrBrokerSchema } from '../webhook/webhook-or-broker';

const path = textMatching(/^[^.]+(\.[^.]+)*$/, 'must be the path of a field, with dots, such as radio.rsrp');

/** A path alone, or with what turns the field's number into the unit that is wanted. */
const quantity = z.preprocess(
  (value) => (typeof value === 'object' ? value : { field: value }),
  z.strictObject({ field: path, scale: number().default(1), offset: number().default(0) }),
);

const fieldsSchema = z.strictObject({
  device: path,
  counter: path.optional(),
  time: path.optional(),
  /** A list with an entry for each station. `station`, `power` and `snr` are then paths within an entry. */
  receptions: path.optional(),
  station: path.optional(),
  power: quantity.optional(),
  snr: quantity.optional(),
  lat: quantity.optional(),
  lon: quantity.optional(),
  /** The object that holds them. Without it, every number that has no other use is a reading. */
  readings: path.optional(),
});

export const schema = webhookOrBrokerSchema
  .safeExtend({
    fields: fieldsSchema,
    counterBits: integer(4, 32).optional(),
    period: duration('1s', '30d').optional(),
  })
  .check(namesTopics)
  .refine(({ fields, period }) => fields.counter !== undefined || period !== undefined, {
    path: ['period'],
    message: 'must say how often a device sends, unless fields.counter is set: loss cannot be known otherwise',
  })
  .refine(({ fields }) => !fields.lat === !fields.lon, {
    path: ['fields'],
    message: 'must have both lat and lon, or neither',
  });

export type JsonSettings = z.output<typeof schema>;
export type Quantity = z.output<typeof quantity>;
