// What a stock Zabbix returns for one load of each dashboard, at 2,000 nodes of one client, over several time ranges.
import type { DataFrame } from '@grafana/data';
import { provision } from '@remora/agent/provision/provision';
import { ZabbixApi } from '@remora/agent/zabbix/api';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { ITEMS } from '@remora/core/report/items';
import { SimulatedNetwork } from '@remora/core/simulation/network';
import { messageOf } from '@remora/core/user-error';
import type { ZabbixQuery } from '@remora/plugin/dashboards/zabbix-query';
import type { ZabbixCall } from '@remora/plugin/history-datasource/zabbix-source';
import { zabbixSource } from '@remora/viewer/server/zabbix-source';
import { startZabbix, type ZabbixStack } from '../e2e/support/zabbix';
import { provisionedDashboards, queriesOf, surveyValues } from '../e2e/zabbix/dashboard-queries';
import { networkConfig } from '../e2e/zabbix/simulated-site';
import { fill } from './dashboards/fill';
import { townValues } from './dashboards/town-values';

const [NODES, GATEWAYS, SURVEY_POINTS] = [2000, 20, 2000];
const TARGET_MB = 10;
const SITE = 'town';

/** How long each is, and how long ago it ends. */
const RANGES: Record<string, [lengthMs: number, agoMs: number]> = {
  '10 min': [10 * MINUTE_MS, 0],
  '6 h, moved back': [6 * HOUR_MS, 3 * HOUR_MS],
  // The longest for which graphs read history, and not trends.
  '4 days': [4 * DAY_MS, 0],
  '30 days': [30 * DAY_MS, 0],
};

async function prepare(zabbix: ZabbixStack, nowMs: number): Promise<void> {
  const network = new SimulatedNetwork({ seed: 1, nodes: 1 });
  const node = { client: 'acme', metrics: { battery: { adc: 0, unit: 'V' }, soil: { adc: 1, unit: '%' } } };
  // One base has only 255 addresses, which does not matter to Zabbix.
  const small = networkConfig(zabbix, SITE, network, 'radiuino', { node });
  const nodes = Array.from({ length: NODES }, (_, at) => ({ ...small.nodes[0], id: `n${`${at}`.padStart(4, '0')}` }));
  const gateways = Array.from({ length: GATEWAYS }, (_, at) => ({ ...small.stations[0], id: `gateway${at}` }));
  // Only the frontend and the database take part.
  await zabbix.server.stop();
  await provision({ ...small, nodes, stations: [...small.stations, ...gateways] });

  const texts = townValues(zabbix.folder, NODES, GATEWAYS);
  texts.set(ITEMS.survey.key, [String(surveyValues(small, network, SURVEY_POINTS, 0, HOUR_MS)[0].value)]);
  const ends = Object.values(RANGES).map(([, agoMs]) => (nowMs - agoMs) / 1000);
  fill(zabbix, { texts, ends, firstHost: `${SITE}.${nodes[0].id}` });
  const stored = zabbix.sql('select count(*), sum(length(value)) / 1000000 from history_text').split('|');
  const reportBytes = (texts.get(ITEMS.report.key) ?? []).reduce((sum, { length }) => sum + length, 0) / NODES;
  console.log(
    `Zabbix ${zabbix.version} holds ${stored[0]} texts, ${stored[1]} MB. A report is ${reportBytes.toFixed(0)} bytes.`,
  );
}

/** The calls that the Zabbix data source 6.6 makes for this, which are far larger than the viewer's. */
async function openProblems(call: ZabbixCall, { options }: ZabbixQuery): Promise<void> {
  const groups = await call<{ groupid: string }[]>('hostgroup.get', { filter: { name: `Remora/${SITE}` } });
  const groupids = groups.map(({ groupid }) => groupid);
  await call('host.get', { output: ['hostid', 'name', 'host'], groupids });
  const selected = { selectAcknowledges: 'extend', selectSuppressionData: 'extend', selectTags: 'extend' };
  const newest = { sortfield: ['eventid'], sortorder: 'DESC', limit: options.limit };
  const problems = await call<{ objectid: string }[]>('problem.get', { ...selected, ...newest, groupids });
  await call('trigger.get', {
    triggerids: problems.map(({ objectid }) => objectid),
    ...{ output: 'extend', expandDescription: true, expandComment: true, expandExpression: true },
    selectGroups: ['name', 'groupid'],
    selectHosts: ['hostid', 'name', 'host', 'maintenance_status', 'description'],
    selectItems: ['itemid', 'name', 'key_', 'lastvalue', 'value_type'],
  });
}

async function measure(zabbix: ZabbixStack, nowMs: number): Promise<void> {
  const api = new ZabbixApi({ url: zabbix.apiUrl, token: zabbix.token, timeout: 600_000 });
  let [bytes, calls] = [0, 0];
  async function call<Result>(method: string, params?: unknown): Promise<Result> {
    const result = await api.call<Result>(method, params);
    // PHP writes a slash and each character beyond ASCII as an escape.
    const json = JSON.stringify(result).replaceAll('/', '\\/');
    [bytes, calls] = [bytes + json.replace(/[^ -~]/g, '\\u0000').length, calls + 1];
    return result;
  }

  const unlimited = await call('history.get', { history: 4, time_from: (nowMs - 6 * HOUR_MS) / 1000 }).catch(messageOf);
  console.log(`Six hours of text with no limit: ${typeof unlimited === 'string' ? unlimited : `${bytes / 1e6} MB`}`);
  console.log(`Uncompressed, every row open (target: under ${TARGET_MB} MB):`);
  for (const dashboard of provisionedDashboards()) {
    const figures: string[] = [];
    for (const [name, [lengthMs, agoMs]] of Object.entries(RANGES)) {
      [bytes, calls] = [0, 0];
      const startedMs = performance.now();
      const { queries } = await queriesOf(dashboard, zabbixSource({ call }, SITE));
      const answers = queries.map(async ({ title, target, ask }) => {
        if ('showProblems' in target) return openProblems(call, target);
        const frames = await ask(nowMs - agoMs - lengthMs, nowMs - agoMs);
        const isOfAll = 'item' in target && target.item === ITEMS.report.name && target.host === '/.*/';
        const hostsOf = ({ fields: [, field] }: DataFrame): unknown[] =>
          field.labels ? [field.labels.host] : field.values;
        const { size } = new Set(frames.flatMap(hostsOf));
        if (isOfAll && size !== NODES) throw new Error(`${title} has ${size} of ${NODES} nodes`);
      });
      await Promise.all(answers);
      const seconds = (performance.now() - startedMs) / 1000;
      figures.push(`${name}: ${(bytes / 1e6).toFixed(1)} MB, ${calls} calls, ${seconds.toFixed(1)} s`);
      if (bytes >= TARGET_MB * 1e6) process.exitCode = 1;
    }
    console.log(`${dashboard.title}. ${figures.join('; ')}`);
  }
}

async function main(): Promise<void> {
  const zabbix = await startZabbix();
  try {
    const nowMs = Math.floor(Date.now() / MINUTE_MS) * MINUTE_MS;
    await prepare(zabbix, nowMs);
    await measure(zabbix, nowMs);
  } finally {
    await zabbix.stop();
  }
}

void main();
