import { MINUTE_MS } from '@remora/core/durations';
import type { Report } from '@remora/core/report/report';
import { reportsOf, START_MS } from '@remora/plugin/link-panel/testing/reports';
import { describeWith } from '../support/tools';
import {
  reportFrames,
  startPanelHost,
  textFrames,
  type OpenPanel,
  type PanelScene,
  type RunningPanelHost,
} from '../support/viewer';
import { waitFor } from '../support/wait';

const RANGE = { from: START_MS, to: START_MS + 10 * MINUTE_MS };
const BURSTY = '11111111110000011111'.repeat(10);
const FAULT = { cause: 'node-fault', dropDb: 25, text: 'Node fault: its power fell 25 dB.' } as const;

const NETWORK = [
  ...reportsOf('good', '1'.repeat(200)),
  ...reportsOf('runs', BURSTY),
  ...reportsOf('flips', '01'.repeat(100)),
  ...reportsOf('gone', '0'.repeat(200)),
  ...reportsOf('new', '111'),
  ...reportsOf('hit', '1'.repeat(200), { last: { diagnosis: FAULT } }),
];

describeWith(['chromium'], 'the built Link panel', () => {
  let host: RunningPanelHost;
  let panel: OpenPanel;

  beforeAll(async () => {
    host = await startPanelHost();
    panel = await host.open({ panel: 'remora-link-panel', frames: [] });
  });
  afterEach(() => expect(panel.errors).toEqual([]));
  afterAll(() => host?.stop());

  /** An empty panel comes between, so that no sorting or filter is left from the test before. */
  async function show(reports: Report[], scene: Partial<PanelScene> = {}) {
    await panel.page.mouse.move(1200, 780);
    await panel.update({
      frames: [],
      options: {},
      fieldConfig: {},
      range: RANGE,
      width: 1000,
      height: 500,
      editor: false,
    });
    await panel.update({ frames: reportFrames(reports), ...scene });
  }
  const part = (id: string) => panel.page.getByTestId(id);
  const state = () => part('remora-state').innerText();
  const figures = async (...ids: string[]) => Promise.all(ids.map((id) => part(`link-${id}`).innerText()));
  const column = async (name: string) => {
    await part('link-row').first().waitFor();
    return part('link-row').locator(`td[data-column="${name}"]`).allInnerTexts();
  };
  async function plotPoint(share: number): Promise<[number, number]> {
    const box = await waitFor('the chart', () => part('time-plot').boundingBox());
    return [box.x + share * box.width, box.y + 40];
  }

  describe('one link', () => {
    test('shows the statistics of a known pattern, across the borders of its reports', async () => {
      const dbm = (packet: number) => (packet % 2 ? -78 : -82);
      await show(reportsOf('n1', '01111111111111011111', { perReport: 7, dbm }));
      expect(await figures('psr', 'per', 'packets', 'p', 'r', 'piGood', 'piBad', 'mu', 'burst')).toEqual([
        '90.0%',
        '10.0%',
        '18 / 20',
        '0.059',
        '1.000',
        '0.944',
        '0.056',
        '-0.059',
        '1.0',
      ]);
      const powers = (direction: string) => figures(...['mean', 'min', 'max', 'sd'].map((it) => `${direction}-${it}`));
      expect(await powers('down')).toEqual(['-79.8', '-82.0', '-78.0', '2.0']);
      expect(await powers('up')).toEqual(['-82.8', '-85.0', '-81.0', '2.0']);
      expect(await panel.root.getByRole('img', { name: /Two-state/ }).textContent()).toMatch(
        /p = 0.059.*r = 1.000.*Good94.4%.*Bad5.6%/,
      );
    });

    test('follows the time range, and shows the agent’s window when asked', async () => {
      await show(reportsOf('n1', '0'.repeat(100) + '1'.repeat(100)));
      expect(await figures('packets')).toEqual(['100 / 200']);
      await panel.update({ range: { from: START_MS + 4.5 * MINUTE_MS, to: RANGE.to } });
      expect(await figures('packets')).toEqual(['100 / 120']);
      await panel.update({ options: { statistics: 'window' } });
      expect(await figures('packets')).toEqual(['20 / 20']);
    });

    test('counts a packet once when both its report and its hour arrive', async () => {
      const hours = reportsOf('n1', '1'.repeat(200), {
        perReport: 100,
        everyMs: 5 * MINUTE_MS,
        all: { rollup: 'hour' },
      });
      await show([...hours, ...reportsOf('n1', '1'.repeat(200)).slice(3)]);
      expect(await figures('packets')).toEqual(['200 / 200']);
    });

    test('draws a loss at its time in the strip, and a drop of both powers', async () => {
      await show(
        reportsOf('n1', '1'.repeat(150) + '0' + '1'.repeat(49), { dbm: (packet) => (packet < 100 ? -70 : -95) }),
      );
      await part('time-plot').waitFor();
      const boxOf = (id: string) =>
        part(id).evaluate((shape: SVGGraphicsElement) => (({ x, width }) => ({ x, width }))(shape.getBBox()));
      const [sent, lost] = [await boxOf('strip-sent'), await boxOf('strip-lost')];
      expect((lost.x - sent.x) / sent.width).toBeCloseTo(0.75, 2);
      expect(lost.width / sent.width).toBeLessThan(0.01);

      const heights = async (id: string) =>
        (await part(id).getAttribute('d'))?.split('L').map((point) => Number(point.split(',')[1])) ?? [];
      const [down, up] = [await heights('power-down'), await heights('power-up')];
      expect(down).toHaveLength(10);
      expect((down[9] - down[0]) / (up[0] - down[0])).toBeCloseTo(25 / 3, 0);
    });

    test('counts a burst that spans two reports once', async () => {
      await show(reportsOf('n1', '1'.repeat(17) + '000000' + '1'.repeat(10) + '0101'));
      const bars = await part('link-bursts')
        .getByRole('img')
        .evaluateAll((all) => all.map((bar) => bar.ariaLabel));
      expect(bars.filter((bar) => !bar?.startsWith('0'))).toEqual(['2 of length 1', '1 of length 5–8']);
    });

    test('shows the diagnosis, and the direction of the losses', async () => {
      const reports = reportsOf('n1', BURSTY, { last: { diagnosis: FAULT } });
      Object.assign(reports[0].interval, { lostDown: 1, lostUp: 4 });
      await show(reports);
      expect([await state(), ...(await figures('diagnosis'))]).toEqual([
        'Failing',
        expect.stringContaining(FAULT.text),
      ]);
      expect(await panel.root.innerText()).toContain('1 lost on the way down, 4 on the way up');
    });

    test('shows what is unknown as a dash', async () => {
      await show(reportsOf('n1', '0'.repeat(40)));
      expect(await figures('down-mean', 'up-sd', 'burst')).toEqual(['–', '–', '–']);
    });

    test('has a tooltip, shares the crosshair both ways, and zooms by dragging', async () => {
      await show(reportsOf('n1', BURSTY));
      const [x] = await plotPoint(0.5);
      await panel.hover(START_MS + 5 * MINUTE_MS);
      const line = await waitFor('the crosshair', () => part('crosshair').boundingBox());
      expect(Math.abs(line.x - x)).toBeLessThan(2);

      await panel.page.mouse.move(...(await plotPoint(0.25)));
      expect(await panel.page.getByRole('tooltip').innerText()).toMatch(
        /15 of 20 packets arrived.*\nDownlink -80.0 dBm/,
      );
      await panel.page.mouse.down();
      await panel.page.mouse.move(...(await plotPoint(0.75)));
      await panel.page.mouse.up();
      const { hovers, zooms } = await panel.page.evaluate(() => window.panelHost);
      const minutes = (timeMs: number | null) => Math.round((10 * (Number(timeMs) - START_MS)) / MINUTE_MS) / 10;
      expect(minutes(hovers[0])).toBe(2.5);
      expect(zooms.map(({ from, to }) => [minutes(from), minutes(to)])).toEqual([[2.5, 7.5]]);
    });

    test('is picked from many by a variable, and says so when there is none of that name', async () => {
      await show(NETWORK, { options: { view: 'link', node: '$node' }, variables: { node: 'flips' } });
      expect(await figures('mu')).toEqual(['-1.000']);
      await panel.update({ variables: { node: 'other' } });
      expect(await panel.root.innerText()).toContain('No reports from “other”');
    });
  });

  describe('many links', () => {
    test('are listed worst first, each with its state, cause and pattern of losses', async () => {
      await show(NETWORK, { options: { view: 'table' } });
      expect(await column('Node')).toEqual(['hit', 'gone', 'flips', 'runs', 'good', 'new']);
      expect(await column('State')).toEqual(['Failing', 'Failing', 'Degraded', 'Degraded', 'Healthy', 'Healthy']);
      expect(await column('Losses')).toEqual(['', '', 'oscillating', 'bursty', '', '']);
      expect(await part('link-row').first().innerText()).toContain('Node fault');
    });

    test('are read from a merged wide frame whose columns do not line up', async () => {
      const frames = reportFrames([...reportsOf('a', BURSTY), ...reportsOf('b', '1'.repeat(200)).toSpliced(3, 4)]);
      expect(frames.map(({ name }) => name)).toEqual(['wide']);
      await show([], { frames, options: { view: 'table' } });
      expect([await column('PSR'), await column('Packets')]).toEqual([
        ['75.0%', '100.0%'],
        ['200', '120'],
      ]);
    });

    test('sort by a column both ways, unknowns last, and then worst first again', async () => {
      await show(NETWORK, { options: { view: 'table' } });
      const orders = [];
      for (let click = 0; click < 3; click++) {
        await panel.root.getByRole('button', { name: 'μ' }).click();
        orders.push((await column('Node')).slice(0, 2));
      }
      expect(orders).toEqual([
        ['flips', 'runs'],
        ['runs', 'flips'],
        ['hit', 'gone'],
      ]);
    });

    test('filter by state', async () => {
      await show(NETWORK);
      await panel.root.getByRole('button', { name: '2 failing' }).click();
      expect(await column('Node')).toEqual(['hit', 'gone']);
    });

    test('can all be reached, by scrolling or by name, when there are 2,000', async () => {
      await show(
        Array.from({ length: 2000 }, (_, at) =>
          reportsOf(`n${at}`, '1'.repeat(20), { dbm: () => -120 + at / 50 }),
        ).flat(),
      );
      expect((await column('Node')).length).toBeLessThan(60);
      await part('link-table').evaluate((table) => table.scrollTo(0, 1e7));
      await part('link-table').getByRole('link', { name: 'n1999' }).waitFor();
      await panel.root.getByPlaceholder('Find').fill('N777');
      expect(await column('Node')).toEqual(['n777']);
    });

    test('stand on the scatter plot by mu and PSR', async () => {
      await show(
        NETWORK.filter(({ node }) => node !== 'hit'),
        { options: { view: 'scatter' } },
      );
      const dot = (name: string) => part('link-scatter').getByRole('link', { name }).locator('circle');
      const place = async (name: string) =>
        Promise.all(['cx', 'cy'].map(async (it) => Number(await dot(name).getAttribute(it))));
      const [[left], [right, top], [, bottom], [x, y]] = await Promise.all(
        ['flips', 'good', 'gone', 'runs'].map(place),
      );
      expect((2 * (x - left)) / (right - left) - 1).toBeCloseTo(1 - 10 / 149 - 0.2, 3);
      expect((bottom - y) / (bottom - top)).toBeCloseTo(0.75, 3);
      expect(await dot('new').count()).toBe(0);
      await dot('runs').hover();
      expect(await panel.page.getByRole('tooltip').innerText()).toContain('runs: Degraded');
    });

    test('a click opens the link in the panel, or sets a variable', async () => {
      const runs = part('link-table').getByRole('link', { name: 'runs' });
      await show(NETWORK);
      await runs.click();
      expect(await figures('psr')).toEqual(['75.0%']);
      await panel.root.getByRole('button', { name: 'Back to all links' }).click();
      await panel.update({ options: { nodeVariable: 'node' } });
      await runs.click();
      expect(panel.page.url()).toContain('var-node=runs');
    });

    test('a node follows its data link, or offers a menu of several', async () => {
      const runs = part('link-table').getByRole('link', { name: 'runs' });
      const links = ['node', 'host'].map((name) => ({ title: `By ${name}`, url: `/d/x?it=\${__data.fields.${name}}` }));
      await show(NETWORK, { fieldConfig: { defaults: { links: [links[0]] } } });
      expect(await runs.getAttribute('href')).toBe('/d/x?it=runs');
      await panel.update({ fieldConfig: { defaults: { links } } });
      await runs.click();
      expect(await panel.page.locator('a', { hasText: 'By host' }).getAttribute('href')).toBe('/d/x?it=campus.runs');
      await panel.page.mouse.click(1200, 780);
    });
  });

  describe('input and options', () => {
    const item = { host: 'campus.n9', name: 'Remora report', key: 'remora.report' };

    test('with no data, or data of another kind, it says what query it needs', async () => {
      await show([]);
      expect(await panel.root.innerText()).toMatch(
        /No reports in this time range[^]*Text for the item “Remora report”/,
      );
      await panel.update({ frames: [{ fields: [{ name: 'cpu', values: [1] }] }] });
      expect(await panel.root.innerText()).toMatch(/No link reports[^]*“Remora report”/);
    });

    test('bad reports are counted, and the good ones are shown', async () => {
      const [good] = reportsOf('n9', '1'.repeat(20));
      const values = [JSON.stringify(good), '{"v":1,"ti', JSON.stringify({ ...good, v: 2 }), '{"v":1,"interval":7}'];
      await show([], { frames: textFrames([{ ...item, values, times: values.map((_, at) => good.time + at) }]) });
      expect(await part('remora-bad-values').innerText()).toBe('3 bad values skipped');
      expect(await figures('psr')).toEqual(['100.0%']);
    });

    test('names stay text', async () => {
      const name = '<img src=x onerror=alert(1)>';
      const last = { station: name, diagnosis: { ...FAULT, text: name } };
      await show([...reportsOf(name, BURSTY, { last }), ...NETWORK]);
      await part('link-scatter').getByRole('link', { name }).dispatchEvent('click');
      expect(await part('link-detail').innerText()).toContain(`${name} ↔ ${name}`);
      expect(await panel.page.locator('img').count()).toBe(0);
    });

    test('saved options get a version, and those of a newer plugin are refused', async () => {
      await show(NETWORK, { options: { view: 'table' } });
      expect(await panel.options()).toMatchObject({ version: 1, view: 'table', targetPsr: 90 });
      await panel.update({ options: { version: 2 } });
      expect(await panel.root.innerText()).toContain('newer Remora');
    });

    test('the target set in the editor changes the state of a link that the agent has not judged', async () => {
      await show(reportsOf('n1', BURSTY), { editor: true, width: 800 });
      await panel.page.getByLabel('Target PSR').fill('70');
      await panel.page.keyboard.press('Enter');
      expect(await state()).toBe('Healthy');
    });
  });
});
