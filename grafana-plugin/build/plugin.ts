import { existsSync } from 'node:fs';
import { cp, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { version } from '../../package.json';
import { APP_ID, SHARED_MODULES } from '../app/contract';
import app from '../app/plugin.json';
import { inlineWorker } from './inline-worker';
import { writeLicences } from './licences';

const SOURCE = 'grafana-plugin';
const MAX_BUNDLE_BYTES = 1_000_000;

/** Builds the app and its nested panels and data source. REMORA_PANELS=map-panel,link-panel builds only those. */
export async function buildPlugin(dist: string): Promise<void> {
  const target = join(dist, APP_ID);
  const nested = process.env.REMORA_PANELS?.split(',') ?? (await nestedFolders());
  const bundledFiles = new Set<string>();
  await Promise.all([
    buildPart('app', target, bundledFiles),
    ...nested.map((name) => buildPart(name, join(target, name), bundledFiles)),
  ]);
  await writeLicences(bundledFiles, target);
  for (const { path } of app.info.screenshots) await cp(join('docs/images', basename(path)), join(target, path));
  await cp('LICENSE', join(target, 'LICENSE'));
  await cp(join(SOURCE, 'app', 'README.md'), join(target, 'README.md'));
}

async function nestedFolders(): Promise<string[]> {
  const folders = await readdir(SOURCE);
  return folders.filter((name) => name !== 'app' && existsSync(join(SOURCE, name, 'plugin.json')));
}

async function buildPart(name: string, target: string, bundledFiles: Set<string>): Promise<void> {
  const source = join(SOURCE, name);
  const { code, map } = await bundleAsAmd(`./${source}/module`, bundledFiles);
  const bytes = Buffer.byteLength(code);
  if (bytes >= MAX_BUNDLE_BYTES) throw new Error(`${name} is ${bytes} bytes; a bundle must stay under 1 MB.`);

  await mkdir(target, { recursive: true });
  await writeFile(join(target, 'module.js'), code);
  await writeFile(join(target, 'module.js.map'), map);
  const manifest = await readFile(join(source, 'plugin.json'), 'utf8');
  const today = new Date().toISOString().slice(0, 10);
  await writeFile(join(target, 'plugin.json'), manifest.replace('%VERSION%', version).replace('%TODAY%', today));
  const images = existsSync(join(source, 'img')) ? source : join(SOURCE, 'app');
  await cp(join(images, 'img'), join(target, 'img'), { recursive: true });
}

/** Grafana loads AMD, which esbuild does not write, so its CommonJS output is wrapped in a `define`. */
async function bundleAsAmd(entry: string, bundledFiles: Set<string>): Promise<Record<'code' | 'map', string>> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    outfile: 'module.js',
    sourcemap: 'external',
    metafile: true,
    format: 'cjs',
    platform: 'browser',
    target: 'es2022',
    minify: true,
    external: [...SHARED_MODULES],
    // A UMD package that saw Grafana's `define` would hand itself to that, and export nothing.
    define: { 'process.env.NODE_ENV': '"production"', define: 'undefined' },
    plugins: [inlineWorker(bundledFiles)],
    logLevel: 'warning',
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports.map(({ path }) => path));
  const names = [...new Set(imports)];
  const unshared = names.find((name) => !SHARED_MODULES.some((shared) => shared === name));
  if (unshared) throw new Error(`${entry} imports ${unshared}, which Grafana does not supply to plugins.`);

  const list = JSON.stringify(names);
  const [bundle, mapText] = ['.js', '.map'].map(
    (end) => outputFiles.find(({ path }) => path.endsWith(end))?.text ?? '',
  );
  const head = [
    `define(${list}, (...shared) => {`,
    `const module = { exports: {} }, require = (name) => shared[${list}.indexOf(name)];`,
    '(() => {',
  ];
  const tail = ['})();', 'return module.exports;', '});', '//# sourceMappingURL=module.js.map\n'];
  // In a source map, each semicolon passes over one line.
  const map = JSON.parse(mapText);
  // A package that comes as a bundle itself names what is in it only in its source map.
  for (const source of map.sources) bundledFiles.add(source);
  const mappings = ';'.repeat(head.length) + map.mappings;
  return { code: [...head, bundle, ...tail].join('\n'), map: JSON.stringify({ ...map, mappings }) };
}
