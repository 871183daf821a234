import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

process.env.REMORA_DIST = resolve(process.env.REMORA_DIST ?? 'dist');

// These ship as ES modules only, so Jest has to compile them.
const esmOnly = [
  'd3-[^/]+',
  'internmap',
  'flatqueue',
  'kdbush',
  'saxen',
  'ol',
  'rbush',
  'quickselect',
  'quick-lru',
  'geotiff',
];

const shared = {
  transform: {
    '\\.(tsx?|m?js)$': ['@swc/jest', { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } }],
  },
  // Jest's sandbox makes each use of a global slow, which numerical loops feel tenfold.
  sandboxInjectedGlobals: ['Math'],
  transformIgnorePatterns: [`/node_modules/(?!(${esmOnly.join('|')})/)`],
  moduleNameMapper: {
    '^@remora/core/(.*)$': '<rootDir>/core/$1',
    '^@remora/agent/(.*)$': '<rootDir>/proxy-agent/$1',
    '^@remora/plugin/(.*)$': '<rootDir>/grafana-plugin/$1',
    '^@remora/(fieldwork|viewer)/(.*)$': '<rootDir>/$1/$2',
  },
};

// REMORA_ZABBIX=6.0,7.0 runs everything with the first release, and the files that need Zabbix again with the other.
const zabbixProjects = (process.env.REMORA_ZABBIX?.split(',') ?? []).slice(1).map((zabbixVersion) => ({
  ...shared,
  displayName: `zabbix-${zabbixVersion}`,
  roots: ['e2e'],
  globals: { zabbixVersion },
  testMatch: readdirSync('e2e', { recursive: true })
    .filter((file) => file.endsWith('.test.ts'))
    .filter((file) => /describeWith\(\s*\[[^\]]*'zabbix'/.test(readFileSync(`e2e/${file}`, 'utf8')))
    .map((file) => `<rootDir>/e2e/${file}`),
}));

export default {
  // A hang guard only: speed is measured in bench/.
  testTimeout: 360_000,
  // One more than CI's cores: the end-to-end tests spend much of their time waiting for servers.
  maxWorkers: 3,
  // Node can take longer than the default 500 ms to free a worker that holds nothing open. A leak is still reported.
  workerGracefulExitTimeout: 10_000,
  projects: [
    {
      ...shared,
      displayName: 'unit',
      roots: ['cli', 'viewer', 'fieldwork', 'proxy-agent', 'grafana-plugin', 'core'],
      testMatch: ['**/*.test.{ts,tsx}'],
    },
    { ...shared, displayName: 'e2e', roots: ['e2e'], testMatch: ['**/*.test.ts'] },
    ...zabbixProjects,
  ],
};
