import type { ScopedVars } from '@grafana/data';
import { interpolator } from './interpolate';

const fill = interpolator({ site: 'a b', __url_time_range: 'from=now-1h&to=now' });

test('variables are filled, and unknown names stay', () => {
  expect(fill('$site ${site} $other ${constructor}')).toBe('a b a b $other ${constructor}');
});

test('a data link gets its row’s values, encoded', () => {
  const frame = { length: 2, fields: [{ name: 'node', values: ['n1', 'n&2'] }] };
  const scopedVars = {
    __dataContext: { value: { frame, field: frame.fields[0], rowIndex: 1 } },
  } as unknown as ScopedVars;
  expect(fill('?${site:queryparam}&var-node=${__data.fields.node}&${__url_time_range}', scopedVars, 'uriencode')).toBe(
    '?var-site=a%20b&var-node=n%262&from=now-1h&to=now',
  );
});
