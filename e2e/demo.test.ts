import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from './support/chromium';
import { mapPanel } from './support/map-panel';
import { startRemora, type Running } from './support/process';
import { describeWith } from './support/tools';
import { waitFor } from './support/wait';
import { startZabbix } from './support/zabbix';
import { siteFile } from './zabbix/site';

let demo: Running | undefined;
afterEach(() => demo?.stop());

async function startDemo(...args: string[]) {
  demo = startRemora(['demo', '--port', '0', ...args]);
  return (await demo.waitForOutput(/http:\S+/))[0];
}

describeWith(['chromium'], 'the demo', () => {
  test('draws a labelled map, and names the faults that its buttons inject, on the campus and in the town', async () => {
    const url = await startDemo();
    const browser = await launchChromium();
    try {
      const page = await browser.newPage({ viewport: { width: 1500, height: 1100 } });
      page.setDefaultTimeout(180_000);
      const outside: string[] = [];
      page.on(
        'request',
        (request) => /^http/.test(request.url()) && !request.url().startsWith(url) && outside.push(request.url()),
      );
      // The town's fault takes the longest to show, so it goes first.
      await page.goto(`${url}?var-site=town`);
      const kill = page.getByRole('button', { name: 'Gateway dead' });
      await kill.click();
      await page.getByText('water-tower has lost power').waitFor();

      await page.goto(url);
      const root = page.getByTestId('remora-map-panel').first().locator('..');
      expect((await mapPanel(root).colourAt({ lat: -22.822, lon: -47.0675 })).opacity).toBeGreaterThan(0.5);
      expect(await page.getByText('Simulated data: 50 nodes').count()).toBe(1);

      await page.getByRole('button', { name: 'Node fault', exact: true }).click();
      const [node] = /n\d+/.exec(await page.getByText(/has dropped 25 dB/).innerText()) ?? [];
      await page.getByRole('button', { name: 'Area fade', exact: true }).click();
      const rows = page.getByTestId('link-row');
      await rows
        .filter({ hasText: node })
        .filter({ hasText: /node fault/i })
        .first()
        .waitFor();
      await rows
        .filter({ hasText: /area fade/i })
        .first()
        .waitFor();

      await page.getByRole('radio', { name: 'Town' }).click({ force: true });
      await page.getByText('4 gateways', { exact: true }).waitFor();
      await page.getByTestId('remora-trouble').filter({ hasText: 'Gateway down: water-tower' }).waitFor();
      expect(await kill.getAttribute('aria-pressed')).toBe('true');

      await page.getByRole('button', { name: 'Broker away' }).click();
      expect(await page.getByTestId('remora-banner').innerText()).toMatch(/cannot reach chirpstack since \d/);
      await page.getByTestId('remora-node-totals').getByText('160 unknown').waitFor();
      expect(await page.getByTestId('remora-trouble').count()).toBe(0);
      await page.getByRole('button', { name: 'Broker away' }).click();
      await page.getByTestId('remora-banner').waitFor({ state: 'detached' });
      expect(outside).toEqual([]);
    } finally {
      await browser.close();
    }
    expect((await demo?.stop('SIGINT'))?.status).toBe(0);
  });
});

describeWith(['zabbix'], 'the demo with a config', () => {
  test('feeds that Zabbix, apart from the real site that the config describes', async () => {
    const zabbix = await startZabbix();
    try {
      const config = join(zabbix.folder, 'remora.yaml');
      writeFileSync(config, JSON.stringify(siteFile(zabbix, 'plant', [{ id: 'n01' }])));
      const startMs = Date.now();
      await startDemo('--config', config);
      const live = await waitFor('a live report', async () => {
        const report = JSON.parse((await zabbix.history('plant-demo.n01', 'remora.report')).at(-1)?.value ?? '');
        return report.interval.start > startMs && report.interval.received > 0 && report;
      });
      expect(live).toMatchObject({ node: 'n01', simulated: true });
      expect(await zabbix.api('host.get', { search: { host: 'plant.' }, output: ['host'] })).toEqual([]);
      await demo?.stop();
    } finally {
      await zabbix.stop();
    }
  });
});
