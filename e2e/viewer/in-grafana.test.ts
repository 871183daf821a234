// What Grafana does to the built plugin, and the viewer does not.
import type { Browser } from 'playwright-core';
import { campusReports, at } from '../map-panel/campus';
import { openMap } from '../map-panel/open-map';
import { launchChromium } from '../support/chromium';
import { describeWith } from '../support/tools';
import { reportFrames, startPanelHost, type RunningPanelHost } from '../support/viewer';

const PANELS = ['map', 'link', 'network', 'model'].map((name) => `remora-${name}-panel`);
const frames = reportFrames(campusReports());
const [strong, weak] = [at(20, 5), at(105, 30)];

describeWith(['chromium'], 'the built plugin', () => {
  let browser: Browser;
  let host: RunningPanelHost;
  beforeAll(async () => {
    browser = await launchChromium();
    host = await startPanelHost({ browser });
  });
  afterAll(async () => {
    await host?.stop();
    await browser?.close();
  });

  test('every panel says that a query failed, and why, in place of advice about queries', async () => {
    const errors = [{ message: 'Zabbix answered HTTP 500.' }];
    const open = await host.open({ panel: PANELS[0], frames: [], state: 'Error', errors });
    for (const panel of PANELS) {
      await open.update({ panel });
      expect(await open.root.innerText()).toMatch(/^The query failed\s+Zabbix answered HTTP 500\.\s*$/);
    }
    await open.update({ panel: 'remora-link-panel', frames });
    expect(await open.root.innerText()).toMatch(/n1[^]*A query failed, so this is incomplete/);
    await open.close();
  });

  test('a panel says in words that its range was read only in part', async () => {
    const noted = (severity: 'info' | 'warning') => [
      { ...frames[0], meta: { notices: [{ severity, text: 'Only from noon on.' }] } },
    ];
    const open = await host.open({ panel: 'remora-link-panel', frames: noted('warning') });
    expect(await open.root.innerText()).toContain('Only from noon on.');
    expect(await open.root.evaluate((it) => it.scrollHeight - it.clientHeight)).toBe(0);
    await open.update({ frames: noted('info') });
    expect(await open.root.innerText()).not.toContain('noon');
    await open.close();
  });

  async function coloursOf(on: RunningPanelHost, defaults: object) {
    const map = await openMap(on, { options: { contours: false, showNodes: false }, fieldConfig: { defaults } });
    const colours = [await map.colourAt(strong), await map.colourAt(weak)];
    await map.close();
    expect(map.errors).toEqual([]);
    expect(colours[0]).not.toEqual(colours[1]);
    return colours;
  }

  test('a map that was a Table or a Geomap has its own colours, and not their “green, red at 80”', async () => {
    const steps = [
      { value: 0, color: 'green' },
      { value: 80, color: 'red' },
    ];
    const leftBehind = { color: { mode: 'thresholds' }, thresholds: { mode: 'absolute', steps } };
    expect(await coloursOf(host, leftBehind)).toEqual(await coloursOf(host, {}));
  });

  test('on Grafana 12.3, a map saved by a later one is drawn, and so are the other panels', async () => {
    const oldest = await startPanelHost({ browser, grafana: 'oldest' });
    try {
      await coloursOf(oldest, { color: { mode: 'continuous-viridis' } });
      const open = await oldest.open({ panel: PANELS[1], frames });
      for (const [panel, text] of [
        [PANELS[1], 'Healthy'],
        [PANELS[2], 'nodes'],
        [PANELS[3], 'Typical error'],
      ]) {
        await open.update({ panel });
        await open.root.getByText(text).first().waitFor();
      }
      expect(open.errors).toEqual([]);
    } finally {
      await oldest.stop();
    }
  });
});
