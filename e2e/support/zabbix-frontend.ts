import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from './ports';
import { startProcess } from './process';
import { program } from './programs';

const FRONTEND = '/usr/share/zabbix';

/** Zabbix's PHP frontend, which serves the API, on PHP's built-in web server. */
export async function startZabbixFrontend(folder: string, databasePort: number, trapperPort: number) {
  const settings = join(folder, 'frontend.php');
  const database = {
    TYPE: 'POSTGRESQL',
    SERVER: '127.0.0.1',
    PORT: `${databasePort}`,
    DATABASE: 'zabbix',
    USER: 'zabbix',
  };
  writeFileSync(
    settings,
    `<?php $DB = json_decode('${JSON.stringify({ ...database, PASSWORD: '', DOUBLE_IEEE754: true })}', true);
     $ZBX_SERVER = '127.0.0.1'; $ZBX_SERVER_PORT = '${trapperPort}';`,
  );
  // Debian fixes the settings path inside this class, so a copy that points at ours is loaded ahead of it.
  const loader = join(folder, 'CConfigFile.php');
  const original = readFileSync(`${FRONTEND}/include/classes/core/CConfigFile.php`, 'utf8');
  writeFileSync(loader, original.replaceAll('/etc/zabbix/zabbix.conf.php', settings));

  const port = await freePort();
  const ini = [
    `auto_prepend_file=${loader}`,
    'opcache.enable_cli=1',
    'display_errors=0',
    'memory_limit=1G',
    'post_max_size=64M',
    'max_execution_time=0',
    'date.timezone=UTC',
  ];
  const php = startProcess(program('php'), [
    ...ini.map((line) => `-d${line}`),
    '-q',
    '-S',
    `127.0.0.1:${port}`,
    '-t',
    FRONTEND,
  ]);
  await php.waitForOutput(/started/);
  return { apiUrl: `http://127.0.0.1:${port}/api_jsonrpc.php`, stop: () => php.stop() };
}
