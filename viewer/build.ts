import { cp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { inlineWorker } from '@remora/plugin/build/inline-worker';
import { writeLicences } from '@remora/plugin/build/licences';

/** Grafana's code editor is two thirds of its UI package, and no Remora panel opens it. */
const withoutCodeEditor: Plugin = {
  name: 'without-code-editor',
  setup(bundler) {
    bundler.onResolve({ filter: /^(monaco-editor|@monaco-editor\/)/ }, ({ path }) => ({ path, namespace: 'left-out' }));
    bundler.onLoad({ filter: /./, namespace: 'left-out' }, () => ({ contents: 'module.exports = {}' }));
  },
};

export async function buildViewer(dist: string): Promise<void> {
  await buildHostPage('viewer/page/main.tsx', join(dist, 'viewer'));
}

/** A page that runs on Grafana's own packages, with the icons and fonts that they ask for. */
export async function buildHostPage(entry: string, target: string, alias?: BuildOptions['alias']): Promise<void> {
  await rm(target, { recursive: true, force: true });
  const assets = join(target, 'public');
  const bundledFiles = new Set<string>();
  await build({
    entryPoints: { main: entry },
    outdir: assets,
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minify: true,
    metafile: true,
    alias,
    define: { 'process.env.NODE_ENV': '"production"', global: 'globalThis' },
    plugins: [withoutCodeEditor, inlineWorker(bundledFiles)],
    logLevel: 'error',
  });
  await writeLicences(bundledFiles, target);
  await cp('viewer/page/index.html', join(target, 'index.html'));
  await cp('grafana-plugin/app/img/logo.svg', join(assets, 'logo.svg'));
  await cp('node_modules/@grafana/ui/dist/public/img', join(assets, 'build/img'), { recursive: true });
  // The package's components use a few icons that it does not ship.
  await cp('viewer/page/icons', join(assets, 'build/img/icons/unicons'), { recursive: true });
  await cp('node_modules/@fontsource/inter/LICENSE', join(assets, 'fonts/inter/LICENSE'));
  for (const [face, name] of Object.entries({
    '400-normal': 'Regular',
    '500-normal': 'Medium',
    '400-italic': 'Italic',
  })) {
    const font = `node_modules/@fontsource/inter/files/inter-latin-${face}.woff2`;
    await cp(font, join(assets, `fonts/inter/Inter-${name}.woff2`));
  }
}
