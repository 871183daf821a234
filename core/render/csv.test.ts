import { writeCsv } from './csv';

test('negative numbers stay numbers, and unknowns are empty', () => {
  expect(writeCsv(['a', 'b', 'c'], [[-81.5, NaN, null]])).toBe('a,b,c\n-81.5,,\n');
});

test.each(['=1+1', '+1', '-1+A1', '@SUM(A1)', '\t=1', ' =1', '=1\n+2'])('%j cannot become a formula', (text) => {
  expect(writeCsv([text], [[text]])).toBe(`"'${text}"\n"'${text}"\n`);
});

test('commas and quotes are quoted', () => {
  expect(writeCsv(['name'], [['a,"b"']])).toBe('name\n"a,""b"""\n');
});
