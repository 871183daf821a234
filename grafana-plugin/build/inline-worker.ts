import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';

const PREFIX = 'inline-worker:';

/**
 * `import source from 'inline-worker:./x'` gives the bundled worker as text, to be started from a Blob.
 * A worker file of its own would be refused when Grafana serves plugins from a CDN.
 * Every file that goes into the bundle or into one of its workers is added to `bundledFiles`.
 */
export const inlineWorker = (bundledFiles: Set<string>): Plugin => ({
  name: 'inline-worker',
  setup(bundler) {
    const record = (inputs = {}): void => Object.keys(inputs).forEach((file) => bundledFiles.add(file));
    bundler.onResolve({ filter: new RegExp(`^${PREFIX}`) }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice(PREFIX.length)),
      namespace: 'inline-worker',
    }));
    bundler.onLoad({ filter: /./, namespace: 'inline-worker' }, async ({ path }) => {
      const { target, minify } = bundler.initialOptions;
      const options = { bundle: true, format: 'iife', target, minify } as const;
      const { outputFiles, metafile } = await build({ ...options, entryPoints: [path], write: false, metafile: true });
      record(metafile.inputs);
      return { contents: outputFiles[0].text, loader: 'text' };
    });
    bundler.onEnd(({ metafile }) => record(metafile?.inputs));
  },
});
