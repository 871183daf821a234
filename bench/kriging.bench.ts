// The map engine beside gstat, on simulated surveys. Times are CPU times of a process held to one thread.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { gstatMs, NO_GSTAT } from './kriging/gstat';
import type { Measured, Timing } from './kriging/measure';

const folder = mkdtempSync(join(tmpdir(), 'remora-'));
const script = join(folder, 'measure.js');
// Bundled as the product is: the TypeScript loader would add its own time and memory.
buildSync({ entryPoints: ['bench/kriging/measure.ts'], outfile: script, bundle: true, platform: 'node' });

function remora(kind: 'map' | 'pipeline', samples: number): Measured {
  const { stdout, stderr, status } = spawnSync(process.execPath, ['--single-threaded', script, kind, String(samples)], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout) as Measured;
}

const format = ({ firstMs, laterMs }: Timing): string =>
  `${laterMs.toFixed(0)} ms (first call ${firstMs.toFixed(0)} ms)`;

console.log('A 256 x 256 map with estimate and variance, from a given model. Target: 10 times as fast as gstat.');
for (const [samples, neighbours] of [
  [50, 'Inf'],
  [500, 'Inf'],
  [5000, '32'],
  [50_000, '32'],
] as const) {
  const [{ map }, theirs] = [remora('map', samples), gstatMs(samples, neighbours)];
  const comparison =
    theirs === null
      ? NO_GSTAT
      : `gstat ${theirs.toFixed(0)} ms with ${neighbours === 'Inf' ? 'all' : neighbours} neighbours; ` +
        `${(theirs / map.laterMs).toFixed(1)} times as fast (first call ${(theirs / map.firstMs).toFixed(1)})`;
  console.log(`  ${samples} samples: ${format(map)}; ${comparison}`);
}

console.log('The automatic fit of power and PSR, then every layer on 256 x 256 cells.');
for (const [samples, target] of [
  [500, 'fit under 300 ms'],
  [5000, ''],
  [50_000, 'fit under 1,000 ms, under 300 MB'],
  [500_000, 'about 10 times the time of 50,000 at most'],
] as const) {
  const { fit, map, peakMb } = remora('pipeline', samples);
  console.log(
    `  ${samples} samples: fit ${fit && format(fit)}, map ${format(map)}, ${peakMb.toFixed(0)} MB${target && `. Target: ${target}`}`,
  );
}
rmSync(folder, { recursive: true });
