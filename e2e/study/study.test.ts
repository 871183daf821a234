import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { runRemora, tempFolder } from '../support/process';

const folder = tempFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const study = (flags: string, ...more: string[]) => runRemora(['study', ...flags.split(' '), ...more]);

test('one case prints seeded JSON and draws its histogram', async () => {
  const flags = '--samples 50 --decorrelation 50 --runs 20 --method thesis --json';
  const picture = join(folder, 'rmse.png');
  const [first, again, other] = [
    await study(flags, '--histogram', picture),
    await study(flags),
    await study(flags, '--seed', '2'),
  ];
  const { rmse, psrError } = JSON.parse(first.stdout);
  expect(Math.abs(rmse.mean - 2.64)).toBeLessThan(0.5);
  for (const figure of [rmse.sd, psrError.mean, psrError.sd]) expect(figure).toBeGreaterThan(0);
  expect(again.stdout).toBe(first.stdout);
  expect(JSON.parse(other.stdout).rmse.mean).not.toBe(rmse.mean);
  expect(readFileSync(picture).subarray(1, 4).toString()).toBe('PNG');
});

test('with no case it prints the published table, by both methods', async () => {
  const { stdout } = await study('--runs 1');
  expect(stdout).toMatch(/^Simulated sites: 1 run a row/);
  expect(stdout.match(/ (auto|thesis) /g)).toHaveLength(20);
});

test('a picture that cannot be written is refused before the runs', async () => {
  const { status, stderr } = await study('--histogram', join(folder, 'missing', 'rmse.png'));
  expect(status).toBe(1);
  expect(stderr).toMatch(/^remora: Cannot write .*folder is missing/);
});
