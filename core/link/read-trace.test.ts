import { readTraces } from './read-trace';
import { encodeTrace } from './trace';

const traces = (text, options?) =>
  Object.fromEntries([...readTraces(text, options).links].map(([node, runs]) => [node, encodeTrace(runs)]));

test.each(['1101', '1101\n', '1 1 0 1', '1,1,0,1', '[1, 1, 0, 1]', '# site A\nreceived\n1\n1\n0\n1\n', '11\n01'])(
  'bits written as %j',
  (text) => expect(traces(text)).toEqual({ link: '+2-1+1' }),
);

test.each([
  ['plain', 'node,fcnt\na,1001\nb,7\na,1002\na,1004\n'],
  ['semicolons and grouped thousands', 'Device;Frame counter\na;1.001\nb;7\na;1.002\na;1.004\n'],
  ['without a header', 'a,1001\nb,7\na,1002\na,1004\n'],
  ['newest first', 'node,seq\na,1004\na,1002\nb,7\na,1001\n'],
  ['a row for each gateway', 'node,counter,gw\na,1001,x\na,1001,y\nb,7,x\na,1002,x\na,1004,x\na,1004,y\n'],
  [
    'out of order, with times',
    'node,time,f_cnt\na,2025-01-01T02:00Z,1002\na,2025-01-01T01:00Z,1001\nb,2025-01-01T01:00Z,7\na,2025-01-01T04:00Z,1004\n',
  ],
])('counters: %s', (_, text) => expect(traces(text)).toEqual({ a: '+2-1+1', b: '+1' }));

test('columns can be named', () => {
  expect(traces('who,n\na,1\na,3\n', { nodeColumn: 'who', counterColumn: 'n' })).toEqual({ a: '+1-1+1' });
});

test('names that differ only in case are told', () => {
  expect(readTraces('node,fcnt\nmast,1\nMAST,2\n').warnings).toEqual(['"mast" and "MAST" are counted as two nodes.']);
});

test('an unreadable counter is told, and is no loss', () => {
  const text = 'node,fcnt\na,1\na,2x\na,3\n';
  expect(traces(text)).toEqual({ a: '+1?+1' });
  expect(readTraces(text).warnings).toEqual([expect.stringContaining('line 3')]);
});

test.each([
  ['', /empty/],
  ['1111\n11x1', /Line 2 has "x"/],
  ['lat,lon\n1.5,2.5\n', /--counter-column/],
  ['node,fcnt\n', /No row/],
])('%j is refused', (text, message) => expect(() => readTraces(text)).toThrow(message));

const COUNTERS = [1, 2, 3, 4, 7, 8, 9, 10, 11, 12];
const table = (header, row, counters = COUNTERS) => [header, ...counters.map(row)].join('\n');

test.each([
  ['the counter is called id', table('id,rssi', (n) => `${n},-90`), { counterColumn: 'id' }],
  ['a row number is called id', table('id,fcnt', (n, row) => `${row},${n}`), {}],
  ['the first row is no header', table('', (n) => `${n},x,-90`), { counterColumn: '1' }],
  [
    'a range test has it in the payload',
    table('sender lat,sender long,rx lat,rx long,payload', (n) => `1,2,3,4,seq ${n}\n1,2,3,4,<POSITION_APP>`),
    {},
  ],
  [
    'a column says what arrived',
    table('seq,received', (_, row) => `${row},${Number(row < 4 || row > 5)}`, Array(12).fill(0)),
    {},
  ],
  [
    'lost frames have no signal',
    table('seq,rssi', (_, row) => `${row},${row < 4 || row > 5 ? -90 : ''}`, Array(12).fill(0)),
    {},
  ],
])('losses are found where %s', (_, text, options) => expect(traces(text, options)).toEqual({ link: '+4-2+6' }));

test('columns given by number are not taken for cells of the first row', () => {
  expect(traces(table('', (n) => `7,${n},-90`).trim(), { nodeColumn: '1', counterColumn: '2' })).toEqual({
    7: '+4-2+6',
  });
});

test('a new session is no loss', () => {
  expect(traces('node,fcnt,session\na,1,x\na,2,x\na,9,y\n')).toEqual({ a: '+2?+1' });
});

test.each([
  ['jumps by', (n) => (n * 2654435761) % 2 ** 32],
  ['steps of 60', (n) => 60 * n],
  ['never changes', () => 5],
])('a column that %s is no counter', (message, cell) =>
  expect(() => readTraces(table('packet_id', cell))).toThrow(message),
);
