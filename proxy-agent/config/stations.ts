import { z } from 'zod';
import { id, latitude, longitude, text } from '../config-fields/fields';
import { STATION_KEYS } from '../sources/registry';

export const stationSchema = z.strictObject({
  id,
  lat: latitude.optional(),
  lon: longitude.optional(),
  ...STATION_KEYS,
  /** The EUI or id by which a network server knows a gateway, to give it this name and position. */
  gateway: text.optional(),
});

export type StationConfig = z.output<typeof stationSchema>;
