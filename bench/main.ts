// Runs every bench/*.bench.ts in a process of its own, or only those named: npm run bench -- kriging panels
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';

const SUFFIX = '.bench.ts';
const all = readdirSync('bench')
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const named = process.argv.slice(2);
const unknown = named.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${all.join(', ')}.`);
  process.exit(1);
}

console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.version}`);
const env = { ...process.env, REMORA_DIST: resolve(process.env.REMORA_DIST ?? 'dist') };
for (const name of named.length > 0 ? named : all) {
  console.log(`\n## ${name}`);
  const args = ['--expose-gc', '--import', 'tsx', `bench/${name}${SUFFIX}`];
  if (spawnSync(process.execPath, args, { stdio: 'inherit', env }).status !== 0) process.exitCode = 1;
}
