import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readTraceFiles } from '../link/read-trace';
import { rawRecords } from '../records/raw-records';
import { UserError } from '../user-error';
import { caseFile, read } from './testing/read';

const files = readdirSync(join(__dirname, 'fixtures')).map((name) => caseFile(name).toString('latin1'));
const junk = fc.constantFrom(
  ...[
    '',
    '"',
    ',',
    ';',
    '\n',
    '-',
    '9',
    '1e999',
    '<',
    '>',
    '[',
    ']',
    '{',
    '}',
    ':',
    'null',
    '[]',
    '{}',
    '$',
    '*',
    '\0',
    'é',
    '"__proto__":',
    '"toString":1,',
  ],
);
const damaged = fc
  .tuple(
    fc.constantFrom(...files),
    fc.array(fc.tuple(fc.oneof(fc.nat(300), fc.nat(6000)), fc.nat(12), junk), { maxLength: 5 }),
  )
  .map(([file, edits]) =>
    edits.reduce(
      (text, [at, cut, added]) => text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
      file,
    ),
  )
  .map((text) => Buffer.from(text, 'latin1'));

const unlessRefused = async (attempt: () => unknown) => {
  try {
    await attempt();
  } catch (error) {
    if (!(error instanceof UserError) || /undefined|NaN|\[object/.test(error.message)) throw error;
  }
};

// REMORA_FUZZ_RUNS=20000 searches for longer.
test('every reader gives a damaged file possible results or a plain reason', async () => {
  const property = fc.asyncProperty(damaged, async (bytes) => {
    await unlessRefused(() => [...rawRecords([bytes])]);
    await unlessRefused(() => readTraceFiles([{ name: 'log', bytes }]));
    await unlessRefused(async () => {
      const { points, planar } = await read(bytes, { gateway: 'all' });
      const isPossible = ({ x, y, value }) =>
        (planar || (Math.abs(x) <= 180 && Math.abs(y) <= 90)) && (value === null || (value >= -160 && value < 0));
      expect(points.every(isPossible)).toBe(true);
    });
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.REMORA_FUZZ_RUNS ?? 200) });
});
