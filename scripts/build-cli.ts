import { chmod, cp, mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

/** Files that the command reads at run time, copied to `assets/`. */
const ASSETS = [
  'node_modules/@resvg/resvg-wasm/index_bg.wasm',
  'node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf',
  'node_modules/dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf',
];

export async function buildCli(dist: string): Promise<void> {
  const outfile = join(dist, 'remora.js');
  await build({
    entryPoints: ['cli/main.ts'],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    banner: { js: '#!/usr/bin/env node' },
    // Native modules stay outside the bundle; the root package.json depends on them.
    external: ['libsql', 'serialport'],
    logLevel: 'warning',
  });
  await chmod(outfile, 0o755);
  await mkdir(join(dist, 'assets'), { recursive: true });
  for (const asset of ASSETS) await cp(asset, join(dist, 'assets', basename(asset)));
  await cp('provisioning', join(dist, 'provisioning'), { recursive: true });
}
