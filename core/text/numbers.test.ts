import { findDecimalMark, isMissing, parseNumber, parseQuantity } from './numbers';

test.each([
  ['-85,5', -85.5],
  ['−85.5', -85.5],
  ['(85.5)', -85.5],
  ['85.5-', -85.5],
  ['-8.55E+01', -85.5],
  ['1.234,5', 1234.5],
  ['1,234.5', 1234.5],
  ['1\u00a0234,5', 1234.5],
  ['7.473.210', 7473210],
  ['１２', 12],
])('reads %s', (text, value) => expect(parseNumber(text)).toBe(value));

test.each(['', 'NaN', 'inf', '1e999', '0x10', '1.2.3', '12 34', '--5', 'about 5', '5 dBm'])('refuses "%s"', (text) =>
  expect(parseNumber(text)).toBeNaN(),
);

test('keeps the unit apart', () => expect(parseQuantity('-85,5 dBm')).toEqual({ value: -85.5, unit: 'dbm' }));

test('the decimal mark settles 1.234', () => {
  expect([parseNumber('1.234', '.'), parseNumber('1.234', ',')]).toEqual([1.234, 1234]);
  expect([findDecimalMark(['1.234', '12,5']), findDecimalMark(['1.234'])]).toEqual([',', undefined]);
});

test('a spreadsheet error is missing, but a name such as #1 is not', () => {
  expect(['#DIV/0!', '#N/A', 'null', '-', '#1'].map(isMissing)).toEqual([true, true, true, true, false]);
});
