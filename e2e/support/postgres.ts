import { execFileSync } from 'node:child_process';
import { chownSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { freePort } from './ports';
import { startProcess } from './process';
import { program } from './programs';

/** PostgreSQL refuses to run as root. */
function unprivileged(): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  const id = (flag: string) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

/** A throwaway PostgreSQL on loopback that holds a fresh Zabbix database. */
export async function startZabbixDatabase(folder: string) {
  const data = join(folder, 'pg');
  const owner = { ...unprivileged(), cwd: folder };
  mkdirSync(data, { mode: 0o700 });
  if (owner.uid !== undefined && owner.gid !== undefined) chownSync(data, owner.uid, owner.gid);
  execFileSync(program('initdb'), ['-D', data, '-Uzabbix', '-Atrust', '-EUTF8', '--locale=C', '--no-sync'], owner);

  const port = await freePort();
  const settings = {
    listen_addresses: '127.0.0.1',
    port,
    unix_socket_directories: '',
    fsync: 'off',
    synchronous_commit: 'off',
    full_page_writes: 'off',
    jit: 'off',
  };
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  const server = startProcess(program('postgres'), ['-D', data, ...flags], { ...owner, env: { LC_ALL: 'C' } });
  await server.waitForOutput(/ready to accept connections/);

  const sql = (statements: string, database = 'zabbix') =>
    execFileSync(program('psql'), ['-qXAt', '-vON_ERROR_STOP=1', '-h127.0.0.1', `-p${port}`, '-Uzabbix', database], {
      input: statements,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    }).trim();
  const script = (name: string) => gunzipSync(readFileSync(`/usr/share/zabbix-server-pgsql/${name}.sql.gz`)).toString();

  // Most of the stock data is templates for other products. Leaving them out makes a start several times as quick.
  const stockTemplates =
    /^INSERT INTO (hosts\w*|host_\w+|hostmacro|interface\w*|items?|item_\w+|triggers?|trigger_\w+|functions|graphs\w*|graph_discovery|valuemap\w*|lld_\w+|dashboard\w*|widget\w*|sysmap\w*|http\w+|optemplate|group_prototype) /;
  const stockData = script('data').split(/\n(?=INSERT INTO |COMMIT;)/);
  sql('create database zabbix', 'postgres');
  sql(`begin;\n${script('schema')}\ncommit;`);
  sql(`${stockData.filter((statement) => !stockTemplates.test(statement)).join('\n')}\nanalyze;`);
  return { port, sql, stop: () => server.stop('SIGINT') };
}
