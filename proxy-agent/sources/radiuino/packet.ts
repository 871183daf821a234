/** Requests and replies share one layout, with no sync byte, length or checksum. */
export const PACKET_BYTES = 52;

/** What the base prints when it boots. */
export const BANNER = Buffer.from('Radiuino! Base');

export const AT = {
  downRssi: 0,
  downLqi: 1,
  upRssi: 2,
  upLqi: 3,
  destination: 8,
  source: 10,
  counter: 12,
  /** Three bytes that the firmware leaves alone, so they come back in the reply. */
  tag: 13,
  /** Six inputs of three bytes: a tag, then the value, high byte first. */
  adc: 16,
  /** Six outputs of three bytes: a first byte of 1 is high. */
  outputs: 34,
} as const;

export const CHANNELS = [0, 1, 2, 3, 4, 5];
export const TAG_BYTES = 3;
export const CRC_OK = 0x80;
export const ADC_MAX = 1023;

export type Firmware = 'stock' | 'swapped-powers' | 'no-radio';

export interface Request {
  base: number;
  node: number;
  tag: number;
  /** IO0 to IO5. Every request sets all six. */
  outputs: readonly boolean[];
}

export interface Reply {
  /** The powers and link quality are absent where the firmware has no radio. */
  downDbm?: number;
  upDbm?: number;
  /** Of the uplink, 0 to 127; lower is better. */
  lqi?: number;
  /** How many requests the node has accepted, modulo 256. */
  counter: number;
  adc: number[];
}

/** The CC1101's formula: int8(raw) / 2 - 74. */
export function dbmOfRaw(raw: number): number {
  return ((raw << 24) >> 24) / 2 - 74;
}

export function rawOfDbm(dbm: number): number {
  return Math.max(-128, Math.min(127, Math.round((dbm + 74) * 2))) & 0xff;
}

export function encodeRequest({ base, node, tag, outputs }: Request): Buffer {
  const packet = Buffer.alloc(PACKET_BYTES);
  packet[AT.destination] = node;
  packet[AT.source] = base;
  packet.writeUIntBE(tag, AT.tag, TAG_BYTES);
  for (const pin of CHANNELS) packet[AT.outputs + 3 * pin] = outputs[pin] ? 1 : 0;
  return packet;
}

export function decodeRequest(packet: Buffer): Request {
  return {
    base: packet[AT.source],
    node: packet[AT.destination],
    tag: packet.readUIntBE(AT.tag, TAG_BYTES),
    outputs: CHANNELS.map((pin) => packet[AT.outputs + 3 * pin] === 1),
  };
}

export function decodeReply(packet: Buffer, firmware: Firmware = 'stock'): Reply {
  const counter = packet[AT.counter];
  const adc = CHANNELS.map((channel) => packet.readUInt16BE(AT.adc + 3 * channel + 1));
  if (firmware === 'no-radio') return { counter, adc };
  const [down, up] = firmware === 'stock' ? [AT.downRssi, AT.upRssi] : [AT.upRssi, AT.downRssi];
  return { downDbm: dbmOfRaw(packet[down]), upDbm: dbmOfRaw(packet[up]), lqi: packet[up + 1] & ~CRC_OK, counter, adc };
}
