import { fillFilter, matcherOf, prefixOf } from './filter';
import { fillWith } from './testing/fill';

const fill = fillWith({ site: 'a+b', nodes: ['n1', 'n2'] });
const pick = (filter: string, names: string[]) => names.filter(matcherOf(fillFilter(filter, fill)));

test('plain text is an exact name', () => {
  expect(pick('Remora report', ['Remora report', 'Remora report 2', 'remora report'])).toEqual(['Remora report']);
});

test('a variable makes an anchored expression in which its value is plain text', () => {
  expect(pick('Remora/${site}', ['Remora/a+b', 'Remora/aab', 'Remora/a+b/nodes'])).toEqual(['Remora/a+b']);
});

test('several values are alternatives', () => {
  expect(pick('x.${nodes}', ['x.n1', 'x.n2', 'x.n12'])).toEqual(['x.n1', 'x.n2']);
});

test('an expression keeps its flags, and holds no state between names', () => {
  expect(pick('/^N/gi', ['n1', 'n2', 'a'])).toEqual(['n1', 'n2']);
});

test.each([
  ['/^Reading: battery(Percent)?$/', 'Reading: battery'],
  ['/^Readings?/', 'Reading'],
  ['/^Reading: (a|b)$/', 'Reading: '],
  ['/^Signal|Margin/', ''],
  ['/battery/', ''],
])('every name that %s matches starts with “%s”', (filter, prefix) => expect(prefixOf(filter)).toBe(prefix));
