import { diagnose, summarise } from '@remora/core/coverage/diagnostics';
import { fitCoverage } from '@remora/core/coverage/fit';
import { BASE, simulatedSite } from '@remora/core/planning/testing/simulated-site';
import { ITEMS } from '@remora/core/report/items';
import { encodeSurvey } from '@remora/core/survey/chunks';
import { describeWith } from '../support/tools';
import {
  type OpenPanel,
  type PanelScene,
  reportFrames,
  type RunningPanelHost,
  startPanelHost,
  textFrames,
} from '../support/viewer';
import { waitFor } from '../support/wait';
import { campusReports } from '../viewer/campus';

const PANEL = 'remora-model-panel';
const PLOTS = ['trend', 'semivariogram', 'covariogram', 'errors', 'surface'];
const NOW_MS = Date.UTC(2026, 0, 1);
const site = simulatedSite(3);
const SAMPLES = site.noisySamples(120).filter(({ value }) => value !== null);
const AT_BASE = { version: 1, fields: { stationPositions: 'base = 125, 125' } };

const tableOf = (rows) => [
  { fields: Object.keys(rows[0]).map((name) => ({ name, values: rows.map((row) => row[name]) })) },
];
const rowsOf = (samples, extra = () => ({})) =>
  samples.map(({ x, y, value }, i) => ({ x, y, rssi: value, ...extra(i) }));

function surveyFrames(samples) {
  const points = samples.map(({ x, y, value }) => ({ x, y, value }));
  const survey = {
    planar: true,
    metric: { name: 'rssi', unit: 'dBm', isPower: true },
    points,
    stations: [BASE],
    simulated: true,
  };
  const values = encodeSurvey(survey, { name: 'campus', importedMs: NOW_MS });
  return textFrames([{ host: 'campus._surveys', ...ITEMS.survey, times: values.map((_, i) => NOW_MS + i), values }]);
}

describeWith(['chromium'], 'the built Model panel', () => {
  let host: RunningPanelHost;
  let panel: OpenPanel;

  beforeAll(async () => {
    host = await startPanelHost();
    panel = await host.open({ panel: PANEL, frames: [] });
  });
  afterEach(() => expect([...panel.errors.splice(0), ...panel.outsideRequests]).toEqual([]));
  afterAll(() => host?.stop());

  const part = (id: string) => panel.page.getByTestId(`remora-${id}`);
  const settled = () => panel.page.locator('[data-testid=remora-model][aria-busy=false]').waitFor();
  const figure = (name: string) =>
    part('model-summary').locator('div', { hasText: name }).first().locator('dd').textContent();
  const dots = (plot: string, mark: string) => part(`plot-${plot}`).locator(`[data-mark="${mark}"] circle`);

  async function show(scene: Partial<PanelScene>) {
    await panel.update({ frames: [], options: { version: 1 }, width: 1200, height: 560, theme: 'dark', editor: false });
    await panel.update({ options: AT_BASE, ...scene });
    await settled();
  }

  test('draws all five plots of a plain table, with the figures of the engine, from a worker', async () => {
    await show({ frames: tableOf(rowsOf(SAMPLES)) });
    const [map] = fitCoverage(
      SAMPLES.map(({ x, y, value }) => ({ x, y, value })),
      [BASE],
    ).maps;
    const { rmse, semivariogram } = diagnose(map);
    expect(await figure('Path-loss exponent')).toBe(summarise(map).beta.toFixed(2));
    expect(await figure('Typical error')).toBe(`${rmse.toFixed(1)} dB`);
    for (const plot of ['trend', 'errors']) expect(await dots(plot, 'Samples').count()).toBe(SAMPLES.length);
    for (const plot of ['semivariogram', 'covariogram'])
      expect(await dots(plot, 'Measured').count()).toBe(semivariogram.length);
    expect(await part('plot-surface').locator('canvas').count()).toBe(1);
    expect(await part('warnings').count()).toBe(0);
    expect(panel.page.workers()).toHaveLength(1);
  });

  test('the surface turns by drag and by key, keeps its view on a refresh, and resets', async () => {
    await show({ frames: tableOf(rowsOf(SAMPLES)), options: { ...AT_BASE, view: 'surface' } });
    const canvas = panel.root.locator('canvas');
    const picture = () => canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL());
    const facing = (text: string) =>
      waitFor(text, async () => (await canvas.getAttribute('aria-label')).includes(text));
    const first = await picture();
    await panel.page.mouse.move(300, 300);
    await panel.page.mouse.down();
    await panel.page.mouse.move(420, 340);
    await panel.page.mouse.up();
    await facing('facing 30°, from 48°');
    await waitFor('a new picture', async () => (await picture()) !== first);
    await canvas.press('ArrowRight');
    await panel.update({ frames: tableOf(rowsOf(SAMPLES)) });
    await settled();
    await facing('facing 40°');
    await canvas.dblclick();
    await waitFor('the first picture', async () => (await picture()) === first);
  });

  test('names an outlier, and its name stays text', async () => {
    const name = '<img src=x onerror=alert(1)>';
    const rows = rowsOf(SAMPLES, (i) => ({ node: i === 7 ? name : `n${i}` }));
    rows[7].rssi -= 30;
    await show({ frames: tableOf(rows) });
    expect(await part('outliers').getAttribute('aria-label')).toContain(name);
    expect(await dots('errors', 'Outliers').allTextContents()).toEqual([expect.stringContaining(name)]);
    expect(await panel.root.locator('img').count()).toBe(0);
  });

  test('reads Zabbix reports, and counts the bad ones', async () => {
    const broken = textFrames([{ host: 'campus.x', ...ITEMS.report, times: [NOW_MS], values: ['{"v":1,'] }]);
    await show({ frames: [...reportFrames(campusReports(NOW_MS, 3)), ...broken], options: { version: 1 } });
    expect(Number(await figure('Path-loss exponent'))).toBeGreaterThan(2.5);
    expect(await part('bad-values').innerText()).toBe('1 bad value skipped');
    expect(await panel.root.innerText()).toContain('Simulated');
  });

  test('a station is picked in the panel, or by a variable', async () => {
    const east = { x: 280, y: 150 };
    const fromEast = site.places(20).map((place) => ({ ...place, rssi: site.powerAt(place, east), station: 'east' }));
    const frames = tableOf([...rowsOf(SAMPLES.slice(0, 30), () => ({ station: 'base' })), ...fromEast]);
    const options = { version: 1, fields: { stationPositions: 'base = 125, 125\neast = 280, 150' } };
    await show({ frames, options });
    expect(await figure('Places')).toBe('30');
    await panel.page.getByRole('button', { name: 'Station' }).click();
    await panel.page.getByRole('menuitem', { name: 'east' }).click();
    await waitFor('the other station', async () => (await figure('Places')) === '20');
    await show({ frames, options: { ...options, station: '$station' }, variables: { station: 'base' } });
    expect(await figure('Places')).toBe('30');
  });

  test("takes the thesis's method, a given P0 and another metric", async () => {
    const frames = tableOf(rowsOf(SAMPLES, (i) => ({ lqi: SAMPLES[i].x / 10 })));
    await show({ frames, options: { ...AT_BASE, method: 'thesis', p0Dbm: -20.9 } });
    expect([await figure('At 1 m'), await figure('Noise')]).toEqual(['-20.9 dBm', '0.0 dB']);
    await show({ frames, options: { ...AT_BASE, quantity: 'metric', metric: 'LQI' } });
    expect(await part('plot-trend').innerText()).toContain('lqi against distance');
  });

  test.each([1, 2, 5])('%i samples and no station give plots or reasons, never NaN', async (count) => {
    await show({ frames: tableOf(rowsOf(SAMPLES.slice(0, count))), options: { version: 1 } });
    expect(await part('plot-trend').innerText()).toContain('position');
    expect(await panel.root.innerHTML()).not.toMatch(/NaN|Infinity/);
  });

  test('says what query it needs, and refuses options from a newer release', async () => {
    await panel.update({ frames: tableOf([{ colour: 'red' }]), options: { version: 1 } });
    expect(await part('query-help').innerText()).toContain(ITEMS.report.name);
    await panel.update({ frames: tableOf(rowsOf(SAMPLES)), options: { version: 2 } });
    expect(await panel.root.innerText()).toContain('newer Remora');
  });

  test('a new panel saves its version, and its editors change the view', async () => {
    await show({ frames: surveyFrames(SAMPLES), options: {}, width: 800, editor: true });
    expect(await panel.options()).toMatchObject({ version: 1, view: 'all' });
    await panel.page.getByRole('radio', { name: 'Thesis' }).click({ force: true });
    await waitFor('no nugget', async () => (await figure('Noise')) === '0.0 dB');
  });

  test.each([
    ['dark', 1200, 560, 5],
    ['light', 640, 740, 5],
    ['light', 480, 260, 1],
    ['dark', 260, 150, 1],
  ] as const)('fits a %s panel of %i by %i with %i plots', async (theme, width, height, count) => {
    await show({ frames: surveyFrames(SAMPLES), options: { version: 1 }, theme, width, height });
    const frame = await part('model').boundingBox();
    const tiles = await panel.root.locator('section[data-testid^=remora-plot]').all();
    expect(tiles).toHaveLength(count);
    for (const box of await Promise.all(tiles.map((tile) => tile.boundingBox()))) {
      expect(box.x + box.width).toBeLessThanOrEqual(frame.x + width);
      expect(box.y + box.height).toBeLessThanOrEqual(frame.y + height);
    }
    const ink = await part('plot-trend')
      .locator('text')
      .first()
      .evaluate((text) => getComputedStyle(text).fill);
    expect(Number(/\d+/.exec(ink)[0]) > 128).toBe(theme === 'dark');
    if (process.env.REMORA_SCREENSHOTS)
      await panel.root.screenshot({ path: `${process.env.REMORA_SCREENSHOTS}/model-panel-${theme}-${width}.png` });
  });

  test('a small panel reaches every plot through its tabs', async () => {
    await show({ frames: surveyFrames(SAMPLES), width: 480, height: 260 });
    for (const [i, plot] of PLOTS.entries()) {
      await panel.root.getByRole('radio').nth(i).click({ force: true });
      expect(await part(`plot-${plot}`).getByRole('img').isVisible()).toBe(true);
    }
  });

  test('works on React 19', async () => {
    const newer = await startPanelHost({ react: 19, browser: host.browser });
    try {
      const { page, errors } = await newer.open({ panel: PANEL, frames: surveyFrames(SAMPLES), width: 1200 });
      await page.getByTestId('remora-plot-surface').waitFor();
      expect(await page.evaluate(() => window.panelHost.reactVersion)).toMatch(/^19\./);
      expect(await page.locator('[data-mark=Samples] circle').count()).toBe(2 * SAMPLES.length);
      expect(errors).toEqual([]);
    } finally {
      await newer.stop();
    }
  });
});
