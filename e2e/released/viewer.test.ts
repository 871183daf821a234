import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from '../support/chromium';
import { startRemora, type Running } from '../support/process';
import { describeWith } from '../support/tools';
import { watchPage } from '../support/viewer';
import { waitForTile } from '../viewer/tiles';
import { missing, offeredPanelOptions } from './offered';
import { KILLED_MS } from './old-site';
import { readFixture, releasedFolder } from './read-fixtures';

const folder = releasedFolder();
let viewer: Running;
let url: string;

async function ask(route: string, body = {}) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(`${url}api/${route}`, { method: 'POST', headers, body: JSON.stringify(body) });
  return { status: response.status, body: await response.json() };
}

beforeAll(async () => {
  // The viewer connects to none of these.
  const env = { TRAPPER: 'zabbix.invalid', BROKER: 'mqtt://broker.invalid', BASE_PORT: join(folder, 'tty') };
  viewer = startRemora(['view', '--config', join(folder, 'remora.yaml'), '--port', '0', '--offline'], { env });
  [url] = await viewer.waitForOutput(/http:\S+/);
});
afterAll(async () => {
  await viewer.stop();
  rmSync(folder, { recursive: true });
});

test('the released routes answer as they did, from the released history', async () => {
  const uids = ['remora-overview', 'remora-node', 'remora-survey', 'remora-client'];
  const setup = (await ask('setup')).body;
  expect(setup).toMatchObject({
    sourceName: expect.any(String),
    hasProblems: expect.any(Boolean),
    isFile: false,
    actions: [],
    offline: true,
  });
  expect(setup.dashboards.map(({ uid }) => uid)).toEqual(expect.arrayContaining(uids));

  const hosts = (await ask('hosts')).body;
  const host = hosts.find(({ name }) => name === 'old.n1');
  expect(host.groups).toEqual(expect.arrayContaining(['Remora/old', 'Remora/old/nodes']));
  expect(hosts.find(({ name }) => name === 'old.n1.acme').groups).toEqual(['Remora clients/old/acme']);

  const items = (await ask('items', { hostIds: [host.id], type: 'number', name: 'Reading: battery' })).body;
  expect(items).toMatchObject([{ hostId: host.id, key: 'remora.app[battery]', units: 'V' }]);
  const history = await ask('history', { itemIds: [items[0].id], type: 'number', fromMs: 0, toMs: KILLED_MS });
  expect(history.body).toMatchObject([{ itemId: items[0].id, times: { length: 40 }, values: Array(40).fill(3.908) }]);

  expect(await ask('problems', { hostIds: [host.id] })).toEqual({ status: 200, body: [] });
  // Only the demo has actions, but the route is there to say so.
  expect((await ask('action', { index: 0 })).status).toBe(400);
  for (const uid of uids) expect((await fetch(`${url}d/${uid}`)).headers.get('content-type')).toMatch(/html/);
});

describeWith(['chromium'], 'today’s panels', () => {
  let browser: Browser;
  let page: Page;
  let errors: string[];

  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 1440, height: 1800 } });
    page.setDefaultTimeout(90_000);
    ({ errors } = watchPage(page, url));
    await page.clock.setSystemTime(KILLED_MS - 2 * 60_000);
    const dashboards = ['overview', 'node', 'survey', 'client'].map((name) => readFixture(`dashboards/${name}.json`));
    const json = { ...(await ask('setup')).body, dashboards, refresh: '' };
    await page.route('**/api/setup', (route) => route.fulfill({ json }));
  });
  afterAll(() => browser?.close());

  test.each([
    ['remora-overview', { Coverage: /\d ?% of/, 'Links, worst first': /^(?=[^]*\bn2\b)(?=[^]*meter-2)/ }],
    ['remora-node?var-node=n1', { 'Report by report': /dBm/, 'The whole time range, hour by hour': /540/ }],
    ['remora-survey', { 'Coverage and planning': /\d ?% of/, 'The model behind the map': /dB/ }],
    ['remora-client', { Availability: /100/, 'Packet success': /100/ }],
  ])('draw the released history in the released dashboard %s', async (path, tiles) => {
    await page.goto(`${url}d/${path}`);
    for (const [title, pattern] of Object.entries(tiles)) await waitForTile(page, title, pattern);
    expect(errors.splice(0)).toEqual([]);
  });

  test('offer every released option and choice', async () => {
    await page.goto(`${url}d/remora-client`);
    expect(missing(readFixture('panel-options.json'), await offeredPanelOptions(page))).toEqual([]);
  });

  test.each(Object.entries<{ version: number }>(readFixture('saved-options.json')))(
    'keep every saved option of the %s through its migrations',
    async (panel, { version, ...options }) => {
      const saved = JSON.stringify({ options: { version, ...options }, fieldConfig: { defaults: {}, overrides: [] } });
      const opened = await page.evaluate(`System.import('/public/plugins/remora-radio-app/${panel}/module.js')
        .then(({ plugin }) => plugin.onPanelMigration?.(${saved}) ?? ${saved}.options)`);
      expect(opened).toMatchObject(options);
    },
  );
});
