import type { Browser } from 'playwright-core';
import { PNG } from 'pngjs';
import { START_MS } from '@remora/plugin/link-panel/testing/reports';
import { launchChromium } from '../support/chromium';
import { describeWith } from '../support/tools';
import { reportFrames, startPanelHost, type OpenPanel, type RunningPanelHost } from '../support/viewer';
import { waitFor } from '../support/wait';
import { campusReports } from './campus';

const reports = campusReports(START_MS, 10);
const frames = reportFrames(reports);

const PANELS = [
  { name: 'map', panel: 'remora-map-panel', options: { baseMap: { type: 'none' } }, shows: /of the area/ },
  { name: 'model', panel: 'remora-model-panel', options: {}, shows: /Typical error/ },
  { name: 'many links', panel: 'remora-link-panel', options: {}, shows: /9 healthy[^]*target PSR/ },
  { name: 'one link', panel: 'remora-link-panel', options: { view: 'link', node: 'n2' }, shows: /in runs[^]*dBm/ },
  { name: 'network', panel: 'remora-network-panel', options: {}, shows: /12 nodes[^]*9 healthy/ },
];

/** The mean brightness of the panel from 0 to 1, and the share of its pixels that have a colour. */
async function looksOf({ root }: OpenPanel) {
  const { data } = PNG.sync.read(await root.screenshot());
  let [brightness, coloured] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    const [high, low] = [
      Math.max(data[at], data[at + 1], data[at + 2]),
      Math.min(data[at], data[at + 1], data[at + 2]),
    ];
    brightness += (high + low) / 510;
    if (high - low > 40) coloured++;
  }
  return { brightness: (4 * brightness) / data.length, coloured: (4 * coloured) / data.length };
}

describeWith(['chromium'], 'all built panels', () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  describe.each([18, 19] as const)('on React %s', (react) => {
    let host: RunningPanelHost;
    let open: OpenPanel;
    beforeAll(async () => {
      host = await startPanelHost({ react, browser });
      open = await host.open({ panel: 'remora-link-panel', frames });
      expect(await open.page.evaluate(() => window.panelHost.reactVersion)).toMatch(new RegExp(`^${react}\\.`));
    });
    afterAll(() => host?.stop());

    test.each(PANELS)(
      '$name draws in both themes, opens its editors, and fits a small tile',
      async ({ panel, options, shows }) => {
        await open.update({ panel, options, theme: 'dark', width: 880, height: 480, editor: true });
        await waitFor(`${shows}`, async () => shows.test(await open.root.innerText()));
        expect(await open.page.getByRole('form', { name: 'Panel options' }).locator('input').count()).toBeGreaterThan(
          3,
        );
        const dark = await looksOf(open);
        await open.update({ theme: 'light', editor: false });
        await waitFor('the light theme', async () => (await looksOf(open)).brightness > dark.brightness + 0.25);

        await open.update({ width: 280, height: 180 });
        await waitFor('something drawn', async () => (await looksOf(open)).coloured > 0.002);
        const size = await open.root.evaluate((it) => [
          it.scrollWidth - it.clientWidth,
          it.scrollHeight - it.clientHeight,
        ]);
        expect(size).toEqual([0, 0]);
        expect(await open.root.innerText()).not.toMatch(/NaN|undefined|Infinity/);
        expect([...open.errors.splice(0), ...open.outsideRequests]).toEqual([]);
      },
    );
  });
});
