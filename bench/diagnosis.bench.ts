// How often the diagnosis names the right cause of a simulated fault, how soon, and how often it cries wolf.
import { quantile } from '@remora/core/statistics';
import { CAUSES } from '@remora/core/report/report';
import { SimulatedNetwork } from '@remora/core/simulation/network';
import { EPOCH_MS, FAULT_CAUSES, runTrial, type Trial } from './diagnosis/fault-trial';
import { watch } from './diagnosis/watched-network';

const FAULTS = 200;
const TARGET = 0.9;
const HEALTHY = { networks: 4, hours: 48 };
const firstSeed = Number(process.env.REMORA_SEED ?? 1);

const isRight = (trial: Trial): boolean => trial.verdict === trial.fault.cause;

function delays(trials: Trial[]): string {
  const minutes = trials.filter(isRight).map((trial) => trial.delayMinutes ?? NaN);
  return `${quantile(minutes, 0.5).toFixed(1)} | ${quantile(minutes, 0.9).toFixed(1)}`;
}

function printConfusion(trials: Trial[]): void {
  console.log(`| Injected | ${CAUSES.join(' | ')} | Median delay, min | 90% within, min |`);
  for (const cause of FAULT_CAUSES) {
    const row = trials.filter((trial) => trial.fault.cause === cause);
    const counts = CAUSES.map((given) => row.filter((trial) => trial.verdict === given).length);
    console.log(`| ${cause} | ${counts.join(' | ')} | ${delays(row)} |`);
  }
}

/** How many times a healthy link went from no cause to some cause. */
function falseDiagnoses(seed: number): { count: number; nodeHours: number } {
  const network = new SimulatedNetwork({ seed });
  const runMinute = watch(network, EPOCH_MS);
  let flagged = new Set<string>();
  let count = 0;
  for (let minute = 0; minute < HEALTHY.hours * 60; minute++) {
    const nodes = runMinute().flatMap(({ node, diagnosis }) => (diagnosis?.cause === 'none' ? [] : [node]));
    count += nodes.filter((node) => !flagged.has(node)).length;
    flagged = new Set(nodes);
  }
  return { count, nodeHours: network.nodes.length * HEALTHY.hours };
}

const trials = Array.from({ length: FAULTS }, (_, at) =>
  runTrial(firstSeed + at, FAULT_CAUSES[at % FAULT_CAUSES.length]),
);
const right = trials.filter(isRight).length;
const links = trials.flatMap((trial) => trial.allVerdicts.map((given) => given === trial.fault.cause));
printConfusion(trials);
console.log(`Right cause: ${right} of ${FAULTS} simulated faults (target ${TARGET * FAULTS})`);
console.log(`Right cause among all links given one: ${links.filter(Boolean).length} of ${links.length}`);
console.log(`Delay in minutes, median | 90%: ${delays(trials)}`);

const healthy = Array.from({ length: HEALTHY.networks }, (_, at) => falseDiagnoses(firstSeed + at));
const total = (field: 'count' | 'nodeHours'): number => healthy.reduce((sum, run) => sum + run[field], 0);
console.log(`Causes given to healthy links: ${total('count')} in ${total('nodeHours')} node-hours`);
if (right < TARGET * FAULTS) process.exitCode = 1;
