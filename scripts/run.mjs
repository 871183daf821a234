// Runs a package script on a clone that has only Node: installs the workspace first when needed.
// Plain JavaScript with no imports from packages, because nothing may be installed yet.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@10.34.10';
const root = fileURLToPath(new URL('..', import.meta.url));
const [task, ...args] = process.argv.slice(2);

function run(command, commandArgs, options = {}) {
  const { status, error } = spawnSync(command, commandArgs, { cwd: root, stdio: 'inherit', ...options });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

const node = (...nodeArgs) => run(process.execPath, nodeArgs);
const script = (file, ...scriptArgs) => node('--import', 'tsx', file, ...scriptArgs);

function installIfNeeded() {
  const stamp = join(root, 'node_modules', '.remora-lockfile');
  const wanted = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  // CI keeps pnpm from asking before it replaces a node_modules that npm made.
  const env = { ...process.env, CI: 'true' };
  // An outer `npm install -g` or `npm pack` passes its own mode down, and pnpm would obey it.
  for (const name of ['global', 'prefix', 'local_prefix', 'location', 'omit', 'dry_run', 'json', 'force']) {
    Reflect.deleteProperty(env, `npm_config_${name}`);
  }
  run('npx', ['--yes', PNPM, 'install', '--frozen-lockfile', '--ignore-scripts', '--prod=false'], {
    env,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });
  writeFileSync(stamp, wanted);
}

const build = (...buildArgs) => script('scripts/build.ts', ...buildArgs);

const tasks = {
  build: () => build(...args),
  prepare: () => build(),
  start() {
    build('--if-stale');
    node('dist/remora.js', 'demo', '--open', ...args);
  },
  test() {
    build('--if-stale');
    node('node_modules/jest/bin/jest.js', ...args);
  },
  lint: () => node('node_modules/eslint/bin/eslint.js', '--max-warnings=0', '.', ...args),
  typecheck() {
    for (const project of ['tsconfig.json', 'tsconfig.oldest-grafana.json']) {
      node('node_modules/typescript/bin/tsc', '--project', project);
    }
  },
  format: () => node('node_modules/prettier/bin/prettier.cjs', '--write', '--log-level=warn', '.'),
  bench() {
    build('--if-stale');
    script('bench/main.ts', ...args);
  },
  package() {
    build();
    script('scripts/package-plugin.ts');
  },
};

// pnpm runs `prepare` at the end of its own install, where starting another install would recurse.
if (task === 'prepare' && process.env.npm_config_user_agent?.startsWith('pnpm/')) process.exit(0);
installIfNeeded();
tasks[task]();
