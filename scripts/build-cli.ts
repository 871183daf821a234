import { cp, mkdir, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

/** Files that the command reads at run time, copied to `assets/`. */
const ASSETS = [
  'node_modules/@resvg/resvg-wasm/index_bg.wasm',
  'node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf',
  'node_modules/dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf',
];

/** What CommonJS dependencies and `distPath` expect to find. `__dirname` is the folder of `remora.js`. */
const COMMON_JS = `import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);
const __dirname = require('node:path').dirname(require('node:path').dirname(require('node:url').fileURLToPath(import.meta.url)));`;

/** `require` starts a module sooner than `import` does, but not every Node can do that, and some print a warning. */
const LAUNCHER = `#!/usr/bin/env node
if (process.features.require_module && !/^(22\\.12|23\\.[0-4])\\./.test(process.versions.node)) require('./lib/main.mjs');
else import('./lib/main.mjs');
`;

/** Split at each dynamic import, so that a command reads and compiles only its own code. */
export async function buildCli(dist: string): Promise<void> {
  const outdir = join(dist, 'lib');
  await rm(outdir, { recursive: true, force: true });
  await build({
    entryPoints: ['cli/main.ts'],
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    banner: { js: COMMON_JS },
    // Native modules stay outside the bundle; the root package.json depends on them.
    external: ['libsql', 'serialport'],
    logLevel: 'warning',
  });
  await writeFile(join(dist, 'remora.js'), LAUNCHER, { mode: 0o755 });
  await mkdir(join(dist, 'assets'), { recursive: true });
  for (const asset of ASSETS) await cp(asset, join(dist, 'assets', basename(asset)));
  await cp('provisioning', join(dist, 'provisioning'), { recursive: true });
}
