import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allClients } from '@remora/agent/config/clients';
import type { Config } from '@remora/agent/config/schema';
import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { tokenPath } from '@remora/agent/provision/token';
import { provision } from '@remora/agent/provision/provision';
import { zabbixSource } from '@remora/viewer/server/zabbix-source';
import { ZabbixApi } from '@remora/agent/zabbix/api';
import { SimulatedNetwork } from '@remora/core/simulation/network';
import { describeWith } from '../support/tools';
import { startZabbix, type ZabbixStack } from '../support/zabbix';
import { provisionedDashboards, queriesOf, surveyValues } from './dashboard-queries';
import { agentValues, networkConfig } from './simulated-site';
import { backfill } from './site';

describeWith(['zabbix'], 'the provisioned dashboards', () => {
  let zabbix: ZabbixStack;
  let config: Config;
  let clientToken: string;
  const endMs = Math.floor(Date.now() / HOUR_MS) * HOUR_MS;
  const startMs = endMs - 12 * MINUTE_MS;

  beforeAll(async () => {
    zabbix = await startZabbix();
    const network = new SimulatedNetwork({ seed: 1, nodes: 3 });
    const node = { client: 'acme', metrics: { soil: { adc: 0 }, battery: { adc: 1, unit: 'V' } } };
    config = networkConfig(zabbix, 'campus', network, 'radiuino', { node });
    await provision(config, { agentToken: join(zabbix.folder, 'agent-token') });
    clientToken = JSON.parse(readFileSync(tokenPath(config.stateDir, 'acme'), 'utf8')).token;
    network.faults.push({ cause: 'node-fault', node: 'n01', dropDb: Infinity, startMs: startMs + 5 * MINUTE_MS });
    const values = agentValues(config, network, { startMs, endMs, readings: () => ({ soil: 40, battery: 3.1 }) });
    await backfill(zabbix, config, [...values, ...surveyValues(config, network, 9, startMs, endMs)]);
  });
  afterAll(() => zabbix?.stop());

  async function expectAnswers(uid: string | null | undefined, token: string) {
    const dashboard = provisionedDashboards().find((each) => each.uid === uid);
    if (!dashboard) throw new Error(`There is no dashboard ${uid}`);
    const source = zabbixSource(new ZabbixApi({ url: zabbix.apiUrl, token }), 'campus');
    const { variables, queries } = await queriesOf(dashboard, source);
    expect(Object.entries(variables).filter(([, value]) => Array.isArray(value) && value.length === 0)).toEqual([]);
    expect(queries.length).toBeGreaterThan(1);
    const unanswered = [];
    for (const { title, ask } of queries) {
      const frames = await ask(endMs - HOUR_MS, endMs);
      if (!frames.some(({ length }) => length > 0)) unanswered.push(title);
    }
    expect(unanswered).toEqual([]);
  }

  test.each(provisionedDashboards().map(({ uid }) => uid))('every query of %s finds values in Zabbix', (uid) =>
    expectAnswers(uid, zabbix.token),
  );

  test("the client's dashboard works with the client's token", () => expectAnswers('remora-client', clientToken));

  test("the agent's token is enough for the viewer", () =>
    expectAnswers('remora-node', readFileSync(join(zabbix.folder, 'agent-token'), 'utf8').trim()));

  test("the client's dashboard still shows the past of sensors that were removed", async () => {
    await provision({ ...config, nodes: [], clients: allClients(config) });
    expect(await zabbix.api('host.get', { search: { host: '.acme' }, filter: { status: 0 } })).toEqual([]);
    await expectAnswers('remora-client', clientToken);
  });
});
