// How the judgement does on simulated towns: one fault each, after 20 healthy hours, with no message from the gateways.
import { parseConfig } from '@remora/agent/config/load';
import type { Problem } from '@remora/agent/replay/problem-log';
import { Replay } from '@remora/agent/replay/replay';
import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { TOWN_FAULT_KINDS, type TownFaultKind } from '@remora/core/simulation/town/faults';
import { SimulatedTown } from '@remora/core/simulation/town/town';
import { median } from '@remora/core/statistics';

const TOWNS = Number(process.env.REMORA_BENCH_TOWNS ?? 10);
const DEVICES = 120;
const HOURS = { healthy: 20, faulty: 10 };
const START_MS = Date.UTC(2026, 2, 2);
const FAULT_MS = START_MS + HOURS.healthy * HOUR_MS;
const firstSeed = Number(process.env.REMORA_SEED ?? 1);

const ALARMS: Record<TownFaultKind, string> = {
  'gateway-dead': 'station-down',
  'gateway-deaf': 'station-deaf',
  'node-dead': 'silent',
  'node-weak': 'power-drop',
  'area-fade': 'area-fade',
  'channel-jam': 'channel-loss',
  'join-loop': 'not-accepted',
  'backhaul-loss': 'shared-loss',
  'duty-cycle': 'duty-cycle',
};

interface Trial {
  minutes?: number;
  further: Problem[];
  before: Problem[];
}

function runTrial(seed: number, kind: TownFaultKind): Trial {
  const town = new SimulatedTown({ seed, startMs: START_MS, devices: DEVICES, gateways: 4, statsEveryMs: Infinity });
  const fault = town.inject(kind, FAULT_MS);
  const replay = new Replay(parseConfig({ site: 'bench' }));
  for (const { t, topic, payload } of town.messagesUntil(FAULT_MS + HOURS.faulty * HOUR_MS)) {
    replay.take({ timeMs: Date.parse(t), message: { topic, payload } });
  }
  // A device at the edge of coverage really does lose frames.
  const problems = replay.finish(0).problems.filter(({ cause }) => cause !== 'weak-link');
  const gateway = 'gateway' in fault && town.layout.gateways.find(({ name }) => name === fault.gateway);
  const subject = gateway ? `gw-${gateway.eui}` : 'device' in fault ? fault.device : undefined;
  const after = problems.filter(({ start }) => start >= FAULT_MS);
  const hit = after.find(
    (problem) => problem.alarm === ALARMS[kind] && problem.subject === (subject ?? problem.subject),
  );
  return {
    minutes: hit && (hit.start - FAULT_MS) / MINUTE_MS,
    further: after.filter((problem) => problem !== hit && problem.alarm !== 'battery-low'),
    before: problems.filter(({ start, alarm }) => start < FAULT_MS && alarm !== 'battery-low'),
  };
}

console.log('| Fault | Named rightly | Median delay, min | Longest | Further problems |');
const all = TOWN_FAULT_KINDS.flatMap((kind, at) => {
  const trials = Array.from({ length: TOWNS }, (_, town) =>
    runTrial(firstSeed + town * TOWN_FAULT_KINDS.length + at, kind),
  );
  const delays = trials.flatMap(({ minutes }) => minutes ?? []);
  const further = trials.flatMap((trial) => trial.further.map(({ alarm }) => alarm));
  console.log(
    `| ${kind} | ${delays.length} of ${TOWNS} | ${median(delays)} | ${Math.max(...delays)} | ${further.length} ${further} |`,
  );
  return trials;
});
const [before, nodeHours] = [all.flatMap((trial) => trial.before), all.length * DEVICES * HOURS.healthy];
const rate = (1000 * before.length) / nodeHours;
console.log(`Before the faults: ${before.length} problems in ${nodeHours} node-hours, ${rate.toFixed(2)} per 1,000`);
for (const { subject, text } of before) console.log(`  ${subject}: ${text}`);
if (rate > 1 || all.filter(({ minutes }) => minutes !== undefined).length < 0.9 * all.length) process.exitCode = 1;
