import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { parseConfig } from '@remora/agent/config/load';
import { examineSite } from '@remora/agent/doctor/doctor';
import { describeFindings } from '@remora/agent/doctor/finding';
import { provision } from '@remora/agent/provision/provision';
import { SimulatedBase } from '@remora/agent/sources/radiuino/simulated-base';
import { sendValues } from '@remora/agent/zabbix/send-values';
import { startMosquitto } from '../support/mosquitto';
import { freePort } from '../support/ports';
import { runRemora, startRemora } from '../support/process';
import { describeWith } from '../support/tools';
import { waitFor } from '../support/wait';
import { startZabbix, type ZabbixStack } from '../support/zabbix';
import { addProxy, monitoredBy } from '../support/zabbix-proxy';
import { siteFile } from '../zabbix/site';

describeWith(['zabbix', 'mosquitto'], 'remora doctor', () => {
  const login = { username: 'remora', password: 'broker-secret' };
  let zabbix: ZabbixStack;
  let broker: Awaited<ReturnType<typeof startMosquitto>>;
  let base: Awaited<ReturnType<SimulatedBase['listen']>>;

  const site = (
    name: string,
    more = {},
    nodes: object[] = [{ id: 'n1', client: 'acme', metrics: { soil: { adc: 0 } } }],
  ) =>
    siteFile(zabbix, name, nodes, {
      stations: [
        { id: 'base', radiuino: { port: base.port, timeout: name === 'faulty' ? '500ms' : '10s' } },
        { id: 'lora', lorawan: { url: broker.url, ...login } },
      ],
      ...more,
    });
  const examine = async (settings: object) => describeFindings(await examineSite(parseConfig(settings)));
  function write(settings: object) {
    writeFileSync(join(zabbix.folder, 'remora.yaml'), JSON.stringify(settings));
    return ['--config', join(zabbix.folder, 'remora.yaml')];
  }

  beforeAll(async () => {
    zabbix = await startZabbix({ CacheUpdateFrequency: 1 });
    broker = await startMosquitto(zabbix.folder, { login });
    base = await new SimulatedBase(({ node }) => (node === 1 ? { downDbm: -70, upDbm: -70 } : 'lost-down')).listen();
    await provision(parseConfig(site('sound')));
    await waitFor('Zabbix to learn of the hosts', async () => !(await examine(site('sound'))).includes('FAIL'));
  });
  afterAll(async () => {
    await Promise.all([broker.stop(), base.close()]);
    await zabbix.stop();
  });

  it('passes a sound site, and leaves only its test values', async () => {
    const { status, stdout } = await runRemora(['doctor', ...write(site('sound'))]);
    expect(status).toBe(0);
    for (const subject of [
      'port base',
      'broker lora',
      'trapper',
      'API',
      'hosts',
      'items',
      'history',
      'client acme',
      'clock',
    ]) {
      expect(stdout).toMatch(new RegExp(`^ok +${subject} `, 'm'));
    }
    expect(stdout).toContain('every item of 5 hosts');
    expect(stdout).toMatch(/WARN +rights .*Super admin/);
    expect(zabbix.sql('select distinct key_ from history_text join items using (itemid)')).toBe('remora.check');

    const stateDir = join(zabbix.folder, 'unused');
    expect(await examine(site('sound', { stateDir }))).toMatch(/skip +client acme .*no token/);
    expect(existsSync(stateDir)).toBe(false);
  });

  it('reports every fault at once, without a secret', async () => {
    const nowhere = `127.0.0.1:${await freePort()}`;
    const broken = site('sound', {
      stateDir: join(zabbix.folder, 'remora.yaml', 'state'),
      zabbix: { trapper: nowhere, api: { url: zabbix.apiUrl, token: 'f'.repeat(64) } },
      stations: [
        { id: 'base', radiuino: { port: join(zabbix.folder, 'ttyUSB0') } },
        { id: 'lora', lorawan: { url: broker.url, ...login, password: 'mistyped' } },
        { id: 'away', lorawan: { url: `mqtt://${nowhere}` } },
      ],
    });
    const { status, stdout } = await runRemora(['doctor', ...write(broken)]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/FAIL +state .*not a folder/);
    expect(stdout).toMatch(/FAIL +port base .*plugged in/);
    expect(stdout).toMatch(/FAIL +broker lora .*Not authorized/);
    expect(stdout).toMatch(/FAIL +broker away .*ECONNREFUSED/);
    expect(stdout).toMatch(/FAIL +trapper .*ECONNREFUSED.*Check zabbix.trapper/);
    expect(stdout).toMatch(/FAIL +API .*Check zabbix.api.token/);
    expect(stdout).not.toMatch(/mistyped|ffffffff/);
  });

  it('names silent nodes, and why Zabbix refuses each host', async () => {
    const nodes = ['n1', 'disabled', 'encrypted', 'proxied'].map((id) => ({ id }));
    await provision(parseConfig(site('faulty', {}, nodes)));
    const proxy = await addProxy(zabbix, 'edge');
    const edits = { disabled: { status: 1 }, encrypted: { tls_accept: 4 }, proxied: monitoredBy(zabbix, proxy.id) };
    for (const [id, edit] of Object.entries(edits)) {
      const [{ hostid }] = await zabbix.api('host.get', { filter: { host: `faulty.${id}` } });
      await zabbix.api('host.update', { hostid, ...edit });
    }
    const edited = site('faulty', {}, [{ id: 'n1', metrics: { soil: { adc: 0 } } }, ...nodes.slice(1), { id: 'new' }]);
    const findings = await waitFor('Zabbix to learn of the edits', async () => {
      const text = await examine(edited);
      return text.includes('monitored by a proxy') && !text.includes('looks right') && text;
    });
    expect(findings).toMatch(/WARN +port base .*of disabled, encrypted, proxied and 1 more/);
    expect(findings).toContain('faulty.n1: the item remora.app[soil] is missing');
    expect(findings).toContain('faulty.disabled: the host is disabled');
    expect(findings).toContain('faulty.encrypted: the host is set to other encryption');
    expect(findings).toContain('faulty.new: the host is not in Zabbix');
  });

  it('finds an item whose values Zabbix acknowledges and drops, and leaves it so', async () => {
    const { zabbix: settings } = parseConfig(site('sound'));
    if (settings)
      await sendValues(settings, [{ host: 'sound.n1', key: 'remora.app[soil]', value: 'wet', timeMs: Date.now() }]);
    const unsupported = () => zabbix.api('item.get', { host: 'sound.n1', filter: { state: 1 } });
    await waitFor('the state', async () => (await unsupported()).length > 0);
    expect(await examine(site('sound', { zabbix: { api: undefined } }))).toMatch(
      /ok +hosts .*readings needs zabbix.api/,
    );
    expect(await examine(site('sound'))).toMatch(/WARN +items .*remora.app\[soil\] of sound.n1/);
    await zabbix.settle();
    expect(await unsupported()).toMatchObject([{ key_: 'remora.app[soil]' }]);
  });

  it('finds history tables without primary keys', async () => {
    zabbix.sql('alter table history_text drop constraint history_text_pkey');
    expect(await examine(site('sound'))).toMatch(/FAIL +history .*lack primary keys/);
    zabbix.sql('truncate history_text; alter table history_text add primary key (itemid, clock, ns)');
    expect(await examine(site('sound'))).toMatch(/ok +history/);
  });

  it("compares the clock with the frontend's, even on an error page", async () => {
    const date = new Date(Date.now() + 3_600_000).toUTCString();
    const port = await freePort();
    const frontend = createServer((_, response) => response.writeHead(502, { date }).end('Bad Gateway'));
    await once(frontend.listen(port, '127.0.0.1'), 'listening');
    const settings = site('sound', { zabbix: { api: { url: `http://127.0.0.1:${port}`, token: 'unused' } } });
    const findings = await examine(settings).finally(() => frontend.close());
    expect(findings).toMatch(/FAIL +API .*HTTP 502/);
    expect(findings).toMatch(/FAIL +clock +It is 3\d{3} s behind Zabbix's/);
  });

  it('keeps off the port of a running agent', async () => {
    const args = write(site('sound'));
    const agent = startRemora(['agent', ...args]);
    try {
      await agent.waitForOutput(/has started/);
      const findings = JSON.parse((await runRemora(['doctor', '--json', ...args])).stdout);
      expect(findings).toContainEqual(expect.objectContaining({ subject: 'port base', verdict: 'skip' }));
      expect(findings).toContainEqual(
        expect.objectContaining({ subject: 'spool', message: expect.stringMatching(/is running/) }),
      );
    } finally {
      await agent.stop();
    }
  });
});
