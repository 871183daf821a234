// Healthy simulated networks, through the agent's own judgement, into a real Zabbix with the shipped triggers.
import { DAY_MS, HOUR_MS } from '@remora/core/durations';
import { provision } from '@remora/agent/provision/provision';
import { SimulatedNetwork } from '@remora/core/simulation/network';
import type { ItemValue } from '@remora/agent/zabbix/item-value';
import { startZabbix, type ZabbixStack } from '../e2e/support/zabbix';
import { PATIENT } from '../e2e/zabbix/crafted';
import { agentValues, networkConfig, type Technology } from '../e2e/zabbix/simulated-site';
import { backfill, problemsOf } from '../e2e/zabbix/site';

const NODES = 50;
const HOURS = { radiuino: 60, lorawan: 168 };
const DEPENDENT = 18;
const SEED = 20;
const VALUES_PER_SEND = 20_000;

/** No trigger reads the items that exist for graphs, and storing them would take most of the time. */
async function disableGraphItems(zabbix: ZabbixStack): Promise<void> {
  const items: { itemid: string; triggers: string }[] = await zabbix.api('item.get', {
    host: 'Remora node',
    output: ['itemid'],
    filter: { type: DEPENDENT },
    selectTriggers: 'count',
  });
  const unread = items.filter(({ triggers }) => Number(triggers) === 0);
  await zabbix.api(
    'item.update',
    unread.map(({ itemid }) => ({ itemid, status: 1 })),
  );
}

async function measure(zabbix: ZabbixStack, technology: Technology): Promise<void> {
  const network = new SimulatedNetwork({ seed: SEED, nodes: NODES });
  const config = networkConfig(zabbix, technology, network, technology, { alerts: { thresholds: PATIENT } });
  await provision({ ...config, nodes: [] });
  await disableGraphItems(zabbix);
  await provision(config);

  const endMs = Math.floor(Date.now() / DAY_MS) * DAY_MS;
  const waiting: ItemValue[] = [];
  for (const value of agentValues(config, network, { startMs: endMs - HOURS[technology] * HOUR_MS, endMs })) {
    if (waiting.push(value) === VALUES_PER_SEND) await backfill(zabbix, config, waiting.splice(0));
  }
  await backfill(zabbix, config, waiting);

  const judged = zabbix.sql(
    `select count(*) from history_text join items using (itemid) join hosts using (hostid)
     where key_ = 'remora.evidence.psrPercent' and host like '${technology}.%'`,
  );
  const problems = await problemsOf(zabbix, `${technology}.`);
  const nodeHours = NODES * HOURS[technology];
  const rate = (1000 * problems.length) / nodeHours;
  console.log(
    `${technology}: ${problems.length} false problems in ${nodeHours} simulated node-hours (${judged} reports with evidence), ` +
      `${rate.toFixed(2)} per 1,000 (target: at most 1)`,
  );
  for (const { name, openedMs } of problems) console.log(`  ${new Date(openedMs).toISOString()} ${name}`);
  if (rate > 1 || Number(judged) === 0) process.exitCode = 1;
}

async function main(): Promise<void> {
  const zabbix = await startZabbix({ HistoryCacheSize: '128M', ValueCacheSize: '64M' });
  try {
    await measure(zabbix, 'lorawan');
    await measure(zabbix, 'radiuino');
  } finally {
    await zabbix.stop();
  }
}

void main();
