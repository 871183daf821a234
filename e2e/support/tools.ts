import { existsSync } from 'node:fs';
import { findProgram } from './programs';
import { ZABBIX_VERSION, zabbixFiles, type ZabbixVersion } from './zabbix-version';

const apt = (packages: string) => `sudo apt-get install ${packages}`;

function zabbix(version: ZabbixVersion, daemons: ('zabbix_server' | 'zabbix_proxy')[]) {
  const files = zabbixFiles(version);
  const needs = ['initdb', 'php', files.frontend, files.sql, ...daemons.map((name) => files[name])];
  return { needs, install: 'sudo .ci/install-debian-packages' };
}

const TOOLS = {
  // jest.config.mjs runs a file that names this tool once for each release.
  zabbix: zabbix(ZABBIX_VERSION, ['zabbix_server']),
  'zabbix-proxy': zabbix(ZABBIX_VERSION, ['zabbix_proxy']),
  'zabbix-7': zabbix('7.0', ['zabbix_server', 'zabbix_proxy']),
  mosquitto: { needs: ['mosquitto'], install: apt('mosquitto') },
  socat: { needs: ['socat'], install: apt('socat') },
  chromium: { needs: ['chromium'], install: apt('chromium') },
  gdal: { needs: ['gdalinfo'], install: apt('gdal-bin') },
  openssl: { needs: ['openssl'], install: apt('openssl') },
  systemd: { needs: ['systemd-analyze'], install: apt('systemd') },
  'docker-compose': { needs: ['docker-compose'], install: apt('docker-compose') },
};

export type Tool = keyof typeof TOOLS;

const isInstalled = (tool: Tool) =>
  TOOLS[tool].needs.every((need) => (need.startsWith('/') ? existsSync(need) : findProgram(need)));

/** `describe` for tests that need real programs: skipped where one is missing, failed if REMORA_REQUIRE_TOOLS is set. */
export function describeWith(tools: Tool[], title: string, body: () => void): void {
  // The run for another release of Zabbix repeats only what needs Zabbix.
  if ('zabbixVersion' in globalThis && !tools.some((tool) => tool.startsWith('zabbix'))) return;
  const missing = tools.filter((tool) => !isInstalled(tool));
  if (missing.length === 0) return describe(title, body);
  const advice = missing.map((tool) => `${tool} is missing: ${TOOLS[tool].install}`).join('; ');
  if (process.env.REMORA_REQUIRE_TOOLS) throw new Error(advice);
  process.stderr.write(`Skipped "${title}". ${advice}\n`);
  describe.skip(title, body);
}
