import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** Where `.ci/install-debian-packages` puts each release: 6.0 is installed, and 7.0 is unpacked beside it. */
const ROOTS = { '6.0': '/', '7.0': '/opt/zabbix-7.0' };

export type ZabbixVersion = keyof typeof ROOTS;

export function zabbixFiles(version: ZabbixVersion) {
  const root = ROOTS[version];
  return {
    zabbix_server: join(root, 'usr/sbin/zabbix_server'),
    zabbix_proxy: join(root, version === '6.0' ? 'usr/local/sbin' : 'usr/sbin', 'zabbix_proxy'),
    frontend: join(root, 'usr/share/zabbix'),
    sql: join(root, 'usr/share/zabbix-server-pgsql'),
  };
}

function chooseVersion(): ZabbixVersion {
  const ofJestProject = (globalThis as { zabbixVersion?: string }).zabbixVersion;
  const asked = ofJestProject ?? process.env.REMORA_ZABBIX?.split(',')[0];
  if (!asked) return existsSync(ROOTS['7.0']) ? '7.0' : '6.0';
  if (asked in ROOTS) return asked as ZabbixVersion;
  throw new Error(`REMORA_ZABBIX names ${asked}; the tests know ${Object.keys(ROOTS).join(' and ')}`);
}

/** The release that this run tests: the one that REMORA_ZABBIX names, or else the newest on the machine. */
export const ZABBIX_VERSION = chooseVersion();
