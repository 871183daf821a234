import { differences } from './differences';

test('order, numbers as text and extra fields are no difference', () => {
  const actual = { slo: '99.5000', tags: [{ tag: 'b', automatic: '0' }, { tag: 'a' }], extra: 1 };
  expect(differences({ slo: 99.5, tags: [{ tag: 'a' }, { tag: 'b' }], unset: undefined }, actual)).toEqual([]);
});

test('a right that someone added is a difference', () => {
  expect(differences({ rights: [{ id: '1' }] }, { rights: [{ id: '1' }, { id: '2' }] })).toEqual(['rights']);
});

test('values are shown, but never a password', () => {
  expect(differences({ smtp_port: 587, passwd: 'new' }, { smtp_port: '25', passwd: 'old' })).toEqual([
    'smtp_port "25" -> "587"',
    'passwd',
  ]);
});
