import type { Directory } from './discovery/directory';
import { isJson } from './discovery/json';
import type { Message } from './discovery/message';
import { MessageReader, parsedOrRaw } from './discovery/message-reader';
import { discoveryOf } from './discovery/settings';
import { RADIO_LIST, radioOf, type RadioName } from './registry';
import type { SourceListener } from './source';

// The radios' readers without a broker, for messages from a log. Pass a payload parsed where it is: that saves a parse.

/** Undefined if no radio knows the message. One that needs a mapping from the config is never recognised. */
export function radioOfMessage({ topic, payload }: Message): RadioName | undefined {
  const message = { topic, payload: parsedOrRaw(payload) };
  return RADIO_LIST.find(([, { format }]) => format?.recognises(message))?.[0];
}

/** When the message says that it was received. With a station, that station's radio and settings read it. */
export function timeOfMessage(message: Message, station?: Parameters<typeof radioOf>[0]): number | undefined {
  const payload = parsedOrRaw(message.payload);
  if (!isJson(payload)) return undefined;
  const own = station && radioOf(station);
  if (own) return own.radio.format?.timeOf(payload, own.settings);
  const name = radioOfMessage({ topic: message.topic, payload });
  return RADIO_LIST.find(([other]) => other === name)?.[1].format?.timeOf(payload);
}

/** A station as a config file would have it, for a log that comes with no config. It has room for every device. */
export function stationForLog(name: RadioName, id: string): object {
  const settings = RADIO_LIST.find(([other]) => other === name)?.[1].format?.logSettings;
  // The battery's second reading is for Zabbix's triggers, and would be counted as a decoded value.
  return { id, [name]: { ...settings, maxDevices: 1_000_000, maxGateways: 100_000, batteryUnit: 'none' } };
}

/** Undefined for a station whose input is not messages. */
export function readerOf(
  station: Parameters<typeof radioOf>[0] & { id: string },
  directory: Directory,
  listener: SourceListener,
): MessageReader | undefined {
  const own = radioOf(station);
  const settings = discoveryOf(station);
  const format = own?.radio.format;
  if (!format || !settings) return undefined;
  return new MessageReader(format, settings, { station: station.id, directory, warn: () => undefined }, listener);
}
