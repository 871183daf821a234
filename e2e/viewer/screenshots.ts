// Takes the docs' pictures of the viewer from the demo: node --import tsx e2e/viewer/screenshots.ts
import type { Locator, Page } from 'playwright-core';
import { launchChromium } from '../support/chromium';
import { mapPanel } from '../support/map-panel';
import { startRemora } from '../support/process';
import { sleep } from '../support/wait';
import { tileOf } from './tiles';

const save = (what: Page | Locator, name: string) => what.screenshot({ path: `docs/images/${name}.png` });

async function takePictures(page: Page, url: string) {
  const open = async (dashboard: string, query: string, readyText: RegExp) => {
    await page.goto(`${url}d/remora-${dashboard}?refresh=off&${query}`);
    await page.getByText(readyText).first().waitFor();
    await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
    await sleep(2000);
  };
  const inject = async (site: string, faults: string[]) => {
    await page.goto(`${url}d/remora-client?refresh=off&var-site=${site}`);
    for (const name of faults) await page.getByRole('button', { name, exact: true }).click();
  };
  page.setDefaultTimeout(120_000);
  await inject('town', ['Gateway dead', 'Join loop']);
  await inject('campus', ['Node fault']);
  // Long enough for the faults to be diagnosed and to show in the statistics.
  await sleep(150_000);

  await open('overview', 'var-site=town&theme=dark', /of the area/);
  await save(page, 'overview');
  await open('gateways', 'var-site=town&theme=light', /of the area/);
  await save(page, 'gateways');
  await open('fleet', 'var-site=town&theme=dark', /Days left/);
  await save(page, 'fleet');
  await open('node', 'var-site=town&var-node=van-160&from=now-30m&to=now&theme=light', /Sum of/);
  await save(page, 'node-detail');

  await open('survey', 'var-site=campus&theme=dark', /of the area/);
  await save(page, 'survey-planning');
  await open('overview', 'var-site=campus&theme=dark', /of the area/);
  await mapPanel(tileOf(page, 'Coverage')).hover({ lat: -22.8214, lon: -47.0672 });
  await save(tileOf(page, 'Coverage'), 'map-panel');
}

async function main() {
  const demo = startRemora(['demo', '--port', '0']);
  const browser = await launchChromium();
  try {
    const [url] = await demo.waitForOutput(/http:\S+/);
    await takePictures(await browser.newPage({ viewport: { width: 1500, height: 940 } }), url);
  } finally {
    await Promise.all([browser.close(), demo.stop()]);
  }
}

void main();
