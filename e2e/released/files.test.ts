import { createHash } from 'node:crypto';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SimulatedBase } from '@remora/agent/sources/radiuino/simulated-base';
import { readSurvey } from '@remora/core/survey/read-survey';
import { runRemora, startRemora } from '../support/process';
import { describeWith } from '../support/tools';
import { waitFor } from '../support/wait';
import { startZabbix } from '../support/zabbix';
import { fixture, readFixture, releasedFolder } from './read-fixtures';

const folder = releasedFolder();
const config = join(folder, 'site.yaml');
afterAll(() => rmSync(folder, { recursive: true }));

test('a released walk file is resumed, and reads whole', async () => {
  const file = join(folder, 'walk.csv');
  cpSync(fixture('walk.csv'), file);
  const base = await new SimulatedBase(() => ({ downDbm: -80, upDbm: -82 })).listen();
  const walk = startRemora([
    'survey',
    'walk',
    '--port',
    base.port,
    '--address',
    '1',
    '--max-packets',
    '10',
    '--timeout',
    '30000',
    '--out',
    file,
  ]);
  try {
    walk.child.stdin.write('-22.8225, -47.0668\n');
    await waitFor('the fifth point', () => readFileSync(file, 'utf8').includes('\n5,'));
  } finally {
    await walk.stop('SIGINT');
    await base.close();
  }
  const { points } = await readSurvey(readFileSync(file), 'walk.csv');
  expect(points).toMatchObject([
    { y: -22.8221, x: -47.0676, value: -60, sent: 10, received: 10 },
    { y: -22.8222, x: -47.0674, value: -64, sent: 10, received: 10 },
    { y: -22.8223, x: -47.0672, value: -68, sent: 10, received: 9 },
    { y: -22.8224, x: -47.067, value: -72, sent: 10, received: 9 },
    { y: -22.8225, x: -47.0668, value: -80, sent: 10, received: 10 },
  ]);
});

test('a released import is listed, and the same file imported again makes no second survey', async () => {
  writeFileSync(config, 'site: old');
  const run = (...args: string[]) => runRemora(['survey', 'import', '--config', config, ...args]);
  const before = (await run('--list')).stdout;
  expect(before).toMatch(/campus.*\b60\b/);
  const again = await run(fixture('survey.csv'), '--name', 'again', '--station', 'base=-22.8222,-47.0677');
  expect(again.status).toBe(0);
  expect((await run('--list')).stdout).toBe(before);
});

describeWith(['zabbix'], 'a client’s released token', () => {
  let zabbix: Awaited<ReturnType<typeof startZabbix>>;
  beforeAll(async () => void (zabbix = await startZabbix()));
  afterAll(() => zabbix?.stop());

  test('stays the client’s token through provisioning', async () => {
    const api = { url: zabbix.apiUrl, token: zabbix.token };
    writeFileSync(
      config,
      JSON.stringify({ site: 'old', zabbix: { trapper: zabbix.trapper, api }, clients: [{ id: 'acme' }] }),
    );
    const provision = async () =>
      expect(await runRemora(['provision', '--config', config])).toMatchObject({ status: 0 });
    await provision();
    // Zabbix makes its tokens itself, so the released one is put back by hand.
    const hash = createHash('sha512').update(readFixture('clients/acme.token.json').token).digest('hex');
    const { description } = readFixture('token-in-zabbix.json');
    await zabbix.sql(`UPDATE token SET token = '${hash}', description = '${description}' WHERE name = 'Remora'`);
    cpSync(fixture('clients'), join(folder, 'state/clients'), { recursive: true });
    await provision();
    expect(String(await zabbix.sql("SELECT token FROM token WHERE name = 'Remora' AND status = 0")).trim()).toBe(hash);
  });
});
