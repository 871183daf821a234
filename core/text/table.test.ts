import { readTable } from './table';

const rowsOf = (text: string) =>
  [...(readTable(text, (cells) => cells.includes('count'))?.rows() ?? [])].map(({ line, cells }) => [line, ...cells]);

test('skips titles, units, blank rows, comments, repeated headers and footers, and keeps line numbers', () => {
  const text = 'Site; north\n\nid;count\n-;m\n1;2,5\n;\n# pause\nid;count\n2;3\n\nNumber of rows: 2\nTotal;5,5\n';
  expect(rowsOf(text)).toEqual([
    [5, '1', '2,5'],
    [9, '2', '3'],
  ]);
});

test('reads quoted cells with delimiters, quotes and line breaks, also after a space', () => {
  expect(rowsOf('count, note\n1, "a, ""b""\nc"\n2, d\n')).toEqual([
    [2, '1', 'a, "b"\nc'],
    [4, '2', 'd'],
  ]);
});

test('stray quotes swallow no rows', () => {
  expect(rowsOf('count,a,note\n1,1,"x\n2,2,y\n3,3,z"\n4,4,"w\n').map((row) => row[1])).toEqual(['1', '2', '3', '4']);
});

test('there is no table without a header', () => expect(readTable('1,2\n3,4\n', () => false)).toBeUndefined());
