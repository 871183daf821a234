// A simulated town's log, through the agent's own judgement, on the provisioned dashboards.
import { readFileSync, rmSync } from 'node:fs';
import Papa from 'papaparse';
import type { Browser, Locator, Page } from 'playwright-core';
import { DAY_MS, HOUR_MS } from '@remora/core/durations';
import { SimulatedTown } from '@remora/core/simulation/town/town';
import { launchChromium } from '../support/chromium';
import { mapPanel } from '../support/map-panel';
import { startRemora, tempFolder, type Running } from '../support/process';
import { describeWith } from '../support/tools';
import { writeTown } from '../support/town';
import { watchPage } from '../support/viewer';
import { waitFor } from '../support/wait';
import { tileOf, waitForTile } from './tiles';

const START_MS = Date.UTC(2026, 2, 2);
const END_MS = START_MS + DAY_MS;

const town = new SimulatedTown({ seed: 1, startMs: START_MS, devices: 60, gateways: 3, statsEveryMs: HOUR_MS / 12 });
const [DEAD_GATEWAY] = town.layout.gateways;
town.inject('gateway-dead', END_MS - 4 * HOUR_MS);
const [DEAD, WEAK] = (['node-dead', 'node-weak'] as const).map(
  (kind) => (town.inject(kind, END_MS - 10 * HOUR_MS) as { device: string }).device,
);
const TRACKER = 'van-60';

describeWith(['chromium'], 'a town with a dead gateway', () => {
  const folder = tempFolder();
  let viewer: Running;
  let browser: Browser;
  let page: Page;
  let url: string;
  let errors: string[];

  beforeAll(async () => {
    const { log, config } = writeTown(folder, town, END_MS);
    viewer = startRemora(['view', log, '--config', config, '--port', '0', '--offline']);
    [[url], browser] = await Promise.all([viewer.waitForOutput(/http:\S+/), launchChromium()]);
    // Tall enough for every row of the tables.
    page = await browser.newPage({ viewport: { width: 1600, height: 2400 }, timezoneId: 'UTC' });
    page.setDefaultTimeout(60_000);
    ({ errors } = watchPage(page, url));
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(async () => {
    await Promise.all([browser?.close(), viewer?.stop()]);
    rmSync(folder, { recursive: true });
  });

  const counts = async (root: Locator) => {
    await root.getByTestId('remora-state-count').first().waitFor();
    return root.getByTestId('remora-state-count').allInnerTexts();
  };
  const rowsOf = async (root: Locator, name: string) => {
    await root.getByTestId(`${name}-row`).first().waitFor();
    return root
      .getByTestId(`${name}-row`)
      .evaluateAll((rows) =>
        rows.map((row) =>
          Object.fromEntries([...row.querySelectorAll('td')].map((td) => [td.dataset.column, td.innerText.trim()])),
        ),
      );
  };
  async function exported() {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'CSV' }).click(),
    ]);
    return Papa.parse<Record<string, string>>(readFileSync(await download.path(), 'utf8').trim(), { header: true })
      .data;
  }

  test('every panel gives a node the same state and the same PSR', async () => {
    await page.goto(`${url}d/remora-overview`);
    const map = mapPanel(tileOf(page, 'Coverage'));
    await map.drawn();
    const totals = await counts(page.getByTestId('remora-node-totals'));
    expect(totals.join()).toMatch(/^1 silent,\d+ cut off,.*\d+ healthy$/);
    expect(await counts(tileOf(page, 'Links, worst first'))).toEqual(totals);
    expect(await counts(page.getByTestId('remora-map-health'))).toEqual(totals);

    const rows = await rowsOf(tileOf(page, 'Links, worst first'), 'link');
    const oneOfEach = [...new Map(rows.filter(({ Node }) => Node !== TRACKER).map((row) => [row.State, row])).values()];
    expect(oneOfEach.length).toBeGreaterThan(3);
    for (const { Node, State, PSR } of oneOfEach) {
      const tooltip = await map.hover(town.layout.devices.find(({ name }) => name === Node) ?? DEAD_GATEWAY);
      expect(tooltip.text).toMatch(new RegExp(`^${Node}${State}`));
      expect(tooltip.rows.PSR?.split(' ')[0] ?? '–').toBe(PSR);
    }
    expect(rows.find(({ Node }) => Node === DEAD)).toMatchObject({ State: 'Silent', PSR: '–' });
    expect(rows.find(({ Node }) => Node === WEAK)?.State).toMatch(/Degraded|Failing/);

    await page.goto(`${url}d/remora-fleet`);
    expect(await counts(tileOf(page, 'Nodes'))).toEqual(totals);
    const fleet = await exported();
    for (const { Node, State } of rows) expect(fleet.find((row) => row.Node === Node)?.State).toBe(State);
    for (const { Node, State } of oneOfEach) {
      await page.goto(`${url}d/remora-node?var-node=${Node}`);
      expect(await tileOf(page, 'Report by report').getByTestId('remora-state').innerText()).toBe(State);
    }
  });

  test('the overview names the incident, and a click picks out its nodes', async () => {
    await page.goto(`${url}d/remora-overview`);
    expect(await counts(page.getByTestId('remora-station-totals'))).toEqual(['1 down', '2 up']);
    const incident = page.getByTestId('remora-trouble').first();
    const text = await incident.innerText();
    expect(text).toMatch(
      new RegExp(
        `^Gateway down: ${DEAD_GATEWAY.name}\\s+\\d+ nodes · since (1 Mar |2 Mar )?20:\\d\\d \\(4 h\\)\\s+\\w`,
      ),
    );
    expect((await mapPanel(tileOf(page, 'Coverage')).hover(DEAD_GATEWAY)).text).toMatch(`${DEAD_GATEWAY.name}Down`);

    await incident.click();
    await tileOf(page, 'Coverage').getByTestId('remora-focus').waitFor();
    const links = tileOf(page, 'Links, worst first');
    await links.getByTestId('remora-focus').waitFor();
    const picked = await counts(links);
    expect(picked.reduce((sum, each) => sum + parseInt(each), 0)).toBe(Number(/(\d+) nodes/.exec(text)?.[1]));
    expect(picked[0]).toMatch(/cut off/);
    await links.getByTestId('remora-focus').click();
    await waitForTile(page, 'Links, worst first', /1 silent/);
  });

  test('after the log’s end, one banner says since when the agent has been away', async () => {
    await page.goto(`${url}d/remora-overview?from=${END_MS}&to=${END_MS + HOUR_MS}`);
    expect(await page.getByTestId('remora-banner').innerText()).toMatch(
      /^No word from the agent since 00:0\d \(5\d min\)/,
    );
    expect(await counts(page.getByTestId('remora-node-totals'))).toEqual(['60 unknown']);
    expect(await page.getByTestId('remora-trouble').count()).toBe(0);

    await page.goto(`${url}d/remora-overview?from=${END_MS + DAY_MS}&to=${END_MS + 2 * DAY_MS}`);
    await waitForTile(page, 'Coverage', /No word from the agent since 3 Mar/);
    expect(await page.getByTestId('remora-query-help').count()).toBe(0);
  });

  test('the gateways have their states, their sole nodes and their channels', async () => {
    await page.goto(`${url}d/remora-gateways`);
    const [dead, ...others] = await rowsOf(tileOf(page, 'Gateways'), 'gateway');
    expect(dead).toMatchObject({ Gateway: DEAD_GATEWAY.name, State: 'Down', 'Last contact': '4 h ago' });
    expect(parseFloat(dead.Uptime)).toBeCloseTo(83, -1);
    expect(others).toMatchObject(Array(2).fill({ State: 'Up', Uptime: '100.0%' }));
    for (const gateway of others) expect(Number(gateway['Noise, dBm'])).toBeCloseTo(-117, -1);

    const channels = await rowsOf(tileOf(page, 'Channels'), 'channel');
    expect(channels.map(({ MHz }) => MHz).join()).toBe('867.1,867.3,867.5,867.7,867.9,868.1,868.3,868.5');
    await page.getByRole('button', { name: '868.3' }).click();
    await waitForTile(page, 'Coverage by channel', /868\.3/);
    await page.getByTestId('gateway-row').first().locator('[data-column="By it alone"] button').click();
    await waitForTile(page, 'Coverage by channel', new RegExp(`Heard by ${DEAD_GATEWAY.name} alone`));
  });

  test('the fleet comes worst margin first, and is exported as it is filtered', async () => {
    await page.goto(`${url}d/remora-fleet`);
    await rowsOf(tileOf(page, 'Nodes'), 'link');
    const margins = (await exported()).flatMap((row) => (row['Margin, dB'] ? Number(row['Margin, dB']) : []));
    expect(margins.length).toBeGreaterThan(30);
    expect(margins).toEqual(margins.toSorted((a, b) => a - b));

    await page.getByPlaceholder('Find').fill(DEAD);
    await waitFor('one row', async () => (await page.getByTestId('link-row').count()) === 1);
    const [row] = await exported();
    expect(row).toMatchObject({ Node: DEAD, State: 'Silent', 'Margin, dB': '' });
    expect((END_MS - Date.parse(row['Last heard'])) / HOUR_MS).toBeCloseTo(10.5, 0);
    expect(Number(row['Overdue, s']) / 3600).toBeGreaterThan(9);
  });

  test('a tracker’s detail has a chart for each gateway, no downlink, and a map that follows the crosshair', async () => {
    await page.goto(`${url}d/remora-node?var-node=${TRACKER}`);
    const detail = tileOf(page, 'Report by report');
    await detail.getByTestId('path-sf').waitFor({ state: 'attached' });
    for (const { name } of town.layout.gateways) {
      expect(await detail.getByTestId(`path-dBm-${name}`).getAttribute('d')).toMatch(/^M/);
    }
    expect(await detail.innerText()).not.toMatch(/Downlink/);

    const where = tileOf(page, 'Where');
    await mapPanel(where).drawn();
    const before = await mapPanel(where).map.screenshot();
    await detail.getByTestId('time-plot').hover({ position: { x: 310, y: 60 } });
    await waitFor('the tracker to move', async () => !before.equals(await mapPanel(where).map.screenshot()));
  });
});
