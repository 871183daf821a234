import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { mean, rootMeanSquare } from '@remora/core/statistics';
import { launchChromium } from '../support/chromium';
import { runRemora, tempFolder } from '../support/process';
import { describeWith } from '../support/tools';
import { STATION, writeSurveyFiles } from './survey-files';

const MARKUP = '</title><script>document.title=1</script><img src=x>';
const folder = tempFolder();
const files = writeSurveyFiles(folder, [MARKUP, 'library', 'tank', 'farm', 'lab', 'pump']);
afterAll(() => rmSync(folder, { recursive: true }));

async function report(...args: string[]) {
  const finished = await runRemora(['survey', 'report', '--grid', '64', ...args], { cwd: folder });
  if (finished.status !== 0) throw new Error(finished.stderr);
  return finished.stdout;
}

describeWith(['chromium'], 'a survey report in the browser', () => {
  let browser: Browser;
  let page: Page;
  const requests: string[] = [];
  const errors: string[] = [];
  const file = join(folder, 'simulated-campus-report.html');

  beforeAll(async () => {
    const inputs = ['--area', files.area, '--nodes', files.nodesFile, '--validation', files.validation];
    await report(files.survey, '--station', STATION, ...inputs, '--title', MARKUP, '--client', MARKUP);
    browser = await launchChromium();
    page = await browser.newPage();
    page.on('request', (request) => requests.push(request.url()));
    page.on('console', (message) => errors.push(message.text()));
    await page.goto(pathToFileURL(file).href);
  });
  afterAll(() => browser?.close());

  const rowsOf = (id: string) =>
    page
      .locator(`#${id} tbody tr`)
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));

  test('needs no other file, and its style is whole', async () => {
    expect(requests.filter((url) => !url.startsWith('data:'))).toEqual([pathToFileURL(file).href]);
    expect(errors).toEqual([]);
    expect(await page.locator('style').textContent()).not.toContain('&');
    expect(readFileSync(file, 'utf8')).not.toMatch(/>[^<]*(NaN|undefined|Infinity)/);
  });

  test('has five maps with scale bars, and four model plots', async () => {
    for (const id of ['power', 'psr', 'uncertainty', 'dead-zones', 'repeaters']) {
      expect(await page.locator(`#${id} svg image, #${id} [data-scale-bar]`).count()).toBe(2);
    }
    expect(await page.locator('#model figure').count()).toBe(4);
  });

  test("users' text stays text", async () => {
    expect(await page.title()).toBe(MARKUP);
    expect((await rowsOf('service-levels'))[0][0]).toBe(MARKUP);
    expect(await page.locator('script, img').count()).toBe(0);
  });

  test('the RMSE and the PSR error follow from the validation table', async () => {
    const rows = (await rowsOf('validation')).map((row) => row.map((cell) => parseFloat(cell.replace(/^[<>]/, ''))));
    const text = await page.locator('#validation p').innerText();
    expect(rows).toHaveLength(10);
    expect(
      Math.abs(Number(/is ([\d.]+) dB/.exec(text)[1]) - rootMeanSquare(rows.map((row) => row[2] - row[3]))),
    ).toBeLessThan(0.15);
    expect(
      Math.abs(Number(/is ([\d.]+) percentage/.exec(text)[1]) - mean(rows.map((row) => Math.abs(row[5] - row[6])))),
    ).toBeLessThan(0.15);
  });

  test('the far corner is a dead zone, where only repeaters allow a promise', async () => {
    expect((await rowsOf('dead-zones')).length).toBeGreaterThan(0);
    const [near, , , farm] = await rowsOf('service-levels');
    expect(parseFloat(near[4])).toBeGreaterThanOrEqual(98);
    expect(farm[4]).toBe('none');
    expect(parseFloat(farm[6])).toBeGreaterThanOrEqual(50);
    expect(parseFloat(farm[7].replace('>', ''))).toBeGreaterThanOrEqual(90);
  });

  test('prints within the width of A4, on a few pages', async () => {
    await page.emulateMedia({ media: 'print' });
    await page.setViewportSize({ width: 680, height: 1000 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(680);
    const pages = (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g);
    expect(pages.length).toBeGreaterThanOrEqual(4);
    expect(pages.length).toBeLessThanOrEqual(8);
  });
});

test('without validation points, it holds some back and says so', async () => {
  expect(await report(files.survey, '--station', STATION, '--suggest', '0', '--out', '-')).toMatch(
    /10 of the survey&#39;s own were held back/,
  );
});

test('one sample and no station still give a page with reasons', async () => {
  const page = await report(files.write('one.csv', 'lat,lon,rssi\n-22.82,-47.06,-80\n'), '--out', '-');
  expect(page).toContain('too few points');
  expect(page).toContain('position of a station');
  expect(page.replace(/base64,[^"]*/g, '')).not.toMatch(/NaN|Infinity/);
});
