import { Gunzip } from 'fflate';
import { joinBytes, startsWithBytes } from '../text/decode';

export const BROKEN_GZIP = 'gzip data damaged or cut short';

/** A slice unpacks to at most a thousand times its size. */
const SLICE_BYTES = 1 << 15;
const TRAILER_BYTES = 8;

export function isGzip(head: Uint8Array): boolean {
  return startsWithBytes(head, [0x1f, 0x8b]);
}

/** Unpacks as far as the data is sound. If that is not to its end, `onBroken` is called. */
export function* gunzipped(chunks: Iterable<Uint8Array>, onBroken: () => void): Generator<Uint8Array> {
  const unpacked: Uint8Array[] = [];
  const table = crcTable();
  let crc = 0;
  let trailer: Uint8Array = new Uint8Array(TRAILER_BYTES);
  const gunzip = new Gunzip((bytes) => {
    crc = crc32(bytes, crc, table);
    unpacked.push(bytes);
  });
  gunzip.onmember = () => (crc = 0);
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      try {
        gunzip.push(chunk.subarray(at, at + SLICE_BYTES));
      } catch {
        yield* unpacked;
        return onBroken();
      }
      yield* unpacked.splice(0);
    }
    trailer = joinBytes([trailer, chunk.subarray(-TRAILER_BYTES)]).subarray(-TRAILER_BYTES);
  }
  // fflate checks no sum, and a changed byte would be a changed reading.
  if (new DataView(trailer.buffer, trailer.byteOffset).getInt32(0, true) !== crc) onBroken();
}

function crcTable(): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    let value = byte;
    for (let bit = 0; bit < 8; bit++) value = (value & 1 ? 0xedb88320 : 0) ^ (value >>> 1);
    return value;
  });
}

function crc32(bytes: Uint8Array, start: number, table: Int32Array): number {
  let crc = ~start;
  for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}
