import { formatArea, formatDistance, formatPercent, withUnit } from './format';

test('only all and none print as 100% and 0%', () => {
  expect([1, 0.999, 0.82, 0.001, 0].map((share) => formatPercent(share))).toEqual(['100%', '>99%', '82%', '<1%', '0%']);
});

test('lengths and areas take the unit that suits them', () => {
  expect([12.34, 999.9, 25_400].map(formatDistance)).toEqual(['12.3 m', '1 km', '25.4 km']);
  expect([950, 90_000, 2.5e6].map(formatArea)).toEqual(['950 m²', '9 ha', '2.5 km²']);
});

test('there is no negative zero', () => {
  expect(withUnit(-0.01, 'dB')).toBe('0.0 dB');
});
