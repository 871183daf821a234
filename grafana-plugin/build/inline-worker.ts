import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';

const PREFIX = 'inline-worker:';

/**
 * `import source from 'inline-worker:./x'` gives the bundled worker as text, to be started from a Blob.
 * A worker file of its own would be refused when Grafana serves plugins from a CDN.
 */
export const inlineWorker: Plugin = {
  name: 'inline-worker',
  setup(bundler) {
    bundler.onResolve({ filter: new RegExp(`^${PREFIX}`) }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice(PREFIX.length)),
      namespace: 'inline-worker',
    }));
    bundler.onLoad({ filter: /./, namespace: 'inline-worker' }, async ({ path }) => {
      const { target, minify } = bundler.initialOptions;
      const result = await build({ entryPoints: [path], bundle: true, write: false, format: 'iife', target, minify });
      return { contents: result.outputFiles[0].text, loader: 'text' };
    });
  },
};
