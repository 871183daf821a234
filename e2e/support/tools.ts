import { existsSync } from 'node:fs';
import { findProgram } from './programs';

const apt = (packages: string) => `sudo apt-get install ${packages}`;

const TOOLS = {
  zabbix: {
    needs: ['zabbix_server', 'initdb', 'php', '/usr/share/zabbix/api_jsonrpc.php', '/usr/share/zabbix-server-pgsql'],
    install: apt('postgresql zabbix-server-pgsql zabbix-frontend-php php-cli php-pgsql'),
  },
  'zabbix-proxy': { needs: ['zabbix_proxy'], install: 'sudo .ci/install-debian-packages' },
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
  const missing = tools.filter((tool) => !isInstalled(tool));
  if (missing.length === 0) return describe(title, body);
  const advice = missing.map((tool) => `${tool} is missing: ${TOOLS[tool].install}`).join('; ');
  if (process.env.REMORA_REQUIRE_TOOLS) throw new Error(advice);
  process.stderr.write(`Skipped "${title}". ${advice}\n`);
  describe.skip(title, body);
}
