// The whole `remora map` command, from start to exit, beside gstat's prediction alone. Needs a build.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fadingSite } from '@remora/core/coverage/testing/sites';
import { localProjection } from '@remora/core/geo/projection';
import { STUDY_SITE } from '@remora/core/simulation/study';
import { median } from '@remora/core/statistics';
import { distPath } from '@remora/agent/dist-path';
import { gstatMs, NO_GSTAT } from './kriging/gstat';

const folder = mkdtempSync(join(tmpdir(), 'remora-'));
const projection = localProjection({ lat: -22.8233, lon: -47.0689 });

/** The median time on the clock. */
function nodeMs(runs: number, ...args: string[]): number {
  return median(
    Array.from({ length: runs }, () => {
      const startMs = performance.now();
      const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
      if (status !== 0) throw new Error(stderr);
      return performance.now() - startMs;
    }),
  );
}

function surveyFile(count: number): string {
  const rows = fadingSite(1)
    .survey(count)
    .map((sample) => {
      const { lat, lon } = projection.toLatLon(sample);
      return `${lat.toFixed(7)},${lon.toFixed(7)},${sample.value.toFixed(1)}\n`;
    });
  const path = join(folder, `${count}.csv`);
  writeFileSync(path, `lat,lon,rssi\n${rows.join('')}`);
  return path;
}

const remora = distPath('remora.js');
const { lat, lon } = projection.toLatLon(STUDY_SITE.station);
writeFileSync(join(folder, 'empty.js'), '');
const startMs = nodeMs(21, remora, '--version') - nodeMs(21, join(folder, 'empty.js'));
console.log(`--version adds ${startMs.toFixed(0)} ms to a bare Node start. Target: under 50 ms.`);

console.log(
  'Read, fit, check, map 256 x 256 cells and write CSV. Target: half the time of gstat; a PNG adds under 500 ms.',
);
for (const [samples, neighbours] of [
  [500, 'Inf'],
  [5000, '32'],
  [50_000, '32'],
] as const) {
  const command = [remora, 'map', surveyFile(samples), '--station', `${lat},${lon}`, '--out', join(folder, 'map.csv')];
  const [csvMs, bothMs] = [nodeMs(5, ...command), nodeMs(5, ...command, '--out', join(folder, 'map.png'))];
  const theirs = gstatMs(samples, neighbours);
  const comparison =
    theirs === null ? NO_GSTAT : `gstat ${theirs.toFixed(0)} ms, ${(theirs / csvMs).toFixed(1)} times as long`;
  console.log(
    `  ${samples} samples: ${csvMs.toFixed(0)} ms; ${comparison}; a PNG adds ${(bothMs - csvMs).toFixed(0)} ms`,
  );
}
rmSync(folder, { recursive: true });
