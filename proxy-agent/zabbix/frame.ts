import { deflateSync, inflateSync } from 'node:zlib';
import { UserError } from '@remora/core/user-error';

// A frame is "ZBXD", a flag byte, the body's length, its length before compression, and the body.
const MAGIC = Buffer.from('ZBXD');
const PROTOCOL = 0x01;
const COMPRESSED = 0x02;
const LONG_LENGTHS = 0x04;

/** A real reply is about 100 bytes. */
const MAX_REPLY_BYTES = 65_536;

/** The trapper could not be reached, or did not take the request. Sending again later may work. */
export class TrapperError extends UserError {}

export function encodeFrame(json: string, compress: boolean): Buffer {
  const plain = Buffer.from(json);
  const body = compress ? deflateSync(plain, { level: 1 }) : plain;
  const header = Buffer.alloc(13);
  MAGIC.copy(header);
  header[4] = compress ? PROTOCOL | COMPRESSED : PROTOCOL;
  header.writeUInt32LE(body.length, 5);
  header.writeUInt32LE(compress ? plain.length : 0, 9);
  return Buffer.concat([header, body]);
}

/** The body of the frame that the bytes start with, or undefined while more bytes are needed. */
export function decodeFrame(bytes: Buffer, maxBytes = MAX_REPLY_BYTES): string | undefined {
  if (bytes.length <= MAGIC.length) return undefined;
  const flags = bytes[4];
  if (!bytes.subarray(0, 4).equals(MAGIC) || !(flags & PROTOCOL) || flags > (PROTOCOL | COMPRESSED | LONG_LENGTHS)) {
    throw new TrapperError('it does not speak the Zabbix protocol; the trapper port is usually 10051');
  }
  const start = flags & LONG_LENGTHS ? 21 : 13;
  if (bytes.length < start) return undefined;
  const length = flags & LONG_LENGTHS ? Number(bytes.readBigUInt64LE(5)) : bytes.readUInt32LE(5);
  if (length > maxBytes) throw new TrapperError(`its reply is too long (${length} bytes)`);
  if (bytes.length < start + length) return undefined;

  const body = bytes.subarray(start, start + length);
  try {
    return (flags & COMPRESSED ? inflateSync(body, { maxOutputLength: maxBytes }) : body).toString();
  } catch {
    throw new TrapperError('its reply cannot be decompressed');
  }
}
