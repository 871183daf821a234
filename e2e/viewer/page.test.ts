import type { Browser, Page } from 'playwright-core';
import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { ItemValues } from '@remora/agent/provision/item-values';
import { startViewer, type Viewer } from '@remora/viewer/server/start-viewer';
import { UserError } from '@remora/core/user-error';
import { reportsOf } from '@remora/plugin/link-panel/testing/reports';
import { launchChromium } from '../support/chromium';
import { mapPanel } from '../support/map-panel';
import { rideWithLosses } from '../map/survey-files';
import { describeWith } from '../support/tools';
import { watchPage } from '../support/viewer';
import { waitFor } from '../support/wait';
import { campusReports, campusValues, sourceOf, surveyCsv } from './campus';
import { tileOf, waitForTile } from './tiles';

describeWith(['chromium'], 'the viewer’s page', () => {
  const nowMs = Date.now();
  const values = campusValues(nowMs);
  const source = sourceOf(values);
  const history = jest.spyOn(source, 'history');
  let viewer: Viewer;
  let browser: Browser;
  let page: Page;
  let watched: ReturnType<typeof watchPage>;

  function addNode() {
    const [report] = reportsOf('late', '1'.repeat(20), { startMs: nowMs - 60_000 });
    values.push(...new ItemValues('campus').report(report));
    return 'A node was added.';
  }

  beforeAll(async () => {
    const actions = [{ label: 'Add a node', run: addNode }];
    viewer = await startViewer({
      source,
      port: 0,
      offline: true,
      refresh: '',
      notice: '<b>Simulated</b> data.',
      actions,
    });
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 1440, height: 1100 }, timezoneId: 'UTC' });
    page.setDefaultTimeout(60_000);
    watched = watchPage(page, viewer.url);
    await page.goto(viewer.url);
  });
  afterEach(() => expect([...watched.errors.splice(0), ...watched.outsideRequests]).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), viewer?.stop()]));

  const tile = (title: string) => tileOf(page, title);
  const shows = (title: string, pattern: RegExp) => waitForTile(page, title, pattern);
  /** Goes to an address as the browser's Back button would, without loading the page again. */
  const go = (address: string) =>
    page.evaluate((url) => {
      window.history.pushState({}, '', url);
      window.dispatchEvent(new PopStateEvent('popstate', { state: {} }));
    }, address);
  const addressHas = (...keys: string[]) => keys.flatMap((key) => new URL(page.url()).searchParams.getAll(key));
  const drop = (name: string, content: string) =>
    page.evaluate(
      (file) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([file.content], file.name));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      { name, content },
    );

  test('the overview fills three panels from one query for ten minutes of reports', async () => {
    await shows('Coverage', /of the area/);
    await shows('Links, worst first', /1 failing[^]*9 healthy/);
    await shows('Success rate against memory', /n3/);
    const asked = history.mock.calls.map(([request]) => request).filter(({ itemIds }) => itemIds.length > 0);
    expect(asked.map(({ itemIds, fromMs, toMs }) => [itemIds.length, Math.round((toMs - fromMs) / 60_000)])).toEqual([
      [12, 10],
    ]);
    expect(await tile('Open problems').count()).toBe(0);
  });

  test('the back arrow shows the network as it was, without asking for the whole range at once', async () => {
    await go(`/?from=${nowMs - 15 * MINUTE_MS}&to=${nowMs + 5 * MINUTE_MS}`);
    await waitFor('the fixed range', async () => !(await tile('Coverage').innerText()).includes('Last 10 minutes'));
    history.mockClear();
    await page.getByRole('button', { name: /Move .* backward/ }).click();
    await waitFor('a query', () => history.mock.calls.some(([{ toMs }]) => toMs === nowMs - 5 * MINUTE_MS));
    await shows('Links, worst first', /9 healthy/);
    expect(history.mock.calls.filter(([{ limit = Infinity }]) => limit > 10_000)).toEqual([]);
    await go('/?from=now-6h&to=now');
    await shows('Coverage', /Last 10 minutes/);
  });

  test('a click on a node of the map leads to its detail', async () => {
    const { lat, lon } = campusReports(nowMs, 1).filter(({ node }) => node === 'n7')[0];
    const { x, y } = await mapPanel(tile('Coverage')).pixelOf({ lat: Number(lat), lon: Number(lon) });
    await page.mouse.click(x, y);
    await shows('Report by report', /n7 ↔ base/);
    await page.goBack();
    await shows('Links, worst first', /9 healthy/);
  });

  test('the closed row reads the hourly roll-ups once it is opened', async () => {
    await page.getByRole('button', { name: 'The whole time range' }).click();
    await shows('Links over the time range', /9 healthy/);
    expect(history.mock.lastCall?.[0].itemIds).toContain('campus.n1/Remora hourly report');
    await page.getByRole('button', { name: 'The whole time range' }).click();
  });

  test('the notice is text, a button runs its callback, and the timed refresh shows the result', async () => {
    await go('/?refresh=1s&viewPanel=2');
    await page.getByRole('button', { name: 'Add a node' }).click();
    await page.getByText('<b>Simulated</b> data. A node was added.').waitFor();
    await shows('Links, worst first', /10 healthy/);
  });

  test('a data link leads to the node with the time range, and the drop-down to another', async () => {
    await go('/?from=now-3h&to=now&var-site=campus&var-live=10m&var-node=n9&refresh=off&viewPanel=2');
    await page.getByTestId('link-table').getByRole('link', { name: 'n2', exact: true }).click();
    await shows('Report by report', /n2 ↔ base[^]*450 \/ 600/);
    expect(new URL(page.url()).pathname).toBe('/d/remora-node');
    expect(addressHas('from', 'to', 'var-site', 'var-node')).toEqual(['now-3h', 'now', 'campus', 'n2']);
    await shows('The whole time range, hour by hour', /Sum of 3 roll-ups/);
    await shows('Reading: battery', /3\.31/);

    await page.getByLabel('Node', { exact: true }).click();
    await page.getByRole('option', { name: 'n3', exact: true }).click();
    await shows('Report by report', /n3 ↔ base[^]*alternate/);
  });

  test('the panels share a crosshair, and a drag sets the range for all of them', async () => {
    await go(`/d/remora-node?var-node=n2&from=${nowMs - HOUR_MS}&to=${nowMs}`);
    await waitFor('the fixed range', async () => !(await tile('Report by report').innerText()).includes('Last 1 hour'));
    await shows('Report by report', /450 \/ 600/);
    const box = await waitFor('the chart', () => tile('Report by report').getByTestId('time-plot').boundingBox());
    // The middles of two minutes, so that the reports between them are ten whatever the rounding.
    const minute = (count: number): [number, number] => [box.x + (box.width * count) / 60, box.y + 20];
    await page.mouse.move(...minute(40.5));
    await tile('Reading: battery').getByTestId('crosshair').waitFor({ state: 'attached' });
    await page.mouse.down();
    await page.mouse.move(...minute(50.5));
    await page.mouse.up();
    await shows('Report by report', /150 \/ 200/);
  });

  test('the time picker sets the range, and a range that cannot be read gives way to the dashboard’s', async () => {
    await page.goto(viewer.url + 'd/remora-node?var-node=n2&from=yesterday&to=99999999999999999999');
    await page.getByRole('button', { name: /Last 24 hours/ }).click();
    await page.getByText('Last 1 hour', { exact: true }).first().click();
    await shows('The whole time range, hour by hour', /Sum of 1 roll-up/);
  });

  test('an option changed in the editor shows at once, and stays after going back', async () => {
    await go('/d/remora-node?var-node=n2&editPanel=1');
    await page.getByLabel('Target PSR').fill('70');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Back to dashboard' }).click();
    await shows('Report by report', /Healthy/);
    await shows('The whole time range, hour by hour', /in runs/);
  });

  test('the tabs carry the variables along, and the theme can be switched', async () => {
    expect(await page.getByRole('tab', { name: 'Network overview' }).getAttribute('href')).toBe(
      '/d/remora-overview?var-node=n2',
    );
    await page.getByRole('tab', { name: 'Client service' }).click();
    await shows('Packet success', /\sn2\s+75\.0%\s+Missed\s+n1\s+100\.0%\s+Met/);
    await page.getByRole('button', { name: 'Light or dark' }).click();
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toMatch(
      /rgb\(2\d\d, 2\d\d, 2\d\d\)/,
    );
  });

  test('a failed query is shown in its panel, and the next refresh recovers', async () => {
    await go('/d/remora-node?var-node=n1&viewPanel=1');
    await shows('Report by report', /600 \/ 600/);
    history.mockRejectedValueOnce(new UserError('Zabbix is away.'));
    await page.getByRole('button', { name: 'Refresh', exact: true }).click();
    await shows('Report by report', /The query failed\s+Zabbix is away/);
    await page.getByRole('button', { name: 'Refresh', exact: true }).click();
    await shows('Report by report', /600 \/ 600/);
    expect(watched.errors.splice(0)).toEqual([expect.stringContaining('400')]);
  });

  test('one copy of a repeated panel can be shown alone, and a panel that does not exist is named as such', async () => {
    await go('/d/remora-node?var-node=n1&viewPanel=3-battery');
    await shows('Reading: battery', /3\.31/);
    expect(await tile('Report by report').count()).toBe(0);
    await go('/d/remora-node?var-node=n1&viewPanel=99');
    await page.getByText('This dashboard has no such panel.').waitFor();
  });

  test('a dashboard that opened while the source was away says why, and a refresh finds the site', async () => {
    const hosts = jest.spyOn(source, 'hosts').mockRejectedValue(new UserError('Zabbix is away.'));
    await page.goto(`${viewer.url}?viewPanel=2`);
    await shows('Links, worst first', /The query failed\s+Zabbix is away/);
    hosts.mockRestore();
    await waitFor('the site', async () => {
      await page.getByRole('button', { name: 'Refresh', exact: true }).click();
      return addressHas('var-site')[0] === 'campus';
    });
    await shows('Links, worst first', /healthy/);
    expect(watched.errors.splice(0).filter((error) => !/400|Zabbix is away/.test(error))).toEqual([]);
  });

  test('a dropped file that is no survey gets a reason', async () => {
    await go('/d/remora-client');
    await drop('notes.txt', 'milk\neggs\n');
    expect(await page.getByRole('alert').filter({ hasText: 'notes.txt' }).innerText()).toMatch(/column|header/i);
  });

  test('a dropped ride gets its lost packets', async () => {
    await drop('ride.csv', rideWithLosses());
    expect(await page.getByText('ride.csv: 35 points.').innerText()).toContain('Placed 5 lost packets');
    await page.getByRole('button', { name: 'Close file' }).click();
  });

  test('a dropped survey is asked about where unclear, mapped with its station, and can be closed', async () => {
    await drop('walk.csv', surveyCsv(['RSSI A', 'RSSI B']).replaceAll(',', ';').replaceAll('.', ','));
    await page.getByRole('button', { name: 'RSSI B' }).click();
    await page.getByText('walk.csv: 40 points.').waitFor();
    await page.getByPlaceholder('Station: latitude').fill('-22.8222, -47.0677');
    await page.keyboard.press('Enter');
    await shows('Coverage and planning', /of the area/);
    await shows('The model behind the map', /Places\s*40[^]*Path-loss exponent\s*3\.\d/);

    await page.getByRole('button', { name: 'Close file' }).click();
    await shows('Packet success', /75\.0%/);
  });
});
