import { z } from 'zod';
import { duration, filePath, flag, id, integer, latitude, longitude, text, textMatching } from './fields';

const radiuinoSchema = z.strictObject({
  /** A serial device, or tcp://HOST:PORT. */
  port: textMatching(
    /^(tcp:\/\/(\[[\da-f:.]+\]|[\w.-]+):([1-9]\d{0,3}|[1-5]\d{4}|6[0-4]\d{3}|65[0-4]\d\d|655[0-2]\d|6553[0-5])\/?|(?!.*:\/\/)\S.*)$/i,
    'must be a serial device such as /dev/ttyUSB0, or tcp://HOST:PORT',
  ),
  baud: integer(300, 4_000_000).default(9600),
  timeout: duration('1ms', '60s').prefault('500ms'),
  pollEvery: duration('1ms', '1d').prefault('1s'),
  /** The base's own radio address. */
  address: integer(0, 255).default(0),
  /** Opening the port resets an Arduino: how long to wait for its banner before polling anyway. */
  bootWait: duration('0s', '60s').prefault('3s'),
  firmware: z.enum(['stock', 'swapped-powers', 'no-radio']).default('stock'),
});

const lorawanSchema = z.strictObject({
  url: textMatching(
    /^(mqtts?|wss?):\/\/(\[[\da-f:.]+\]|[\w.-]+)(:\d{1,5})?(\/\S*)?$/i,
    'must be like mqtts://HOST:8883 (mqtt, mqtts, ws or wss); credentials go in username and password',
  ).refine((url) => URL.canParse(url), 'has a port that does not exist'),
  username: text.optional(),
  password: text.optional(),
  clientId: text.optional(),
  /** Without it, the topics of ChirpStack and The Things Stack are all tried. */
  topics: z.array(text).min(1).optional(),
  tls: z.strictObject({ ca: filePath.optional(), cert: filePath.optional(), key: filePath.optional() }).optional(),
  /** How many devices that are not under `nodes` are taken on by themselves. */
  maxDevices: integer(0, 1_000_000).default(1000),
  maxGateways: integer(0, 100_000).default(200),
  /** Whether the decoded fields of a device with no `metrics` become readings. */
  readings: flag.default(true),
});

export const stationSchema = z.strictObject({
  id,
  lat: latitude.optional(),
  lon: longitude.optional(),
  radiuino: radiuinoSchema.optional(),
  /** A LoRaWAN network server. Its gateways become stations of their own. */
  lorawan: lorawanSchema.optional(),
  /** The EUI or network-server id of a LoRaWAN gateway, to give it this name and position. */
  gateway: text.optional(),
});

export type StationConfig = z.output<typeof stationSchema>;
export type RadiuinoConfig = z.output<typeof radiuinoSchema>;
export type LorawanConfig = z.output<typeof lorawanSchema>;
