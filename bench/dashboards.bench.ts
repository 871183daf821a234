// The bytes that a real Zabbix returns for one refresh of each dashboard, at 500 simulated nodes of one client.
import { HOUR_MS } from '@remora/core/durations';
import { provision } from '@remora/agent/provision/provision';
import { zabbixSource } from '@remora/viewer/server/zabbix-source';
import { ZabbixApi } from '@remora/agent/zabbix/api';
import { SimulatedNetwork } from '@remora/core/simulation/network';
import { startZabbix, type ZabbixStack } from '../e2e/support/zabbix';
import { provisionedDashboards, queriesOf, surveyValues } from '../e2e/zabbix/dashboard-queries';
import { agentValues, networkConfig } from '../e2e/zabbix/simulated-site';
import { backfill } from '../e2e/zabbix/site';

const NODES = 500;
const SURVEY_POINTS = 2000;
const TARGET_MB = 10;
const SITE = 'campus';

/** Storing the node items that no dashboard names would take most of the time. */
async function disableUnqueriedItems(zabbix: ZabbixStack): Promise<void> {
  const dashboards = JSON.stringify(provisionedDashboards());
  const items: { itemid: string; name: string }[] = await zabbix.api('item.get', {
    host: 'Remora node',
    output: ['name'],
  });
  const unqueried = items.filter(({ name }) => !dashboards.includes(`"${name}"`));
  await zabbix.api(
    'item.update',
    unqueried.map(({ itemid }) => ({ itemid, status: 1 })),
  );
}

async function fillOneHour(zabbix: ZabbixStack, endMs: number): Promise<void> {
  const network = new SimulatedNetwork({ seed: 1, nodes: NODES });
  const node = { client: 'acme', metrics: { battery: { adc: 0, unit: 'V' }, soil: { adc: 1, unit: '%' } } };
  // One base has only 255 addresses, which does not matter to Zabbix.
  const small = networkConfig(zabbix, SITE, new SimulatedNetwork({ seed: 1, nodes: 1 }), 'radiuino', { node });
  const config = { ...small, nodes: network.nodes.map(({ id, lat, lon }) => ({ ...small.nodes[0], id, lat, lon })) };
  // This database has no stock templates, so its statistics are soon so wrong that linking a template takes minutes.
  zabbix.sql("alter system set autovacuum_naptime = '1s';\nselect pg_reload_conf();");
  await provision({ ...config, nodes: [] });
  await disableUnqueriedItems(zabbix);
  const started = performance.now();
  await provision(config);
  const provisioned = performance.now();
  await provision(config);
  const [first, second] = [provisioned - started, performance.now() - provisioned].map((ms) => (ms / 1000).toFixed(1));
  console.log(
    `Provisioning ${NODES} nodes, each with a client host and two readings: ${first} s, and ${second} s to find nothing to do`,
  );

  const startMs = endMs - HOUR_MS;
  const values = agentValues(config, network, { startMs, endMs, readings: () => ({ battery: 3.0123, soil: 41.5 }) });
  await backfill(zabbix, config, [...values, ...surveyValues(config, network, SURVEY_POINTS, startMs, endMs)]);
}

async function measure(zabbix: ZabbixStack, endMs: number): Promise<void> {
  const api = new ZabbixApi({ url: zabbix.apiUrl, token: zabbix.token, timeout: 600_000 });
  const bytes = { history: 0, lookups: 0 };
  async function call<Result>(method: string, params?: unknown): Promise<Result> {
    const result = await api.call<Result>(method, params);
    bytes[method === 'history.get' ? 'history' : 'lookups'] += Buffer.byteLength(JSON.stringify(result));
    return result;
  }
  console.log('Uncompressed, every row open.');
  for (const dashboard of provisionedDashboards()) {
    bytes.lookups = 0;
    const source = zabbixSource({ call }, SITE);
    const { queries } = await queriesOf(dashboard, source);
    let historyBytes = 0;
    for (const { ask } of queries) {
      bytes.history = 0;
      await ask(endMs - HOUR_MS, endMs);
      historyBytes += bytes.history;
    }
    const megabytes = (historyBytes + bytes.lookups) / 1e6;
    console.log(`${dashboard.title}: ${megabytes.toFixed(1)} MB per refresh (target: under ${TARGET_MB})`);
    if (megabytes >= TARGET_MB || historyBytes === 0) process.exitCode = 1;
  }
}

async function main(): Promise<void> {
  const zabbix = await startZabbix({
    CacheSize: '256M',
    HistoryCacheSize: '128M',
    ValueCacheSize: '64M',
    CacheUpdateFrequency: 20,
  });
  try {
    const endMs = Math.floor(Date.now() / HOUR_MS) * HOUR_MS;
    await fillOneHour(zabbix, endMs);
    await measure(zabbix, endMs);
  } finally {
    await zabbix.stop();
  }
}

void main();
