import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import fc from 'fast-check';
import mqtt from 'mqtt';
import {
  chirpStackEvent,
  chirpStackTopic,
  chirpStackUplink,
  devEui,
  gatewayEui,
  thingsStackUplink,
} from '@remora/agent/sources/lorawan/testing/messages';
import { startMosquitto } from '../support/mosquitto';
import { runRemora } from '../support/process';
import { describeWith } from '../support/tools';
import { waitFor } from '../support/wait';
import { startZabbix } from '../support/zabbix';
import { agentSite } from './site';

const login = { username: 'remora', password: 'not: in #the config' };

let site;
beforeEach(() => (site = agentSite()));
afterEach(() => site.end());

async function startBroker(options = {}) {
  const broker = await startMosquitto(site.folder, options);
  site.onEnd(broker.stop);
  async function publish(messages, retain = false) {
    const client = await mqtt.connectAsync(broker.url, options.login);
    // In one burst, so that a reordered frame does not wait on this process and come too late.
    const send = ([topic, event]) =>
      client.publishAsync(topic, typeof event === 'string' ? event : JSON.stringify(event), { qos: 1, retain });
    await Promise.all(messages.map(send));
    await client.endAsync();
  }
  return { ...broker, publish };
}

/** A way to the broker that passes on only the agent's greeting. */
async function withoutAcknowledgements(url) {
  const server = createServer((agent) => {
    const broker = connect(Number(new URL(url).port), '127.0.0.1');
    agent.once('data', (greeting) => broker.write(greeting)).resume();
    pipeline(broker, agent, () => broker.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.onEnd(() => server.close());
  return `mqtt://127.0.0.1:${server.address().port}`;
}

const uplinks = (counters, more?) =>
  counters.map((counter) => [chirpStackTopic(1), chirpStackUplink(1, counter, more)]);
const received = (count) => waitFor(`${count} uplinks`, () => site.total('meter-1').received >= count);

describeWith(['mosquitto', 'openssl'], 'LoRaWAN through Mosquitto', () => {
  test('only true gaps are loss: not a broker restart, an agent restart, a join or bad input', async () => {
    const broker = await startBroker();
    await broker.publish(uplinks([1]), true);
    site.write({ stations: [{ id: 'ns', lorawan: { url: broker.url } }] });
    let agent = site.start();
    await agent.waitForOutput(/Connected/);
    await broker.publish([
      ...uplinks([10, 12, 11, 11, 15]),
      [chirpStackTopic(1), '{"deviceInfo":'],
      [chirpStackTopic(1), ' '.repeat(300_000)],
      ['v3/soil@ttn/devices/probe-1/up', thingsStackUplink()],
    ]);
    await received(4);
    await waitFor('the last message', () => site.reports('probe-1').length);
    expect(site.status('ns')).toMatchObject({ up: 1, malformed: 2 });
    expect(site.reports('probe-1').at(-1)).toMatchObject({
      station: 'silo',
      sf: 8,
      window: { sent: 1, up: { mean: -77 } },
    });

    await broker.stop();
    await waitFor('the outage', () => site.status('ns').up === 0);
    expect(site.status('silo').up).toBe(1);
    await broker.start();
    await agent.waitForOutput(/Connected[^]*Connected/);
    await broker.publish(uplinks([30, 31]));
    await received(6);

    await agent.stop('SIGKILL');
    agent = site.start();
    await agent.waitForOutput(/Connected/);
    await broker.publish([
      ...uplinks([50]),
      [chirpStackTopic(1, 'join'), chirpStackEvent(1, { devAddr: '01' })],
      ...uplinks([2, 4]),
    ]);
    await received(9);
    expect((await agent.stop()).status).toBe(0);
    expect(site.total('meter-1').trace).toBe('+3-2+1?+2?+1?+1-1+1');
    expect(site.reports('meter-1').at(-1).window).toMatchObject({ sent: 12, received: 9 });
  });

  test('with a kept session, a stop or a kill neither loses nor repeats an uplink or a reading', async () => {
    const broker = await startBroker();
    const listenAt = (url) => site.write({ stations: [{ id: 'ns', lorawan: { url, keepSession: true } }] });
    listenAt(broker.url);
    const startMs = Date.now() - 3_600_000;
    const timeOf = (counter) => startMs + 1000 * counter;
    const frames = (from, to) =>
      Array.from({ length: to - from }, (_, at) => from + at).flatMap((counter) =>
        uplinks([counter], { time: new Date(timeOf(counter)).toISOString(), rxInfo: [], object: { counter } }),
      );
    const readings = () => site.values('meter-1', 'remora.app[counter]');
    let agent = site.start();
    await agent.waitForOutput(/Connected/);
    await broker.publish(frames(0, 10));
    await received(10);
    expect((await agent.stop()).status).toBe(0);

    await broker.publish(frames(10, 3000));
    // First, none of the acknowledgements gets through before the kill.
    for (const [url, signal] of [
      [await withoutAcknowledgements(broker.url), 'SIGKILL'],
      [broker.url, 'SIGTERM'],
      [broker.url, 'SIGKILL'],
    ]) {
      listenAt(url);
      const before = readings().length;
      agent = site.start();
      await waitFor('part of the backlog', () => readings().length > before || before === 3000);
      await agent.stop(signal);
    }
    await broker.publish(frames(3000, 3010));
    agent = site.start();
    await received(3010);
    expect((await agent.stop()).status).toBe(0);
    expect(site.total('meter-1')).toMatchObject({ sent: 3010, received: 3010 });
    expect(readings().map(({ value, timeMs }) => [Number(value), timeMs])).toEqual(
      Array.from({ length: 3010 }, (_, counter) => [counter, timeOf(counter)]),
    );
  });

  test('TLS and credentials: the right ones connect, the wrong ones are named', async () => {
    const broker = await startBroker({ login, tls: true });
    writeFileSync(join(site.folder, 'password'), `${login.password}\n`);
    const lorawan = {
      url: broker.tlsUrl,
      username: '${MQTT_USER}',
      password: '${file:password}',
      tls: { ca: broker.ca },
    };
    site.write({
      stations: [
        { id: 'right', lorawan },
        { id: 'password', lorawan: { ...lorawan, password: 'guess' } },
        { id: 'untrusted', lorawan: { ...lorawan, tls: undefined } },
      ],
    });
    const agent = site.start({ MQTT_USER: login.username });
    await agent.waitForOutput(/Connected/);
    await broker.publish(uplinks([1]));
    await received(1);
    await waitFor('the refusal', () => /not authorized/i.test(site.status('password').reason));
    await waitFor('the distrust', () => /self-signed/.test(site.status('untrusted').reason));
    const { status, stderr } = await agent.stop();
    expect([status, stderr.includes(login.password)]).toEqual([0, false]);
  });
});

describeWith(['mosquitto', 'zabbix'], 'LoRaWAN into Zabbix', () => {
  test('a new device gets a host, and its loss, p, r and first readings arrive', async () => {
    const [zabbix, broker] = await Promise.all([startZabbix(), startBroker()]);
    site.onEnd(zabbix.stop);
    const settings = {
      zabbix: { trapper: zabbix.trapper, api: { url: zabbix.apiUrl, token: zabbix.token } },
      stations: [{ id: 'ns', lorawan: { url: broker.url, maxDevices: 1 } }],
    };
    site.write(settings);
    expect((await runRemora(['provision', '--config', site.file])).status).toBe(0);
    const agent = site.start();
    await agent.waitForOutput(/Connected/);

    const steps = fc.sample(fc.constantFrom(1, 1, 1, 2, 5), { seed: 11, numRuns: 199 });
    const counters = steps.reduce((list, step) => [...list, list.at(-1) + step], [65_400]);
    const messages = counters.map((counter) => [
      chirpStackTopic(1),
      chirpStackUplink(1, counter % 65_536, { object: { counter } }, 'Poço 3/B'),
    ]);
    await broker.publish([...messages, [chirpStackTopic(2), chirpStackUplink(2, 1)]]);

    const stored = async (key) => (await zabbix.history('s.Poco-3-B', key)).map(({ value }) => value);
    const { window } = await waitFor('the whole trace', async () =>
      (await stored('remora.report'))
        .map((value) => JSON.parse(value))
        .find((report) => report.window.received === 200),
    );
    const lost = counters.at(-1) - counters[0] + 1 - 200;
    const bursts = steps.filter((step) => step > 1).length;
    const close = (value) => expect.closeTo(value, 4);
    expect(window).toMatchObject({ per: close(lost / (lost + 200)), p: close(bursts / 199), r: close(bursts / lost) });
    await waitFor('the readings', async () => (await stored('remora.app[counter]')).length === 200);
    expect((await stored('remora.app[counter]')).map(Number)).toEqual(counters);
    const hosts = await zabbix.api('host.get', { output: ['host'], search: { host: 's.' }, startSearch: true });
    expect(hosts.map(({ host }) => host).sort()).toEqual(['s.Poco-3-B', 's._surveys', `s.gw-${gatewayEui(1)}`, 's.ns']);
    expect(agent.output.stderr).toContain('maxDevices (1) is reached');

    site.write({ ...settings, nodes: [{ id: 'Poco-3-B', station: 'ns', devEui: devEui(1), client: 'acme' }] });
    agent.child.kill('SIGHUP');
    await waitFor("the reading on the new client's host", () =>
      zabbix.history('s.Poco-3-B.acme', 'remora.app[counter]'),
    );
  });

  test('discovered devices get battery alarms, whatever the field and its unit', async () => {
    const [zabbix, broker] = await Promise.all([startZabbix(), startBroker()]);
    site.onEnd(zabbix.stop);
    site.write({
      zabbix: { trapper: zabbix.trapper, api: { url: zabbix.apiUrl, token: zabbix.token } },
      stations: [{ id: 'ns', lorawan: { url: broker.url } }],
      nodes: [{ id: 'meter-4', station: 'ns', batteryUnit: '%' }],
    });
    expect((await runRemora(['provision', '--config', site.file])).status).toBe(0);
    await site.start().waitForOutput(/Connected/);
    const levels = [
      ['BatV', 3.3, 2.3, 2.2],
      ['battery', 3300, 2300, 2200],
      ['batteryLevel', 90, 15, 14],
      ['BAT', 16, 15, 14],
      ['battery', 16, 15, 14],
      ['Bat', 3.3, 3.3, 3.2],
    ];
    for (const counter of [1, 2, 3]) {
      const time = new Date().toISOString();
      const event = (at, field, level) =>
        chirpStackUplink(at + 1, counter, { time, rxInfo: [], object: { [field]: level } });
      await broker.publish(levels.map((row, at) => [chirpStackTopic(at + 1), event(at, row[0], row[counter])]));
    }

    const stored = async (id, name) =>
      (await zabbix.history(`s.${id}`, `remora.app[${name}]`)).map(({ value }) => Number(value));
    await waitFor(
      'the readings',
      async () => (await stored('meter-5', 'battery')).length + (await stored('meter-6', 'batteryVolts')).length === 6,
    );
    const problems = async () =>
      (await zabbix.api('problem.get', { tags: [{ tag: 'alarm', value: 'battery-low' }] }))
        .map(({ name }) => name)
        .sort();
    await waitFor('the problems', async () => (await problems()).length >= 4);
    await zabbix.settle();
    expect(await problems()).toEqual(
      ['1: 2.2 V', '2: 2.2 V', '3: 14 %', '4: 15 %'].map((text) => `Battery low on s.meter-${text}`),
    );
    expect(await stored('meter-2', 'battery')).toEqual([3300, 2300, 2200]);
  });

  test('a retired device loses its problem and its place, keeps its history, and comes back to its host', async () => {
    const [zabbix, broker] = await Promise.all([startZabbix(), startBroker()]);
    site.onEnd(zabbix.stop);
    site.write({
      zabbix: { trapper: zabbix.trapper, api: { url: zabbix.apiUrl, token: zabbix.token } },
      report: { every: '500ms', idleEvery: '500ms', silentAfter: '1s' },
      stations: [{ id: 'ns', lorawan: { url: broker.url, maxDevices: 1 } }],
    });
    const remora = (...args) => runRemora([...args, '--config', site.file]);
    const hostOf = async (id) => (await zabbix.api('host.get', { filter: { host: `s.${id}` } }))[0];
    const readings = async () => (await zabbix.history('s.meter-1', 'remora.app[t]')).map(({ value }) => Number(value));
    expect((await remora('provision')).status).toBe(0);
    await site.start().waitForOutput(/Connected/);
    await broker.publish(uplinks([1], { object: { t: 1 } }));
    const { hostid } = await waitFor('the host', () => hostOf('meter-1'));
    const problems = () => zabbix.api('problem.get', { hostids: [hostid], tags: [{ tag: 'alarm', value: 'silent' }] });
    await waitFor('the problem', async () => (await problems()).length > 0);

    expect(await remora('retire', 'meter-9')).toMatchObject({ status: 1, stderr: expect.stringMatching(/meter-9/) });
    expect((await remora('retire', 'meter-1')).status).toBe(0);
    await waitFor('the host to be disabled', async () => (await hostOf('meter-1')).status === '1');
    await waitFor('the problem to close', async () => (await problems()).length === 0);
    await broker.publish([[chirpStackTopic(2), chirpStackUplink(2, 1)]]);
    await waitFor('the newcomer', () => hostOf('meter-2'));

    await broker.publish(uplinks([50], { object: { t: 2 } }));
    await waitFor('both readings', async () => (await readings()).length === 2);
    await waitFor('the host to be enabled', async () => (await hostOf('meter-1')).status === '0');
    expect([await readings(), (await hostOf('meter-1')).hostid]).toEqual([[1, 2], hostid]);
  });
});
