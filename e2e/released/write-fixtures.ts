// Wrote the generated part of fixtures/. It must run on the release's code, a built checkout of commit ff07d26:
//   REMORA_DIST=RELEASE/dist npx tsx --tsconfig RELEASE/tsconfig.json e2e/released/write-fixtures.ts
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import Database from 'libsql';
import { loadConfig } from '@remora/agent/config/load';
import { SimulatedBase } from '@remora/agent/sources/radiuino/simulated-base';
import { startFakeTrapper } from '@remora/agent/zabbix/testing/fake-trapper';
import { launchChromium } from '../support/chromium';
import { runRemora, startRemora, tempFolder } from '../support/process';
import { sleep, waitFor } from '../support/wait';
import { startZabbix } from '../support/zabbix';
import { offeredFlags, offeredPanelOptions } from './offered';
import { fixture, historyOf, timeOf } from './read-fixtures';
import { KILLED_AT_STEP, startOldSite, STEPS_A_MINUTE } from './old-site';

const folder = tempFolder();
const writeJson = (name: string, value: unknown) => writeFileSync(fixture(name), `${JSON.stringify(value, null, 1)}\n`);

async function remora(...args: string[]) {
  const { status, stderr } = await runRemora(args);
  if (status !== 0) throw new Error(stderr);
}

async function writeState() {
  cpSync(fixture('remora.yaml'), join(folder, 'remora.yaml'));
  const trapper = await startFakeTrapper();
  trapper.takes = ({ host }) => host !== 'old.n4';
  const site = await startOldSite(folder, trapper.address, 0);
  const devices = [1, 2, 3, 4, 5, 6];
  await site.run({ toStep: 62 * STEPS_A_MINUTE, devices });
  await sleep(5000);
  trapper.isDown = true;
  await site.run({ toStep: KILLED_AT_STEP - 30 * STEPS_A_MINUTE, devices });
  await site.run({ toStep: KILLED_AT_STEP, devices, dropDb: { n2: 12 } });
  // Long enough for the journal to be written. A copy of a running agent's folder is what a kill leaves.
  await sleep(2000);
  const killed = join(folder, 'killed');
  cpSync(join(folder, 'state'), killed, { recursive: true });
  await site.stop();
  trapper.close();

  // SQLite's own log would make the fixture ten times as large.
  new Database(join(killed, 'spool.db')).exec('PRAGMA wal_checkpoint(TRUNCATE)');
  writeFileSync(fixture('spool.db.gz'), gzipSync(readFileSync(join(killed, 'spool.db')), { level: 9 }));
  const stored = new Set(trapper.stored.map((row) => `${row.host} ${row.key} ${timeOf(row)}`));
  const items = historyOf(killed).map(({ host, key, values, digest }) => {
    const unsent = values.filter(({ timeMs }) => !stored.has(`${host} ${key} ${timeMs}`)).length;
    return { host, key, count: values.length, unsent, digest };
  });
  writeJson('state.json', items);
}

async function writeWalkAndSurvey() {
  const base = await new SimulatedBase(({ index }) => {
    const downDbm = -60 - 4 * Math.floor(index / 10);
    return index % 10 === 4 && index > 20 ? 'lost-up' : { downDbm, upDbm: downDbm - 2 };
  }).listen();
  rmSync(fixture('walk.csv'), { force: true });
  const flags = `--port ${base.port} --address 1 --station -22.8222,-47.0677 --max-packets 10 --timeout 300`;
  const walk = startRemora(['survey', 'walk', ...flags.split(' '), '--out', fixture('walk.csv')]);
  for (let point = 1; point <= 4; point++) {
    walk.child.stdin.write(`-22.822${point}, -47.067${8 - 2 * point}\n`);
    await waitFor('a point', () => readFileSync(fixture('walk.csv'), 'utf8').includes(`\n${point},`));
  }
  await walk.stop('SIGINT');
  await base.close();

  const config = join(folder, 'survey.yaml');
  writeFileSync(config, 'site: old');
  const file = fixture('survey.csv');
  await remora('survey', 'import', file, '--name', 'campus', '--station', 'base=-22.8222,-47.0677', '--config', config);
  cpSync(join(folder, 'state/surveys'), fixture('surveys'), { recursive: true });
}

async function writeToken() {
  const zabbix = await startZabbix();
  const config = join(folder, 'token.yaml');
  const api = { url: zabbix.apiUrl, token: zabbix.token };
  writeFileSync(
    config,
    JSON.stringify({ site: 'old', zabbix: { trapper: zabbix.trapper, api }, clients: [{ id: 'acme' }] }),
  );
  await remora('provision', '--config', config);
  cpSync(join(folder, 'state/clients'), fixture('clients'), { recursive: true });
  const [{ description }] = await zabbix.api('token.get', { filter: { name: 'Remora' } });
  writeJson('token-in-zabbix.json', { description });
  await zabbix.stop();
}

async function writePanelOptions() {
  const viewer = startRemora([
    'view',
    fixture('survey.csv'),
    '--station',
    '-22.8222,-47.0677',
    '--port',
    '0',
    '--offline',
  ]);
  const [[url], browser] = await Promise.all([viewer.waitForOutput(/http:\S+/), launchChromium()]);
  const page = await browser.newPage();
  await page.goto(url);
  writeJson('panel-options.json', await offeredPanelOptions(page));
  await Promise.all([browser.close(), viewer.stop()]);
}

async function main() {
  await writeState();
  await writeWalkAndSurvey();
  await writeToken();
  await writePanelOptions();
  writeJson('commands.json', await offeredFlags());
  for (const name of ['every-key', 'other-keys']) {
    writeJson(`config/${name}.json`, loadConfig(fixture(`config/${name}.yaml`)));
  }
  rmSync(folder, { recursive: true });
}

void main();
