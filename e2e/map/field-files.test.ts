import { join } from 'node:path';
import { runRemora } from '../support/process';

const fixture = (name: string) => join(__dirname, '../../core/survey/fixtures', name);
const map = async (...args: string[]) =>
  JSON.parse((await runRemora(['map', ...args, '--station', '47.1,8.2', '--grid', '16', '--json'])).stdout);

test('several files make one map', async () => {
  expect((await map(fixture('gps-sentences.txt'), fixture('wrapped-list.json'))).input.used).toBe(40);
});

test('for path loss, the threshold is the most that is good enough', async () => {
  const at = (threshold: string) =>
    map(fixture('path-loss-and-angle.csv'), '--metric', 'path_loss', '--threshold', threshold);
  const [generous, strict] = await Promise.all([at('140'), at('60')]);
  expect(generous).toMatchObject({ target: { maxValue: 140 }, coverage: { fraction: expect.closeTo(1, 1) } });
  expect(strict.coverage.fraction).toBeLessThan(0.05);
});
