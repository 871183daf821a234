// Usage: build.ts [--if-stale] [cli] [plugin] [viewer]. Writes to dist/, or to REMORA_DIST.
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const SOURCES = [
  'cli',
  'viewer',
  'fieldwork',
  'proxy-agent',
  'grafana-plugin',
  'core',
  'provisioning',
  'scripts',
  'package.json',
  'pnpm-lock.yaml',
];

const parts: Record<string, (dist: string) => Promise<void>> = {
  cli: async (dist) => (await import('./build-cli')).buildCli(dist),
  plugin: async (dist) => (await import('../grafana-plugin/build/plugin')).buildPlugin(dist),
  viewer: async (dist) => (await import('@remora/viewer/build')).buildViewer(dist),
};

function lastChangeMs(path: string): number {
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs;
  const children = readdirSync(path).filter((name) => name !== 'node_modules');
  return Math.max(stats.mtimeMs, ...children.map((name) => lastChangeMs(join(path, name))));
}

async function main(args: string[]): Promise<void> {
  const dist = resolve(process.env.REMORA_DIST ?? 'dist');
  const stamp = join(dist, '.built');
  const isFresh = (): boolean => existsSync(stamp) && Math.max(...SOURCES.map(lastChangeMs)) < lastChangeMs(stamp);
  if (args.includes('--if-stale') && isFresh()) return;

  const named = args.filter((arg) => arg !== '--if-stale');
  const unknown = named.find((name) => !(name in parts));
  if (unknown) throw new Error(`There is no part "${unknown}". Choose from: ${Object.keys(parts).join(', ')}.`);
  rmSync(stamp, { force: true });
  await Promise.all((named.length > 0 ? named : Object.keys(parts)).map((name) => parts[name](dist)));
  if (named.length === 0) writeFileSync(stamp, '');
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
