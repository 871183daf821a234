import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { decodePieces, decodeText } from '../text/decode';
import { delimitedRows } from '../text/delimited';
import { jsonRecords } from './json-records';
import { rawRecords } from './raw-records';

const SEEDED = { seed: 1, numRuns: 150 };

function* inPieces(whole, size: number) {
  for (let at = 0; at < whole.length; at += size) yield whole.slice(at, at + size);
}

const record = fc.record({ n: fc.nat(), body: fc.jsonValue({ maxDepth: 3, stringUnit: 'grapheme' }) });
const LAYOUTS = [
  (records) => records.map((each) => JSON.stringify(each)).join('\n'),
  (records) => records.map((each) => JSON.stringify(each, null, 2)).join('\n'),
  (records) => records.map((each) => `a/b ${JSON.stringify(each)}\n`).join(''),
  (records) => JSON.stringify(records),
  (records) => JSON.stringify({ count: 1, data: records }, null, '\t'),
];

test('any records come back whole, in any layout, encoding and size of chunk', () => {
  const saved = fc.constantFrom(
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => gzipSync(text),
  );
  const property = fc.property(
    fc.array(record, { minLength: 2 }),
    fc.constantFrom(...LAYOUTS),
    saved,
    fc.integer({ min: 1, max: 500 }),
    (records, layout, save, size) => {
      const read = [...rawRecords(inPieces(save(layout(records)), size))];
      expect(JSON.stringify(read.map(({ value }) => value))).toBe(JSON.stringify(records));
    },
  );
  fc.assert(property, SEEDED);
});

test('where the pieces of a text end changes nothing, however damaged it is', () => {
  const token = fc.constantFrom(
    '{',
    '}',
    '[',
    ']',
    '"a":',
    '"',
    ',',
    '\n',
    ' ',
    '1',
    '\\',
    '{"a":1}',
    '"data":[',
    'a/b ',
  );
  const property = fc.property(
    fc.array(token, { maxLength: 40, size: 'max' }),
    fc.integer({ min: 1, max: 9 }),
    (tokens, size) => {
      const text = tokens.join('');
      expect([...jsonRecords(inPieces(text, size))]).toEqual([...jsonRecords([text])]);
      expect([...delimitedRows(inPieces(text, size), ',')]).toEqual([...delimitedRows(text, ',')]);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});

test('text decodes in chunks as it does whole', () => {
  const unit = fc.constantFrom('a', ',', 'é', '€', '📡', '\r\n', '\r\r\n', '\r', '\n');
  const property = fc.property(
    fc.string({ unit, minLength: 5 }),
    fc.constantFrom('utf8', 'utf16le'),
    fc.integer({ min: 500, max: 6000 }),
    (text, encoding, size) => {
      const bytes = Buffer.from(`\ufeff${`${text},`.repeat(1000)}`, encoding);
      expect([...decodePieces(inPieces(bytes, size))].join('') === decodeText(bytes)).toBe(true);
    },
  );
  fc.assert(property, SEEDED);
});
