// Radio bytes on a pty, the agent as a process, a real Zabbix, and the built panels in Chromium, all in one run.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SerialPort } from 'serialport';
import { SimulatedBase } from '@remora/agent/sources/radiuino/simulated-base';
import { launchChromium } from './support/chromium';
import { mapPanel } from './support/map-panel';
import { runRemora, startRemora } from './support/process';
import { startPtyPair } from './support/pty';
import { describeWith } from './support/tools';
import { waitFor } from './support/wait';
import { startZabbix } from './support/zabbix';
import { problemsOf } from './zabbix/site';

/** What the `lossy` node does with its polls, over and over: p = 1/18, r = 1/2, PSR 90%. */
const PATTERN = '11111111001111111111';
const STATION = { lat: -22.8222, lon: -47.0677 };

/** Eleven nodes on a spiral, with powers that fall with distance and ripple smoothly with position. */
const NODES = Array.from({ length: 11 }, (_, at) => {
  const distanceM = 25 + 9 * at;
  const [east, north] = [Math.cos(2.4 * at) * distanceM, Math.sin(2.4 * at) * distanceM];
  const downDbm = Math.round(-30 - 28 * Math.log10(distanceM) + 4 * Math.sin(east / 40) + 3 * Math.cos(north / 50));
  const id = { 2: 'lossy', 5: 'lopsided' }[at] ?? `n${at}`;
  const upDbm = downDbm - (id === 'lopsided' ? 14 : 1);
  return { id, address: at + 1, lat: STATION.lat + north / 110_740, lon: STATION.lon + east / 102_660, downDbm, upDbm };
});
const [lossy, sample] = [NODES[2], NODES[4]];

/** The statistics of the first `sent` polls, counted here without the product's code. */
function expected(sent: number) {
  const bits = PATTERN.repeat(sent).slice(0, sent);
  const pairs = (pair: string) => [...bits].filter((_, at) => bits.startsWith(pair, at)).length;
  const p = pairs('10') / (pairs('10') + pairs('11'));
  const r = pairs('01') / (pairs('01') + pairs('00'));
  const received = bits.replaceAll('0', '').length;
  return { received, psr: received / sent, p, r, piGood: r / (p + r), piBad: p / (p + r), mu: 1 - p - r };
}

describeWith(['zabbix', 'socat', 'chromium'], 'the whole path', () => {
  const cleanUps: (() => unknown)[] = [];
  afterAll(async () => {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  });

  async function startRadio(folder: string) {
    const pty = await startPtyPair(folder);
    cleanUps.push(pty.stop);
    const port = new SerialPort({ path: pty.devicePath, baudRate: 9600 });
    await once(port, 'open');
    cleanUps.push(() => new Promise((closed) => port.close(closed)));
    const radio = { path: pty.hostPath, lossyPolls: 0 };
    new SimulatedBase(({ node, index }) => {
      const { id, downDbm, upDbm } = NODES[node - 1];
      if (id === 'lossy') radio.lossyPolls++;
      return id === 'lossy' && PATTERN[index % PATTERN.length] === '0' ? 'lost-down' : { downDbm, upDbm, adc: [330] };
    }).attach(port);
    return radio;
  }

  test('packets become Zabbix items, one problem, and the right numbers on screen', async () => {
    const zabbix = await startZabbix();
    cleanUps.push(zabbix.stop);
    const radio = await startRadio(zabbix.folder);
    const config = join(zabbix.folder, 'remora.yaml');
    const metrics = { battery: { adc: 0, scale: 0.01, unit: 'V' } };
    const radiuino = { port: radio.path, timeout: '1s', pollEvery: '40ms', bootWait: '200ms' };
    writeFileSync(
      config,
      JSON.stringify({
        site: 'campus',
        zabbix: { trapper: zabbix.trapper, api: { url: zabbix.apiUrl, token: '${ZABBIX_TOKEN}' } },
        report: { every: '2s', window: 100 },
        stations: [{ id: 'base', ...STATION, radiuino }],
        nodes: NODES.map(({ id, address, lat, lon }) => ({ id, station: 'base', address, lat, lon, metrics })),
      }),
    );
    const options = { env: { ZABBIX_TOKEN: zabbix.token } };
    expect(await runRemora(['provision', '--config', config], options)).toMatchObject({ status: 0 });
    await zabbix.reloadConfig();

    const agent = startRemora(['agent', '--config', config], options);
    cleanUps.push(agent.stop);
    await waitFor('140 polls', () => radio.lossyPolls >= 140);
    await waitFor('the problem', async () => (await problemsOf(zabbix, 'campus.')).length > 0);
    expect((await agent.stop()).status).toBe(0);

    // The agent finishes the poll under way before it stops, so the last report may hold that one alone.
    const stored = await waitFor('every poll in Zabbix', async () => {
      const reports = (await zabbix.history('campus.lossy', 'remora.report')).map(({ value }) => JSON.parse(value));
      const sum = (field: string) => reports.reduce((total, { interval }) => total + interval[field], 0);
      return sum('sent') >= radio.lossyPolls && { sent: sum('sent'), received: sum('received'), last: reports.at(-1) };
    });
    const truth = expected(stored.sent);
    expect(stored.sent).toBe(radio.lossyPolls);
    expect(stored.received).toBe(truth.received);
    expect(stored.last.window).toMatchObject({
      sent: 100,
      psr: 0.9,
      down: { mean: lossy.downDbm },
      up: { mean: lossy.upDbm },
    });
    expect((await zabbix.history('campus.lossy', 'remora.psr')).at(-1)?.value).toBe('0.9');
    expect((await zabbix.history('campus.lossy', 'remora.app[battery]')).at(-1)?.value).toBe('3.3');
    expect(await problemsOf(zabbix, 'campus.')).toMatchObject([
      { host: 'campus.lopsided', name: expect.stringContaining('Weak node transmitter'), tags: { alarm: 'asymmetry' } },
    ]);

    const viewer = startRemora(['view', '--config', config, '--source', 'zabbix', '--port', '0', '--offline'], options);
    cleanUps.push(viewer.stop);
    const [url] = await viewer.waitForOutput(/http:\S+/);
    const browser = await launchChromium();
    cleanUps.push(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 1500, height: 1100 } });
    page.setDefaultTimeout(90_000);

    await page.goto(url);
    const { title, rows } = await mapPanel(page.getByTestId('remora-map-panel').first().locator('..')).hover(sample);
    expect(title).toContain(sample.id);
    expect(Math.abs(parseFloat(rows['Power estimate'].replace('−', '-')) - sample.downDbm)).toBeLessThan(1);

    await page.goto(`${url}d/remora-node?var-node=lossy`);
    const shown = async (name: string) =>
      parseFloat(
        /[-−]?[\d.]+/.exec(await page.getByTestId(`link-${name}`).first().innerText())?.[0].replace('−', '-') ?? '',
      );
    expect(await shown('psr')).toBeCloseTo(100 * truth.psr, 0);
    expect(await shown('per')).toBeCloseTo(100 - 100 * truth.psr, 0);
    for (const name of ['p', 'r', 'piGood', 'piBad', 'mu']) expect(await shown(name)).toBeCloseTo(truth[name], 2);
    for (const name of ['mean', 'min', 'max']) {
      expect([await shown(`down-${name}`), await shown(`up-${name}`)]).toEqual([lossy.downDbm, lossy.upDbm]);
    }
    expect(await shown('down-sd')).toBe(0);
  }, 300_000);
});
