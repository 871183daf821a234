// Takes the docs' pictures of the viewer from the demo: node --import tsx e2e/viewer/screenshots.ts
import type { Locator, Page } from 'playwright-core';
import { launchChromium } from '../support/chromium';
import { startRemora } from '../support/process';
import { sleep } from '../support/wait';

const save = (what: Page | Locator, name: string) => what.screenshot({ path: `docs/images/${name}.png` });

async function takePictures(page: Page, url: string) {
  const open = async (address: string, readyText: RegExp) => {
    await page.goto(url + address);
    await page.getByText(readyText).first().waitFor();
    await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
    await sleep(2000);
  };
  page.setDefaultTimeout(120_000);
  await page.goto(`${url}d/remora-client?refresh=off`);
  for (const name of ['Interference', 'Node fault']) await page.getByRole('button', { name }).click();
  const faulty = (await page.getByText(/has dropped/).innerText()).split(' ')[0];
  // Long enough for the faults to be diagnosed and to show in the statistics.
  await sleep(150_000);

  await open('?refresh=off&theme=dark', /of the area/);
  await save(page, 'overview');
  const jammed = await page
    .getByTestId('link-row')
    .filter({ hasText: 'Interference' })
    .first()
    .getByRole('link')
    .innerText();
  await open('d/remora-survey?theme=dark', /of the area/);
  await save(page, 'survey-planning');
  await open(`d/remora-node?var-node=${faulty}&from=now-6h&refresh=off&theme=light`, /Sum of/);
  await save(page, 'node-detail');

  await page.setViewportSize({ width: 1200, height: 1000 });
  await open(`d/remora-node?var-node=${jammed}&from=${Date.now() - 720_000}&to=${Date.now()}&theme=dark`, /Sum of/);
  await save(page.getByTestId('panel Report by report'), 'link-panel');
  await open('?editPanel=2&refresh=off&theme=light', /healthy/);
  await page.getByRole('radio', { name: 'Auto' }).first().click({ force: true });
  await sleep(1000);
  await save(page.getByTestId('panel Links, worst first'), 'link-table');
}

async function main() {
  const demo = startRemora(['demo', '--port', '0']);
  const browser = await launchChromium();
  try {
    const [url] = await demo.waitForOutput(/http:\S+/);
    await takePictures(await browser.newPage({ viewport: { width: 1440, height: 980 } }), url);
  } finally {
    await Promise.all([browser.close(), demo.stop()]);
  }
}

void main();
