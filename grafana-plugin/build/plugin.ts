import { existsSync } from 'node:fs';
import { cp, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { version } from '../../package.json';
import { APP_ID, SHARED_MODULES } from '../app/contract';
import { inlineWorker } from './inline-worker';

const SOURCE = 'grafana-plugin';
const MAX_BUNDLE_BYTES = 1_000_000;

/** Builds the app and its nested panels and data source. REMORA_PANELS=map-panel,link-panel builds only those. */
export async function buildPlugin(dist: string): Promise<void> {
  const target = join(dist, APP_ID);
  const panels = process.env.REMORA_PANELS?.split(',') ?? (await panelFolders());
  await Promise.all([buildPart('app', target), ...panels.map((name) => buildPart(name, join(target, name)))]);
  await cp('LICENSE', join(target, 'LICENSE'));
  await cp(join(SOURCE, 'app', 'README.md'), join(target, 'README.md'));
}

async function panelFolders(): Promise<string[]> {
  const folders = await readdir(SOURCE);
  return folders.filter((name) => name !== 'app' && existsSync(join(SOURCE, name, 'plugin.json')));
}

async function buildPart(name: string, target: string): Promise<void> {
  const source = join(SOURCE, name);
  const code = await bundleAsAmd(`./${source}/module`);
  const bytes = Buffer.byteLength(code);
  if (bytes >= MAX_BUNDLE_BYTES) throw new Error(`${name} is ${bytes} bytes; a bundle must stay under 1 MB.`);

  await mkdir(target, { recursive: true });
  await writeFile(join(target, 'module.js'), code);
  const manifest = await readFile(join(source, 'plugin.json'), 'utf8');
  const today = new Date().toISOString().slice(0, 10);
  await writeFile(join(target, 'plugin.json'), manifest.replace('%VERSION%', version).replace('%TODAY%', today));
  const images = existsSync(join(source, 'img')) ? source : join(SOURCE, 'app');
  await cp(join(images, 'img'), join(target, 'img'), { recursive: true });
}

/** Grafana loads AMD, which esbuild does not write, so its CommonJS output is wrapped in a `define`. */
async function bundleAsAmd(entry: string): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    format: 'cjs',
    platform: 'browser',
    target: 'es2022',
    minify: true,
    external: [...SHARED_MODULES],
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [inlineWorker],
    logLevel: 'warning',
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports.map(({ path }) => path));
  const names = [...new Set(imports)];
  const unshared = names.find((name) => !SHARED_MODULES.some((shared) => shared === name));
  if (unshared) throw new Error(`${entry} imports ${unshared}, which Grafana does not supply to plugins.`);

  const list = JSON.stringify(names);
  return [
    `define(${list}, (...shared) => {`,
    `const module = { exports: {} }, require = (name) => shared[${list}.indexOf(name)];`,
    `(() => {${outputFiles[0].text}})();`,
    'return module.exports;',
    '});\n',
  ].join('\n');
}
