// The problems that the agent opens on healthy simulated networks. The tests show that Zabbix opens the same ones.
import { HOUR_MS } from '@remora/core/durations';
import type { Report } from '@remora/core/report/report';
import type { StationStatus } from '@remora/core/report/station-status';
import { SimulatedNetwork } from '@remora/core/simulation/network';
import { agentValues, networkConfig, type Technology } from '../e2e/zabbix/simulated-site';

const NODES = 50;
const HOURS = { radiuino: 60, lorawan: 168 };
const SEED = 20;
const START_MS = Date.UTC(2026, 0, 1);
const UNUSED_ZABBIX = { folder: '.', trapper: '127.0.0.1:1', apiUrl: 'http://127.0.0.1:1/', token: 'none' };

function measure(technology: Technology): void {
  const network = new SimulatedNetwork({ seed: SEED, nodes: NODES });
  const config = networkConfig(UNUSED_ZABBIX, technology, network, technology);
  const stretch = { startMs: START_MS, endMs: START_MS + HOURS[technology] * HOUR_MS };
  const opened = new Set<string>();
  let judged = 0;
  for (const { host, value } of agentValues(config, network, stretch)) {
    const { problems, incidents, evidence } = JSON.parse(String(value)) as Partial<Report & StationStatus>;
    if (evidence?.psrPercent !== undefined) judged++;
    for (const { alarm, since } of problems ?? incidents ?? []) {
      opened.add(`${new Date(since).toISOString()} ${alarm} on ${host}`);
    }
  }
  const nodeHours = NODES * HOURS[technology];
  const rate = (1000 * opened.size) / nodeHours;
  console.log(
    `${technology}: ${opened.size} false problems in ${nodeHours} simulated node-hours (${judged} reports with evidence), ` +
      `${rate.toFixed(2)} per 1,000 (target: at most 1)`,
  );
  for (const problem of opened) console.log(`  ${problem}`);
  if (rate > 1 || judged === 0) process.exitCode = 1;
}

measure('lorawan');
measure('radiuino');
