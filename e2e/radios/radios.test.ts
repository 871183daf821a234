import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import mqtt, { type MqttClient } from 'mqtt';
import { parse } from 'yaml';
import { startMosquitto } from '../support/mosquitto';
import { freePort } from '../support/ports';
import { runRemora, startRemora, tempFolder, type Running } from '../support/process';
import { describeWith } from '../support/tools';
import { waitFor } from '../support/wait';
import { startZabbix, type ZabbixStack } from '../support/zabbix';

const WEBHOOK_SECRET = 'sixteen-or-more-characters';
const PERIOD_S = 900;

describeWith(['zabbix', 'mosquitto'], 'the example’s radios, through the agent into Zabbix', () => {
  const folder = tempFolder();
  const file = join(folder, 'remora.yaml');
  const env = { WEBHOOK_SECRET };
  const ports: Record<string, number> = {};
  let zabbix: ZabbixStack;
  let broker: Awaited<ReturnType<typeof startMosquitto>>;
  let client: MqttClient;
  let agent: Running;

  async function startAgent() {
    agent = startRemora(['agent', '--config', file], { env });
    await agent.waitForOutput(/(Connected\.[^]*){5}/);
  }

  async function post(station: string, body: object) {
    const headers = { authorization: `Bearer ${WEBHOOK_SECRET}`, connection: 'close' };
    const url = `http://127.0.0.1:${ports[station]}/`;
    expect((await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) })).status).toBe(204);
  }

  const values = async (id: string, key: string) =>
    (await zabbix.history(`water.${id}`, key)).map(({ value }) => JSON.parse(value));

  /** The node's latest report in Zabbix, once that counts this many frames as received. */
  const reportWith = (node: string, received: number) =>
    waitFor(`${received} frames of ${node}`, async () => {
      const report = (await values(node, 'remora.report')).at(-1);
      if (!(report.window.received >= received)) throw new Error(JSON.stringify(report.window));
      return report;
    });

  const readings = (node: string, metric: string, count: number) =>
    waitFor(`${count} readings of ${node}`, async () => {
      const all = await values(node, `remora.app[${metric}]`);
      return all.length >= count && all;
    });

  beforeAll(async () => {
    [zabbix, broker] = await Promise.all([startZabbix(), startMosquitto(folder)]);
    client = await mqtt.connectAsync(broker.url);
    const config = parse(readFileSync(join(__dirname, '../../provisioning/examples/radios.yaml'), 'utf8'));
    const [nbIot, sigfox, helium] = config.stations;
    nbIot.json.webhook.port = ports['nb-iot'] = await freePort();
    sigfox.sigfox.webhook.port = ports.sigfox = await freePort();
    helium.helium.mqtt = { url: broker.url };
    const fields = { device: '$topic.1', counter: 'n', power: 'rssi' };
    config.stations.push(
      { id: 'mesh', json: { mqtt: { url: broker.url, topics: ['mesh/+'] }, counterBits: 8, fields } },
      { id: 'console', helium: { webhook: { port: (ports.console = await freePort()), secret: WEBHOOK_SECRET } } },
    );
    config.zabbix = { trapper: zabbix.trapper, api: { url: zabbix.apiUrl, token: zabbix.token } };
    writeFileSync(file, JSON.stringify({ ...config, report: { every: '1s', idleEvery: '1s' } }));
    expect(await runRemora(['provision', '--config', file], { env })).toMatchObject({ status: 0 });
    await zabbix.reloadConfig();
    await startAgent();
  });
  afterAll(async () => {
    await Promise.all([agent?.stop('SIGKILL'), client?.endAsync()]);
    await Promise.all([zabbix?.stop(), broker?.stop()]);
    rmSync(folder, { recursive: true });
  });

  test('NB-IoT: the period gives the loss, an answered message outlives a kill, and a retry counts once', async () => {
    const startS = Math.floor(Date.now() / 1000) - 10 * PERIOD_S;
    const send = (period: number) =>
      post('nb-iot', {
        imei: '867724031234567',
        ts: startS + period * PERIOD_S + (period % 3) * 20,
        radio: { cell: 21_453_059, rsrp: -108, sinr: 4 },
        level: period,
      });
    for (const period of [0, 1, 1, 2, 5]) await send(period);
    await reportWith('reservoir', 4);
    await send(6);
    await agent.stop('SIGKILL');
    await startAgent();
    for (const period of [1, 5, 7]) await send(period);

    expect(await readings('reservoir', 'level', 6)).toEqual([0, 1, 2, 5, 6, 7]);
    expect(await reportWith('reservoir', 6)).toMatchObject({
      station: 'north-mast',
      stationLat: 45.2107,
      window: { sent: 8, received: 6, up: { mean: -108 } },
    });
  });

  test('JSON over MQTT: a counter of 8 bits wraps with its losses', async () => {
    for (const n of [252, 253, 1, 2]) await client.publishAsync('mesh/m1', JSON.stringify({ n, rssi: -71, volts: 3 }));
    expect((await reportWith('m1', 4)).window).toMatchObject({ sent: 7, received: 4, up: { mean: -71 } });
    expect(await readings('m1', 'volts', 4)).toEqual([3, 3, 3, 3]);
  });

  test('Sigfox: the sequence number wraps at 4096, and the stations’ copies are one frame', async () => {
    for (const seqNumber of [4093, 4094, 1, 2]) {
      const callback = { device: '1D80C6', time: Math.floor(Date.now() / 1000), seqNumber, data: '04' };
      await post('sigfox', { ...callback, station: '3E5A', rssi: '-135.00', level: seqNumber });
      await post('sigfox', {
        ...callback,
        duplicates: [
          { bsId: '0CD2', rssi: -120 },
          { bsId: '3E5A', rssi: -135 },
        ],
      });
    }
    const report = await reportWith('1D80C6', 4);
    expect(report.window).toMatchObject({ sent: 6, received: 4 });
    expect(report.gateways.map(({ station, upDbm }) => `${station} ${upDbm}`).sort()).toEqual([
      '0CD2 -120',
      '3E5A -135',
    ]);
    // 3E5A is named twice for each frame. The count starts again with each report, which may fall between two frames.
    for (const { gateways = [] } of await values('1D80C6', 'remora.report')) {
      for (const { received } of gateways) expect(received).toBeLessThanOrEqual(4);
    }
    expect(await readings('1D80C6', 'level', 4)).toEqual([4093, 4094, 1, 2]);
    await waitFor('the base station’s status', async () => (await values('0CD2', 'remora.status')).at(-1).up === 1);
  });

  test.each([
    ['MQTT', 'tower-1', (message: object) => client.publishAsync('helium/7c52/rx', JSON.stringify(message))],
    ['HTTP', 'tower-2', (message: object) => post('console', message)],
  ])('Helium over %s: uplinks give the loss, the hotspot and the readings', async (_, name, send) => {
    const hotspots = [
      { name: 'tall-red-owl', rssi: -90, snr: 8, spreading: 'SF9BW125', frequency: 868.1, lat: 45.2, long: 5.7 },
    ];
    for (const fcnt of [10, 11, 13]) {
      const decoded = { status: 'success', payload: { temperature: fcnt } };
      await send({
        type: 'uplink',
        dev_eui: `A81758FFFE00000${name.at(-1)}`,
        name,
        fcnt,
        reported_at: Date.now(),
        hotspots,
        decoded,
      });
    }
    expect(await reportWith(name, 3)).toMatchObject({
      station: 'tall-red-owl',
      stationLon: 5.7,
      sf: 9,
      window: { sent: 4, received: 3 },
    });
    expect(await readings(name, 'temperature', 3)).toEqual([10, 11, 13]);
  });

  test('the doctor finds each webhook and broker in order', async () => {
    const { stdout } = await runRemora(['doctor', '--config', file], { env });
    expect([stdout.match(/takes the secret/g)?.length, stdout.match(/allows 1 of 1 topic/g)?.length]).toEqual([3, 2]);
  });
});
