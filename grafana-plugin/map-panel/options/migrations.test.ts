import { migrateOptions, OPTIONS_VERSION } from './migrations';
import { withDefaults } from './options';

test('options without a version get the present one and lose nothing', () => {
  expect(migrateOptions({ layer: 'psr' })).toEqual({ layer: 'psr', version: OPTIONS_VERSION });
  expect(migrateOptions(undefined)).toEqual({ version: OPTIONS_VERSION });
});

test('options from a newer release are left as they are', () => {
  expect(migrateOptions({ version: 99, future: true })).toEqual({ version: 99, future: true });
});

test('a cleared or partial option falls back to its default', () => {
  const options = withDefaults({ targetPsr: null, change: { against: 'ago' }, plan: { powerChangeDb: 3 } });
  expect(options).toMatchObject({
    targetPsr: 90,
    change: { against: 'ago', ago: '1h' },
    plan: { repeaters: [], powerChangeDb: 3 },
  });
});
