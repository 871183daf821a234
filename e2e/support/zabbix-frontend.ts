import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { freePort } from './ports';
import { startProcess } from './process';
import { program } from './programs';
import { zabbixFiles, type ZabbixVersion } from './zabbix-version';

/** Zabbix's PHP frontend, which serves the API, on PHP's built-in web server. */
export async function startZabbixFrontend(
  folder: string,
  version: ZabbixVersion,
  databasePort: number,
  trapperPort: number,
) {
  const { frontend } = zabbixFiles(version);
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
  const original = (name: string) => join(frontend, 'include/classes', `${name}.php`);
  const changed = (name: string, from: string, to: string) => {
    const copy = join(folder, `${basename(name)}.php`);
    writeFileSync(copy, readFileSync(original(name), 'utf8').replaceAll(from, to));
    return copy;
  };
  const loadedFirst = [
    // Debian fixes the settings path inside this class.
    changed('core/CConfigFile', '/etc/zabbix/zabbix.conf.php', settings),
    original('db/DbBackend'),
    // A new database connection for each call would cost more than most calls do.
    changed('db/PostgresqlDbBackend', 'pg_connect(', 'pg_pconnect('),
  ];
  const loader = join(folder, 'loader.php');
  writeFileSync(loader, `<?php ${loadedFirst.map((file) => `require '${file}';`).join(' ')}`);

  const port = await freePort();
  const ini = [
    `auto_prepend_file=${loader}`,
    'opcache.enable_cli=1',
    'display_errors=0',
    // The limits that Zabbix's packages set.
    'memory_limit=128M',
    'post_max_size=16M',
    'max_execution_time=300',
    'max_input_time=300',
    'date.timezone=UTC',
  ];
  const php = startProcess(program('php'), [
    ...ini.map((line) => `-d${line}`),
    '-q',
    '-S',
    `127.0.0.1:${port}`,
    '-t',
    frontend,
  ]);
  await php.waitForOutput(/started/);
  return { apiUrl: `http://127.0.0.1:${port}/api_jsonrpc.php`, stop: () => php.stop() };
}
