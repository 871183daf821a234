// The built `remora replay`, from start to exit, on simulated towns. Linux only: the peak memory comes from /proc.
import { closeSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import type { ReplayResult } from '@remora/agent/replay/replay';
import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { SimulatedTown } from '@remora/core/simulation/town/town';
import { startRemora, tempFolder } from '../e2e/support/process';

const START_MS = Date.UTC(2026, 2, 2);
const CASES = [
  { name: 'A town for 30 hours', devices: 100, gateways: 5, hours: 30, frames: Infinity, seconds: 3, megabytes: 500 },
  { name: 'A million frames', devices: 1000, gateways: 17, hours: 1000, frames: 1e6, seconds: 60, megabytes: 500 },
];

type Case = (typeof CASES)[number];

function writeLog(path: string, { devices, gateways, hours, frames }: Case): void {
  const periodsMs = [10, 10, 20, 60].map((minutes) => minutes * MINUTE_MS);
  const town = new SimulatedTown({ seed: 1, startMs: START_MS, devices, gateways, periodsMs, statsEveryMs: Infinity });
  town.inject('gateway-dead', START_MS + 20 * HOUR_MS, START_MS + 30 * HOUR_MS);
  const file = openSync(path, 'w');
  let count = 0;
  for (const message of town.messagesUntil(START_MS + hours * HOUR_MS)) {
    writeSync(file, `${JSON.stringify(message)}\n`);
    if (message.topic.endsWith('/up') && ++count >= frames) break;
  }
  closeSync(file);
}

function peakMb(pid: number | undefined): number {
  try {
    return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) * 0.001024;
  } catch {
    return 0;
  }
}

async function measure(path: string, target: Case): Promise<void> {
  writeLog(path, target);
  const startMs = performance.now();
  const replay = startRemora(['replay', path, '--json']);
  let megabytes = 0;
  const timer = setInterval(() => (megabytes = Math.max(megabytes, peakMb(replay.child.pid))), 50);
  const { stdout } = await replay.finished.finally(() => clearInterval(timer));
  const seconds = (performance.now() - startMs) / 1000;
  const { nodes, problems } = JSON.parse(stdout) as ReplayResult;
  const received = Object.values(nodes).reduce((sum, node) => sum + node.received, 0);
  console.log(
    `${target.name}: ${received} frames of ${target.devices} devices, ${problems.length} problems, ` +
      `${seconds.toFixed(1)} s (target: under ${target.seconds}), ${megabytes.toFixed(0)} MB (under ${target.megabytes})`,
  );
  if (seconds >= target.seconds || megabytes >= target.megabytes) process.exitCode = 1;
}

async function main(): Promise<void> {
  const folder = tempFolder();
  try {
    for (const target of CASES) await measure(join(folder, 'town.ndjson'), target);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

void main();
