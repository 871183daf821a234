import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import type { Config } from '@remora/agent/config/schema';
import { provision } from '@remora/agent/provision/provision';
import { writeSlaReport } from '@remora/agent/sla/write-report';
import { SimulatedNetwork } from '@remora/core/simulation/network';
import { launchChromium } from '../support/chromium';
import { startGrafanaStandIn } from '../support/grafana';
import { runRemora } from '../support/process';
import { describeWith } from '../support/tools';
import { waitFor } from '../support/wait';
import { apiClient, startZabbix, type ZabbixStack } from '../support/zabbix';
import { agentValues, networkConfig } from './simulated-site';
import { backfill, lines, siteFile } from './site';

const ACME = { id: 'acme', name: 'Acme <b>Farms</b>', sla: { availabilityPercent: 95 } };
const CLIENT_OF: Record<string, string> = { n01: 'acme', n02: 'acme', n03: 'bravo' };

describeWith(['zabbix', 'chromium'], 'clients', () => {
  let zabbix: ZabbixStack;
  let config: Config;
  /** Four hours that end at a midnight, so they lie in one month. */
  const endMs = Math.floor((Date.now() - HOUR_MS) / (24 * HOUR_MS)) * 24 * HOUR_MS;
  const startMs = endMs - 4 * HOUR_MS;
  const month = new Date(startMs).toISOString().slice(0, 7);
  const packets = { sent: 0, received: 0 };

  const tokenOf = (client: string) =>
    JSON.parse(readFileSync(join(config.stateDir, `clients/${client}.token.json`), 'utf8')).token;
  const idsOf = async (method: string, field: string, params: object) =>
    (await zabbix.api(method, params)).map((row: Record<string, string>) => row[field]);

  // n01 is dead from minute 30 to 90, n03 from 125 to 175, and the port is unplugged from 135 to 165.
  beforeAll(async () => {
    zabbix = await startZabbix();
    const network = new SimulatedNetwork({ seed: 3, nodes: 4 });
    const node = { metrics: { soil: { adc: 0, unit: '%' } } };
    const more = { node, clients: [ACME, { id: 'bravo' }], alerts: { thresholds: { agentSilent: '7d' } } };
    const base = networkConfig(zabbix, 'farm', network, 'radiuino', more);
    config = { ...base, nodes: base.nodes.map((each) => ({ ...each, client: CLIENT_OF[each.id] })) };
    await provision(config);
    // Zabbix counts from a service's creation, and this story is in the past.
    zabbix.sql(`update services set created_at = ${startMs / 1000}; update sla set effective_date = 0`);

    const between = (timeMs: number, from: number, to: number) =>
      timeMs >= startMs + from * MINUTE_MS && timeMs < startMs + to * MINUTE_MS;
    const values = agentValues(config, network, {
      startMs,
      endMs,
      readings: () => ({ soil: 40 }),
      eachMinute(timeMs, monitor) {
        const dead = between(timeMs, 30, 90) ? ['n01'] : between(timeMs, 125, 175) ? ['n03'] : [];
        network.faults = dead.map((id) => ({ cause: 'node-fault', node: id, dropDb: Infinity, startMs: 0 }));
        const connected = between(timeMs, 165, 166);
        if (connected || between(timeMs, 135, 136))
          monitor.record({ kind: 'connection', station: 'base', timeMs, connected, reason: 'Unplugged' });
      },
      distort(result, { id }, timeMs) {
        if (between(timeMs, 135, 165)) return null;
        if (CLIENT_OF[id] === 'acme') packets.sent++;
        if (CLIENT_OF[id] === 'acme' && typeof result !== 'string') packets.received++;
        return result;
      },
    });
    await backfill(zabbix, config, [...values]);
  }, 600_000);
  afterAll(() => zabbix?.stop());

  test("a client's token reads its own readings, and nothing of another client or of the network", async () => {
    const acme = apiClient(zabbix.apiUrl, tokenOf('acme'));
    const names = async (method: string, field: string) =>
      [...new Set((await acme(method, { output: 'extend' })).map((row: Record<string, string>) => row[field]))].sort();
    expect(await names('hostgroup.get', 'name')).toEqual(['Remora clients/farm/acme']);
    expect(await names('host.get', 'host')).toEqual(['farm.n01.acme', 'farm.n02.acme']);
    expect(await names('event.get', 'name')).toEqual(['Sensor unavailable: farm.n01.acme']);
    expect(await names('service.get', 'name')).toEqual(['Remora farm.acme']);
    expect(await names('sla.get', 'name')).toEqual(['Remora farm.acme']);
    expect(await names('user.get', 'username')).toEqual(['remora.farm.acme']);
    for (const key of await names('item.get', 'key_')) expect(key).toMatch(/^remora\.(app\[soil\]|service)/);

    const readAll = async (api: typeof acme, host: string) => {
      const itemids = await idsOf('item.get', 'itemid', { host });
      const tables = await Promise.all(
        [0, 1, 3, 4].map((history) => api('history.get', { itemids, history, limit: 500 })),
      );
      return [...tables.flat(), ...(await api('trend.get', { itemids }))];
    };
    expect(JSON.stringify(await readAll(acme, 'farm.n01.acme'))).toMatch(/"value":"40"/);
    expect(JSON.stringify(await readAll(acme, 'farm.n01.acme'))).not.toMatch(/station|dbm|diagnosis|"up|piGood/i);
    for (const host of ['farm.n03.bravo', 'farm.n01', 'farm.base']) {
      expect(await readAll(zabbix.api, host)).not.toEqual([]);
      expect(await readAll(acme, host)).toEqual([]);
    }
    const [slaid] = await idsOf('sla.get', 'slaid', { filter: { name: 'Remora farm.bravo' } });
    await expect(acme('sla.getsli', { slaid })).rejects.toThrow(/No permissions/);
  });

  test("the report agrees with what happened, and with Zabbix's own SLA", async () => {
    const [slaid] = await idsOf('sla.get', 'slaid', { filter: { name: 'Remora farm.acme' } });
    const sli = await waitFor('the service to be up again', async () => {
      const [[figures]] = (await zabbix.api('sla.getsli', { slaid, period_from: startMs / 1000, periods: 1 })).sli;
      return figures.downtime > 0 && figures.downtime < 3600 && figures;
    });
    // The node is found silent after three reports, and heard again in the first after minute 90.
    expect(sli.downtime).toBeGreaterThanOrEqual(57 * 60);

    const file = join(zabbix.folder, 'farm.yaml');
    writeFileSync(file, JSON.stringify(siteFile(zabbix, 'farm', [], { clients: [ACME] })));
    const sla = (...flags: string[]) => runRemora(['sla', '--config', file, '--out', zabbix.folder, ...flags]);
    expect(await sla('--client', 'acme', '--month', month)).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining('(target 95%: missed)'),
    });
    const stem = join(zabbix.folder, `sla-acme-${month}`);
    const [header, ...rows] = readFileSync(`${stem}.csv`, 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const [all, worst, best] = rows.map((row) =>
      Object.fromEntries(header.map((name, at) => [name, Number(row[at]) || row[at]])),
    );
    expect(all).toMatchObject({ ...packets, outages: 1, down_s: sli.downtime, measured_s: 210 * 60 });
    expect(all.availability_percent).toBeCloseTo(100 - sli.downtime / 126, 3);
    expect([worst, best]).toMatchObject([
      { sensor: 'n01', psr_verdict: 'missed' },
      { sensor: 'n02', psr_verdict: 'met', availability_percent: 100 },
    ]);
    expect(readFileSync(`${stem}-outages.csv`, 'utf8')).toMatch(/\nn01,.*,node-fault\n$/);

    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      const requests: string[] = [];
      page.on('request', (request) => requests.push(request.url()));
      await page.goto(pathToFileURL(`${stem}.html`).href);
      expect(requests).toHaveLength(1);
      expect(await page.locator('h1').innerText()).toContain('Acme <b>Farms</b>');
      expect(await page.locator('#outages tbody').innerText()).toMatch(/n01\s+5\d min\s+Node fault/);
      expect(await page.locator('body').innerText()).toMatch(/simulated network[^]*Not measured/);
    } finally {
      await browser.close();
    }

    expect((await sla('--client', 'acme', '--month', '2020-01')).stdout).toContain('Availability: not measured');
    expect(await sla('--client', 'nobody')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no client "nobody"'),
    });
  });

  test('the time in an outage when nobody was listening is not time down', async () => {
    await writeSlaReport(config, { client: 'bravo', month, out: zabbix.folder });
    const firstRow = (suffix: string, column: string) => {
      const text = readFileSync(join(zabbix.folder, `sla-bravo-${month}${suffix}.csv`), 'utf8');
      const [header, row] = text.split('\n').map((line) => line.split(','));
      return Number(row[header.indexOf(column)]);
    };
    expect(firstRow('', 'down_s')).toBe(firstRow('-outages', 'duration_s') - 30 * 60);
  });

  test('each client gets a Grafana organisation that holds its own token (on a stand-in)', async () => {
    const standIn = await startGrafanaStandIn();
    const grafana = { url: standIn.url, username: 'admin', password: standIn.password, timeout: 30_000 };
    const withViewers = (...viewers: { login: string; password?: string }[]) => {
      return { ...config, grafana, clients: [{ ...config.clients[0], viewers }, config.clients[1]] };
    };
    const wanted = withViewers({ login: 'ana', password: 'ana-secret' });
    try {
      expect(await provision(wanted, { dryRun: true })).toHaveLength(2);
      expect(standIn.writes).toEqual([]);
      const changes = lines(await provision(wanted)).join('\n');
      expect(changes).not.toMatch(new RegExp(`secret|${tokenOf('acme')}`));
      const [main, acme, bravo] = standIn.organisations;
      expect([main.members.size, main.dataSources.size, bravo.members.size]).toEqual([1, 0, 1]);
      expect(acme).toMatchObject({
        name: 'Remora farm.acme',
        enabledApps: standIn.installedApps,
        preferences: { homeDashboardUID: 'remora-client' },
      });
      expect(acme.members.get('ana')).toBe('Viewer');
      expect([...acme.dashboards.values()]).toMatchObject([{ title: ACME.name }]);
      expect(acme.dashboards.get('remora-client')?.templating).toMatchObject({
        list: expect.arrayContaining([expect.objectContaining({ name: 'availabilityPercent', query: '95' })]),
      });
      const sourceOf = (org: typeof acme) => org.dataSources.get('remora-zabbix');
      expect(sourceOf(bravo)).toMatchObject({ url: zabbix.apiUrl, secureJsonData: { apiToken: tokenOf('bravo') } });

      standIn.writes.length = 0;
      expect([await provision(wanted), standIn.writes]).toEqual([[], []]);

      rmSync(join(config.stateDir, 'clients/acme.token.json'));
      await provision(withViewers());
      expect(sourceOf(acme)?.secureJsonData).toEqual({ apiToken: tokenOf('acme') });
      expect([...acme.members.keys()]).toEqual(['admin']);
      expect(lines(await provision(withViewers({ login: 'ana' })))).toContain(
        'create Grafana viewer "Remora farm.acme: ana"',
      );

      await expect(provision(withViewers({ login: 'bo' }))).rejects.toThrow(/no user "bo"/);
      standIn.installedApps.delete('remora-radio-app');
      await expect(provision(wanted)).rejects.toThrow(/lacks the plugin remora-radio-app/);
      acme.dataSources = new Map([['theirs', { uid: 'theirs', name: 'SQL', type: 'mysql', access: 'proxy', url: '' }]]);
      await expect(provision(wanted)).rejects.toThrow(/organisation "Remora farm.acme" exists already/);
    } finally {
      standIn.stop();
    }
  });

  test('a client that leaves loses its access, and gets it back on return', async () => {
    const nodes = config.nodes.map((node) => (node.client === 'bravo' ? { ...node, client: undefined } : node));
    const without = { ...config, nodes, clients: [config.clients[0]] };
    const hosts = () => apiClient(zabbix.apiUrl, tokenOf('bravo'))('host.get');
    expect(lines(await provision(without))).toContain('disable host "farm.n03.bravo"');
    expect(await provision(without)).toEqual([]);
    await expect(hosts()).rejects.toThrow(/Not authori/);
    await provision(config);
    expect(await hosts()).toMatchObject([{ host: 'farm.n03.bravo', status: '0' }]);
  });
});
