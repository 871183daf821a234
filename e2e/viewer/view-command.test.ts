import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { parseConfig } from '@remora/agent/config/load';
import { createLogger } from '@remora/agent/log';
import { provision } from '@remora/agent/provision/provision';
import { openSpool } from '@remora/agent/spool/open-spool';
import { decodeSurveys } from '@remora/core/survey/chunks';
import { launchChromium } from '../support/chromium';
import { runRemora, startRemora, tempFolder, type Running } from '../support/process';
import { describeWith } from '../support/tools';
import { watchPage } from '../support/viewer';

import { startZabbix, type ZabbixStack } from '../support/zabbix';
import { backfill, BASE, siteFile } from '../zabbix/site';
import { campusValues, clientOf, NODES, surveyCsv } from './campus';
import { waitForTile } from './tiles';

const folder = tempFolder();
const nodes = NODES.map((id, at) => ({
  id,
  station: 'base',
  address: at + 1,
  client: clientOf(id),
  metrics: { battery: { adc: 0, unit: 'V' } },
}));
let remora: Running | undefined;

afterEach(() => remora?.stop());
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: string | object): string {
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  return join(folder, name);
}

async function view(...args: string[]) {
  remora = startRemora(['view', ...args, '--port', '0', '--offline']);
  const [url] = await remora.waitForOutput(/http:\S+/);
  const ask = async (route: string, body = {}) => {
    const headers = { 'content-type': 'application/json' };
    return (await fetch(`${url}api/${route}`, { method: 'POST', headers, body: JSON.stringify(body) })).json();
  };
  const history = async (hostIds: string[], name: string) => {
    const items: { id: string }[] = await ask('items', { hostIds, type: 'text', name });
    return ask('history', { itemIds: items.map(({ id }) => id), type: 'text', fromMs: 0, toMs: Date.now() });
  };
  return { url, ask, history };
}

test('a survey file is served with its station, and a signal ends the command cleanly', async () => {
  const { ask, history } = await view(saved('walk.csv', surveyCsv()), '--station', '-22.8222,-47.0677');
  const [{ id }] = await ask('hosts');
  const [{ values }] = await history([id], 'Remora survey');
  expect(decodeSurveys(values).surveys).toMatchObject([
    { points: { length: 40 }, stations: [{ x: -47.0677, y: -22.8222 }] },
  ]);
  expect((await ask('setup')).dashboards).toMatchObject([{ uid: 'remora-survey' }]);
  expect((await remora?.stop('SIGINT'))?.status).toBe(0);
});

test('without a Zabbix API in the config, the agent’s own history is served', async () => {
  const file = { site: 'campus', stateDir: join(folder, 'state'), stations: [BASE], nodes, clients: [{ id: 'acme' }] };
  const spool = openSpool(parseConfig(file), createLogger('silent'));
  spool.commit(campusValues(Date.now()));
  await spool.close();
  const [{ values }] = await (
    await view('--config', saved('local.yaml', file))
  ).history(['campus.n2'], 'Remora report');
  expect(values.map((value: string) => JSON.parse(value).interval.received)).toEqual(Array(30).fill(15));
});

test.each([
  [[], 'Give a log, a survey file or --config'],
  [['missing.csv'], 'missing.csv: There is no such file'],
  [['--config', saved('bare.yaml', { site: 'campus', stations: [BASE] }), '--source', 'zabbix'], 'no zabbix.api'],
])('mistake %# gets one line', async (args, message) => {
  const { status, stderr } = await runRemora(['view', ...args]);
  expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(message)]]);
});

describeWith(['zabbix', 'chromium'], 'on a real Zabbix', () => {
  let zabbix: ZabbixStack;
  let browser: Browser;
  let config: string;

  beforeAll(async () => {
    [zabbix, browser] = await Promise.all([startZabbix(), launchChromium()]);
    const file = siteFile(zabbix, 'campus', nodes, { clients: [{ id: 'acme' }] });
    await provision(parseConfig(file));
    const judged = { evidence: { psrPercent: 50 }, problems: [{ alarm: 'low-psr', since: Date.now() - 1_200_000 }] };
    const values = campusValues(Date.now()).map((it) => {
      const isJudged = it.host === 'campus.n3' && it.key === 'remora.report';
      return isJudged ? { ...it, value: JSON.stringify({ ...JSON.parse(String(it.value)), ...judged }) } : it;
    });
    await backfill(zabbix, parseConfig(file), values);
    config = saved('zabbix.yaml', file);
  });
  afterAll(() => Promise.all([zabbix?.stop(), browser?.close()]));

  test('the dashboards show its reports, readings and problems, and the token never reaches the browser', async () => {
    const { url } = await view('--config', config);
    const page = await browser.newPage({ viewport: { width: 1440, height: 960 } });
    page.setDefaultTimeout(60_000);
    const { errors } = watchPage(page, url);
    const answers: Promise<string>[] = [];
    page.on('response', (response) => answers.push(response.text().catch(() => '')));
    const shows = (title: string, pattern: RegExp) => waitForTile(page, title, pattern);

    await page.goto(url);
    await shows('Links, worst first', /1 failing[^]*9 healthy/);
    await shows('Open problems', /campus\.n3/);
    await page.getByTestId('link-table').getByRole('link', { name: 'n3' }).click();
    await shows('Report by report', /300 \/ 600/);
    await shows('The whole time range, hour by hour', /Sum of 5 roll-ups/);
    await shows('Reading: battery', /3\.3\d* V/);
    await shows('Problems in the time range', /campus\.n3/);
    await page.getByTestId('annotation').first().waitFor({ state: 'attached' });
    await page.getByRole('tab', { name: 'Client service' }).click();
    await shows('Packet success', /n2\s+75\.0%/);
    await shows('Availability', /2 of 2 sensors met the target of 99%[^]*\sn1\s+100\.0%\s+Met/);

    expect(errors).toEqual([]);
    const seen = [...(await Promise.all(answers)), remora?.output.stdout, remora?.output.stderr];
    expect(seen.filter((body) => body?.includes(zabbix.token))).toEqual([]);
  });

  test('a graph of a month reads trends, as Grafana’s would', async () => {
    const [{ itemid }] = await zabbix.api('item.get', { host: 'campus.n5', filter: { name: 'Reading: battery' } });
    const clock = 3600 * (Math.floor(Date.now() / 3_600_000) - 20 * 24);
    zabbix.sql(`insert into trends (itemid, clock, num, value_avg) values (${itemid}, ${clock}, 60, 9)`);
    const { url } = await view('--config', config);
    const page = await browser.newPage();
    await page.goto(`${url}d/remora-node?var-node=n5&from=now-30d&to=now&viewPanel=3-battery`);
    await waitForTile(page, 'Reading: battery', /\b(8|9|10) V/);
  });

  test('hosts outside the site stay out of reach, though the token may read them', async () => {
    const {
      groupids: [groupid],
    } = await zabbix.api('hostgroup.create', { name: 'Remora/campus2' });
    const { hostids } = await zabbix.api('host.create', { host: 'other', groups: [{ groupid }] });
    const { itemids } = await zabbix.api('item.create', {
      hostid: hostids[0],
      name: 'Note',
      key_: 'note',
      type: 2,
      value_type: 4,
    });
    zabbix.sql(`insert into history_text (itemid, clock, ns, value) values (${itemids[0]}, 1000, 0, 'private')`);
    expect(await zabbix.history('other', 'note')).toHaveLength(1);

    const { ask } = await view('--config', config);
    expect(JSON.stringify(await ask('hosts'))).not.toContain('other');
    expect(await ask('items', { hostIds: hostids, type: 'text' })).toEqual([]);
    expect(await ask('history', { itemIds: itemids, type: 'text', fromMs: 0, toMs: Date.now() })).toEqual([]);
  });

  test('a wrong token is reported at the start, without being shown', async () => {
    const token = 'f'.repeat(64);
    const file = siteFile(zabbix, 'campus', []);
    const wrong = saved('wrong.yaml', { ...file, zabbix: { ...file.zabbix, api: { url: zabbix.apiUrl, token } } });
    const { status, stderr } = await runRemora(['view', '--config', wrong]);
    expect([status, /token/i.test(stderr), stderr.includes(token)]).toEqual([1, true, false]);
  });
});
