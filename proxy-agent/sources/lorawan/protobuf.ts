import { MalformedMessage } from '../discovery/message';

const VARINT = 0;
const DELIMITED = 2;
const FIXED_BYTES: Record<number, number | undefined> = { 1: 8, 5: 4 };

/** A Protobuf message's fields by number: a varint as a number, any other as its bytes. It refuses one that is cut off. */
export function protobufFields(bytes: Buffer): Map<number, number | Buffer> {
  const fields = new Map<number, number | Buffer>();
  let at = 0;
  function take(length: number | undefined): Buffer {
    if (length === undefined || !(at + length <= bytes.length)) throw new MalformedMessage('neither JSON nor Protobuf');
    return bytes.subarray(at, (at += length));
  }
  function varint(): number {
    for (let value = 0, weight = 1; ; weight *= 128) {
      const [byte] = take(1);
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
  }
  while (at < bytes.length) {
    const tag = varint();
    const type = tag % 8;
    fields.set(
      Math.floor(tag / 8),
      type === VARINT ? varint() : take(type === DELIMITED ? varint() : FIXED_BYTES[type]),
    );
  }
  return fields;
}
