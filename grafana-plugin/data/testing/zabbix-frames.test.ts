import { itemFrames, mergeIfWide, padLateStarts } from './zabbix-frames';

const series = (host: string, times: number[]) => ({ host, name: 'Item', key: 'k', times, values: times.map(String) });
const frames = (...all: ReturnType<typeof series>[]) => itemFrames(all, 'string', 'A');

test('a frame is named by its item, and by its host only when there are several', () => {
  expect(frames(series('a', [1])).map(({ name }) => name)).toEqual(['Item']);
  const [only, ...rest] = frames(series('a', [1]), series('b', []));
  expect([only.name, rest]).toEqual(['a: Item', []]);
  expect(only.fields[1].labels).toEqual({ host: 'a', item: 'Item', item_key: 'k' });
});

test('a late series gets a null row that its length does not count', () => {
  const [, late] = padLateStarts(frames(series('a', [1, 2]), series('b', [2])));
  expect(late).toMatchObject({ length: 1, fields: [{ values: [1, 2] }, { values: [null, '2'] }] });
});

test('series that start alike are merged by position', () => {
  const [wide] = mergeIfWide(frames(series('a', [1, 2, 3, 4, 5]), series('b', [1, 2, 5]), series('c', [1, 2, 4, 5])));
  expect(wide.name).toBe('wide');
  expect(wide.fields.map(({ name, values }) => [name, values])).toEqual([
    ['Time', [1, 2, 3, 4, 5]],
    ['a: Item', ['1', '2', '3', '4', '5']],
    ['b: Item', ['1', '2', '5']],
    ['c: Item', ['1', '2', '4', '5', null]],
  ]);
});

test('series that start differently stay apart', () => {
  expect(mergeIfWide(frames(series('a', [1, 2]), series('b', [1, 3])))).toHaveLength(2);
});
