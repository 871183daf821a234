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
