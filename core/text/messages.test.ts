import { listed, summedUp } from './messages';

test('long names that differ only in the middle stay apart', () => {
  const names = ['serving', 'nearby'].map((cell) => `${'a.'.repeat(20)}${cell}${'.b'.repeat(20)}`);
  expect(listed(names)).toBe(`"${names[0]}" and "${names[1]}"`);
});

test('warnings of one kind are summed up', () => {
  const many = Array.from(
    { length: 3000 },
    (_, i) => `Station Café ${i}: With only ${i} place${i === 1 ? '' : 's'} measured, the map is mostly guesswork.`,
  );
  expect(summedUp([...many, 'Another matter.'])).toEqual([
    ...many.slice(0, 3),
    'And 2997 more like these.',
    'Another matter.',
  ]);
});
