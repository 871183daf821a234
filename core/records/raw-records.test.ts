import { gzipSync } from 'node:zlib';
import { rawRecords } from './raw-records';

const MESSAGES = [1, 2, 3].map((fCnt) => ({ fCnt, name: 'Potência "}" 📡', rxInfo: [{ rssi: -90 }, { rssi: -99 }] }));
const LINES = MESSAGES.map((message) => JSON.stringify(message));
const NDJSON = `${LINES.join('\n')}\n`;

function* chunksOf(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}
const read = (content, size = 7) => [...rawRecords(chunksOf(Buffer.from(content), size))];
const outline = (content) => read(content).map((record) => [record.line, record.reason ?? record.value.fCnt]);

test.each([
  ['a record a line', NDJSON, [1, 2, 3]],
  ['records with nothing between them', LINES.join(''), [1, 1, 1]],
  ['a list', JSON.stringify(MESSAGES), [1, 1, 1]],
  ['a list with a record a line', `[\n${LINES.join(',\n')}\n]`, [2, 3, 4]],
  ['a pretty-printed list', JSON.stringify(MESSAGES, null, 2), [2, 14, 26]],
  ['pretty-printed records', MESSAGES.map((message) => JSON.stringify(message, null, 2)).join('\n'), [1, 13, 25]],
  ['a list under a key', JSON.stringify({ by: '[{', box: [1, 2], answer: { walk: MESSAGES }, n: 3 }), [1, 1, 1]],
  ['pages', `{"total":3,"data":[${LINES[0]},${LINES[1]}]}\n{"total":3,"data":[${LINES[2]}]}\n`, [1, 1, 2]],
  ['mosquitto_sub -v', LINES.map((line) => `a/b/up ${line}\n`).join(''), [1, 2, 3]],
  ['comments and a fence', `\`\`\`json\n# walk\n${NDJSON}\`\`\`\n`, [3, 4, 5]],
  ['UTF-16 with CRLF', Buffer.from(`\ufeff${NDJSON.replaceAll('\n', '\r\n')}`, 'utf16le'), [1, 2, 3]],
  ['gzip', gzipSync(NDJSON), [1, 2, 3]],
  ['joined gzip files', Buffer.concat(LINES.map((line) => gzipSync(`${line}\n`))), [1, 2, 3]],
])('reads %s', (_, content, lines) => {
  for (const size of [7, 1e6]) {
    expect(read(content, size).map(({ line, value }) => [line, value])).toEqual(
      MESSAGES.map((message, i) => [lines[i], message]),
    );
  }
});

test('one message is a record, however many gateways heard it', () => {
  const message = { fCnt: 1, rxInfo: Array(20).fill({ rssi: -90 }) };
  expect(read(JSON.stringify(message, null, 1))).toMatchObject([{ value: message }]);
});

test('gives the topic and the time before a message', () => {
  expect(read('2024-05-02T09:00:00+0200 v3/a@ttn/up {"a":1}')).toMatchObject([
    { topic: 'v3/a@ttn/up', prefix: '2024-05-02T09:00:00+0200 v3/a@ttn/up' },
  ]);
});

test('reads what Python prints', () => {
  expect(read(`{'a': NaN, 'b': True, 'c': 'it\\'s "None"', "d": [None,],}`)[0].value).toEqual({
    a: null,
    b: true,
    c: 'it\'s "None"',
    d: [null],
  });
});

test('a line cut off anywhere costs only itself', () => {
  for (let length = 1; length < LINES[0].length; length++) {
    const cut = LINES[0].slice(0, length);
    expect(outline(`${LINES[0]}\n${cut}\n${LINES[2]}\n`)).toEqual([
      [1, 1],
      [2, expect.any(String)],
      [3, 3],
    ]);
    expect(outline(`${cut}\n${LINES[1]}\n${LINES[2]}\n`)).toEqual([
      [1, expect.any(String)],
      [2, 2],
      [3, 3],
    ]);
  }
});

test('says why a line is unreadable', () => {
  expect(outline(`${LINES[0]}\nConnection lost\n{"a":}\n${'{"a":'.repeat(300)}\n${LINES[1]}\n{"a"`)).toEqual([
    [1, 1],
    [2, 'not JSON'],
    [3, 'damaged JSON'],
    [4, 'JSON nested too deeply'],
    [5, 2],
    [6, 'JSON cut short'],
  ]);
  expect(outline(`[${LINES[0]},`)).toEqual([
    [1, 1],
    [1, 'JSON cut short'],
  ]);
});

test('keeps what a gzip file holds before it breaks off, and notices a wrong sum', () => {
  const packed = gzipSync(Array.from({ length: 5000 }, (_, fCnt) => `{"fCnt":${fCnt}}\n`).join(''));
  const records = read(packed.subarray(0, packed.length / 2), 1000);
  expect(records.length).toBeGreaterThan(2000);
  expect(records.at(-1).reason).toMatch('gzip');
  packed[packed.length - 6] ^= 1;
  expect(read(packed, 1000).at(-1).reason).toMatch('gzip');
});

test.each(['utf8', 'utf16le'])('streams a long table in %s', (encoding) => {
  const rows = Array.from({ length: 9000 }, (_, i) => `${i};"a\r\n📡";-90\r\n`).join('');
  const records = read(Buffer.from(`\ufeffExport\r\nfcnt;note;rssi\r\n${rows}1;x`, encoding), 4099);
  expect(records.pop()).toEqual({ kind: 'unreadable', line: 18003, reason: 'fewer cells than the header' });
  expect(records[0].header).toEqual(['fcnt', 'note', 'rssi']);
  expect(records.map(({ line, cells }) => `${line} ${cells}`)).toEqual(
    Array.from({ length: 9000 }, (_, i) => `${3 + 2 * i} ${i},a\n📡,-90`),
  );
});

test('gives the first records of an endless list', () => {
  function* endless() {
    yield Buffer.from('{"result":[');
    for (;;) yield Buffer.from(`${LINES[0]},`.repeat(100));
  }
  expect(rawRecords(endless()).next().value).toMatchObject({ value: MESSAGES[0], list: 'result' });
});
