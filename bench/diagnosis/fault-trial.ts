import { MINUTE_MS } from '@remora/core/durations';
import type { Cause } from '@remora/core/report/report';
import { SimulatedNetwork, type SimulatedNode } from '@remora/core/simulation/network';
import type { Fault } from '@remora/core/simulation/network-faults';
import { seededRandom, type Random } from '@remora/core/random';
import { watch } from './watched-network';

export const FAULT_CAUSES: Fault['cause'][] = [
  'node-fault',
  'area-fade',
  'station-fault',
  'weak-node-transmitter',
  'weak-station-transmitter',
  'interference',
];

export interface Trial {
  fault: Fault;
  /** The cause given for the fault's node at the end of the trial. */
  verdict: Cause;
  /** Minutes from the fault's start to the first report with the right cause. */
  delayMinutes: number | null;
  /** The causes given at the end for all links that have one. */
  allVerdicts: Cause[];
}

export const EPOCH_MS = Date.UTC(2026, 0, 1);
const HEALTHY_MINUTES = 120;
const FAULTY_MINUTES = 20;

function drawFault(cause: Fault['cause'], node: SimulatedNode, startMs: number, random: Random): Fault {
  const onset = { startMs, rampMs: random.chance(0.5) ? random.uniform(0, 5 * MINUTE_MS) : 0 };
  const dropDb = random.uniform(7, 30);
  const dropOrDeathDb = random.chance(0.15) ? Infinity : dropDb;
  const area = {
    centre: { x: node.x + random.normal(0, 8), y: node.y + random.normal(0, 8) },
    radiusM: random.uniform(30, 70),
  };
  switch (cause) {
    case 'node-fault':
      return { cause, ...onset, node: node.id, dropDb: dropOrDeathDb };
    case 'station-fault':
      return { cause, ...onset, dropDb: dropOrDeathDb };
    case 'weak-node-transmitter':
      return { cause, ...onset, node: node.id, dropDb };
    case 'weak-station-transmitter':
      return { cause, ...onset, dropDb };
    case 'area-fade':
      return { cause, ...onset, ...area, dropDb };
    case 'interference':
      return { cause, ...onset, ...area, lossRate: random.uniform(0.25, 0.8) };
  }
}

/** A campus of its own, healthy for two hours from a random time of day, then one fault at a random node. */
export function runTrial(seed: number, cause: Fault['cause']): Trial {
  const random = seededRandom(-seed);
  const network = new SimulatedNetwork({ seed, marginDb: 5 });
  const startMs = EPOCH_MS + random.integer(24 * 60) * MINUTE_MS;
  const runMinute = watch(network, startMs);
  for (let minute = 0; minute < HEALTHY_MINUTES; minute++) runMinute();

  const subject = network.nodes[random.integer(network.nodes.length)];
  const fault = drawFault(cause, subject, startMs + (HEALTHY_MINUTES + random.uniform()) * MINUTE_MS, random);
  network.faults.push(fault);
  const trial: Trial = { fault, verdict: 'none', delayMinutes: null, allVerdicts: [] };
  for (let minute = 0; minute < FAULTY_MINUTES; minute++) {
    const reports = runMinute();
    const causes = reports.map((report) => report.diagnosis?.cause ?? 'none');
    trial.verdict = causes[reports.findIndex((report) => report.node === subject.id)];
    trial.allVerdicts = causes.filter((given) => given !== 'none');
    if (trial.verdict === cause) trial.delayMinutes ??= (reports[0].time - fault.startMs) / MINUTE_MS;
  }
  return trial;
}
