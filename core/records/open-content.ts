import { decodePieces, joinBytes, startsWithBytes } from '../text/decode';
import { SNIFF_CHARACTERS } from '../text/table';
import { UserError } from '../user-error';
import { openArchive } from './archive';
import { gunzipped, isGzip } from './gzip';
import { holdsJson } from './json-records';
import { checkFileSize } from './limits';
import type { Sheet } from './workbook';

/** What a file holds, unpacked and decoded. `pieces` can be gone through once, and start with `head`. */
export type RawContent = { sheets: Sheet[] } | { head: string; pieces: Iterable<string>; isJson: boolean };

interface OpenOptions {
  encoding?: string;
  onBrokenGzip?(): void;
  onCodePageGuess?(): void;
}

const UNREADABLE: [start: number[], advice: string][] = [
  [[0xd0, 0xcf, 0x11, 0xe0], 'This is an old or password-protected Excel workbook. Save it as plain xlsx or CSV.'],
  [[0xfd, 0x37, 0x7a, 0x58], 'This file is compressed with xz. Unpack it first.'],
  [[0x28, 0xb5, 0x2f, 0xfd], 'This file is compressed with zstd. Unpack it first.'],
  [[0x42, 0x5a, 0x68, 0x39], 'This file is compressed with bzip2. Unpack it first.'],
];
const MAGIC_BYTES = 4;

/** The format is told from the content, because file names lie. */
export function openContent(chunks: Iterable<Uint8Array>, options: OpenOptions): RawContent {
  let [first, all] = peek(chunks, MAGIC_BYTES);
  if (isGzip(joinBytes(first)))
    [first, all] = peek(
      gunzipped(all, () => options.onBrokenGzip?.()),
      MAGIC_BYTES,
    );
  const magic = joinBytes(first);
  const advice = UNREADABLE.find(([start]) => startsWithBytes(magic, start))?.[1];
  if (advice) throw new UserError(advice);
  if (!startsWithBytes(magic, [0x50, 0x4b, 3, 4])) return openText(all, options);
  const archive = openArchive(joinBytes([...withinSizeLimit(all)]));
  return 'kml' in archive ? openText([archive.kml], options) : archive;
}

export function* withinSizeLimit<T extends { length: number }>(parts: Iterable<T>): Generator<T> {
  let size = 0;
  for (const part of parts) {
    checkFileSize((size += part.length), 'Unpacked, the file');
    yield part;
  }
}

function openText(chunks: Iterable<Uint8Array>, { encoding, onCodePageGuess }: OpenOptions): RawContent {
  const [first, pieces] = peek(withoutZeros(decodePieces(chunks, encoding, onCodePageGuess)), SNIFF_CHARACTERS);
  const head = first.join('').slice(0, SNIFF_CHARACTERS);
  if (head.length < SNIFF_CHARACTERS && !/\S/.test(head)) throw new UserError('The file is empty.');
  if (!/^\s*<[?!a-z]/i.test(head) && holdsJson(head)) return { head, pieces, isJson: true };
  if (/^%PDF|(\p{Cc}(?<![\t\n\x80-\x9f])[^]{0,200}?){3}/u.test(head.slice(0, 1000))) {
    throw new UserError('This is not a CSV, JSON or other text file, nor an xlsx workbook.');
  }
  return { head, pieces, isJson: false };
}

/** A logger that loses power leaves zeros behind. */
function* withoutZeros(pieces: Iterable<string>): Generator<string> {
  for (const piece of pieces) yield piece.replaceAll('\0', '');
}

/** The first parts, up to a total length, and then all parts from the start. */
function peek<T extends { length: number }>(parts: Iterable<T>, length: number): [first: T[], all: Iterable<T>] {
  const rest = parts[Symbol.iterator]();
  const first: T[] = [];
  for (let taken = 0; taken < length;) {
    const part = rest.next();
    if (part.done) break;
    first.push(part.value);
    taken += part.value.length;
  }
  function* all(): Generator<T> {
    yield* first;
    yield* { [Symbol.iterator]: () => rest };
  }
  return [first, all()];
}
