import { UserError } from '../user-error';

const BYTE_ORDER_MARKS: [bytes: number[], encoding: string][] = [
  [[0xff, 0xfe, 0, 0], 'utf-32le'],
  [[0, 0, 0xfe, 0xff], 'utf-32be'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
];

/** Windows-1252 from 0x80 to 0x9f. Some Node releases decode that range as Latin-1 control codes. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SNIFF_BYTES = 4096;
const END_OF_FILE_MARKS = '\0\x1a';

export function startsWithBytes(bytes: Uint8Array, start: number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

/**
 * The text of a file however it was saved: UTF-8, UTF-16, UTF-32 or Windows-1252, unless `encoding` names another.
 * Byte-order marks are dropped and every line ends in `\n`.
 */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  return tidy(decodeIn(bytes, knownEncoding(bytes, encoding)), true);
}

/**
 * `decodeText` for a file that comes in chunks. The pieces end anywhere between two characters.
 * `onGuess` is called where Windows-1252 is taken for want of better.
 */
export function* decodePieces(
  chunks: Iterable<Uint8Array>,
  encoding?: string,
  onGuess?: () => void,
): Generator<string> {
  let bytes: Uint8Array = new Uint8Array();
  let known: string | undefined;
  let isFirst = true;
  let held = '';
  for (const chunk of chunks) {
    bytes = joinBytes([bytes, chunk]);
    if (bytes.length < SNIFF_BYTES) continue;
    if (isFirst) [known, isFirst] = [knownEncoding(bytes, encoding), false];
    const end = lastCharacterEnd(bytes, known);
    const text = held + decodeIn(bytes.subarray(0, end), known, onGuess);
    bytes = bytes.subarray(end);
    // What these last characters mean depends on what follows them.
    held = /[\r\cZ]{0,2}$/.exec(text.slice(-2))?.[0] ?? '';
    yield tidy(text.slice(0, text.length - held.length), false);
  }
  yield tidy(held + decodeIn(bytes, isFirst ? knownEncoding(bytes, encoding) : known, onGuess), true);
}

export function joinBytes(chunks: Uint8Array[]): Uint8Array {
  const filled = chunks.filter((chunk) => chunk.length > 0);
  if (filled.length === 1) return filled[0];
  const joined = new Uint8Array(filled.reduce((sum, chunk) => sum + chunk.length, 0));
  filled.reduce((at, chunk) => (joined.set(chunk, at), at + chunk.length), 0);
  return joined;
}

function knownEncoding(head: Uint8Array, named?: string): string | undefined {
  return BYTE_ORDER_MARKS.find(([mark]) => startsWithBytes(head, mark))?.[1] ?? named ?? unmarkedUtf16(head);
}

function decodeIn(bytes: Uint8Array, encoding?: string, onGuess?: () => void): string {
  return encoding ? decodeAs(bytes, encoding) : (strictUtf8(bytes) ?? decodeLegacy(bytes, onGuess));
}

function lastCharacterEnd(bytes: Uint8Array, encoding = ''): number {
  if (/^utf-32/i.test(encoding)) return bytes.length - (bytes.length % 4);
  if (/^utf-16/i.test(encoding)) {
    const end = bytes.length - (bytes.length % 2);
    const isHalfOfPair = (bytes[end - (/be$/i.test(encoding) ? 2 : 1)] & 0xfc) === 0xd8;
    return isHalfOfPair ? end - 2 : end;
  }
  // No encoding uses a byte below the digits inside a longer character.
  return bytes.findLastIndex((byte) => byte < 0x30) + 1 || bytes.length;
}

function tidy(text: string, isLast: boolean): string {
  let end = text.length;
  while (isLast && end > 0 && END_OF_FILE_MARKS.includes(text[end - 1])) end--;
  // Joined files have marks in the middle, and a text-mode copy doubles the carriage return.
  const unmarked = text.slice(0, end).replaceAll('\ufeff', '');
  return unmarked.includes('\r') ? unmarked.replace(/\r\r\n|\r\n?/g, '\n') : unmarked;
}

/** Mostly-ASCII text in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, SNIFF_BYTES);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) <= head.length / 4 || Math.min(...zeros) > head.length / 20) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeLegacy(bytes: Uint8Array, onGuess?: () => void): string {
  const head = new TextDecoder().decode(bytes.subarray(0, SNIFF_BYTES));
  const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(head)?.[1];
  if (declared) return decodeAs(bytes, declared);
  // UTF-8 with a damaged byte or two still has more sound letters than broken ones; a legacy file has next to none.
  const lossy = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => lossy.length - lossy.replace(pattern, '').length;
  if (count(/[\x80-\ufffc]/g) > count(/\ufffd/g)) return lossy;
  onGuess?.();
  return decodeAs(bytes, 'windows-1252');
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (/^utf-32[lb]e$/.test(encoding)) return decodeUtf32(bytes, encoding === 'utf-32le');
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new UserError(`"${encoding}" is not a known text encoding. Examples are utf-8, windows-1251 and shift_jis.`);
  }
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_HIGH[control.charCodeAt(0) - 0x80]);
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const pieces: string[] = [];
  for (let at = 0; at + 4 <= bytes.length;) {
    const codes: number[] = [];
    for (; at + 4 <= bytes.length && codes.length < SNIFF_BYTES; at += 4) {
      const code = view.getUint32(at, littleEndian);
      codes.push(code <= 0x10ffff ? code : 0xfffd);
    }
    pieces.push(String.fromCodePoint(...codes));
  }
  return pieces.join('');
}
