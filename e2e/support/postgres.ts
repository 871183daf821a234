import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chownSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { freePort } from './ports';
import { startProcess, tempFolder } from './process';
import { program } from './programs';
import { zabbixFiles, type ZabbixVersion } from './zabbix-version';

/** Most of the stock data is templates for other products, which only slow the server and the API down. */
const STOCK_TEMPLATES =
  /^INSERT INTO (hosts\w*|host_\w+|hgset\w*|hostmacro|interface\w*|items?|item_\w+|triggers?|trigger_\w+|functions|graphs\w*|graph_discovery|valuemap\w*|lld_\w+|dashboard\w*|widget\w*|sysmap\w*|http\w+|optemplate|group_prototype) /;

/** PostgreSQL refuses to run as root. */
function unprivileged(): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  const id = (flag: string) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

async function startPostgres(data: string) {
  const port = await freePort();
  const settings = {
    listen_addresses: '127.0.0.1',
    port,
    unix_socket_directories: '',
    fsync: 'off',
    synchronous_commit: 'off',
    full_page_writes: 'off',
    jit: 'off',
    // With no stock templates, the statistics are soon so wrong that linking a template takes minutes.
    autovacuum_naptime: '1s',
  };
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  const options = { ...unprivileged(), cwd: dirname(data), env: { LC_ALL: 'C' } };
  const server = startProcess(program('postgres'), ['-D', data, ...flags], options);
  await server.waitForOutput(/ready to accept connections/);

  const sql = (statements: string, database = 'zabbix') =>
    execFileSync(program('psql'), ['-qXAt', '-vON_ERROR_STOP=1', '-h127.0.0.1', `-p${port}`, '-Uzabbix', database], {
      input: statements,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    }).trim();
  return { port, sql, stop: () => server.stop('SIGINT') };
}

async function loadZabbixDatabase(data: string, scripts: string) {
  const owner = { ...unprivileged(), cwd: dirname(data) };
  mkdirSync(data, { mode: 0o700 });
  if (owner.uid !== undefined && owner.gid !== undefined) chownSync(data, owner.uid, owner.gid);
  execFileSync(program('initdb'), ['-D', data, '-Uzabbix', '-Atrust', '-EUTF8', '--locale=C', '--no-sync'], owner);

  const { sql, stop } = await startPostgres(data);
  try {
    const script = (name: string) => gunzipSync(readFileSync(join(scripts, `${name}.sql.gz`))).toString();
    const stockData = script('data').split(/\n(?=INSERT INTO |COMMIT;)/);
    sql('create database zabbix', 'postgres');
    sql(`begin;\n${script('schema')}\ncommit;`);
    sql(`${stockData.filter((statement) => !STOCK_TEMPLATES.test(statement)).join('\n')}\nanalyze;`);
  } finally {
    await stop();
  }
}

/** A stopped, loaded database in the temporary folder. Copying it costs a small part of loading it. */
async function cachedZabbixDatabase(version: ZabbixVersion): Promise<string> {
  const scripts = zabbixFiles(version).sql;
  const changedMs = [program('postgres'), join(scripts, 'data.sql.gz')].map((path) => statSync(path).mtimeMs);
  const inputs = createHash('sha256').update(`${changedMs} ${STOCK_TEMPLATES} ${process.getuid?.()}`).digest('hex');
  const cached = join(tmpdir(), `remora-zabbix-${version}-${inputs.slice(0, 12)}`);
  if (existsSync(cached)) return cached;

  const folder = tempFolder();
  try {
    await loadZabbixDatabase(join(folder, 'pg'), scripts);
    renameSync(join(folder, 'pg'), cached);
  } catch (error) {
    // Another test file may have got there first.
    if (!existsSync(cached)) throw error;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return cached;
}

/** A throwaway PostgreSQL on loopback that holds a fresh Zabbix database. */
export async function startZabbixDatabase(folder: string, version: ZabbixVersion) {
  const data = join(folder, 'pg');
  execFileSync('cp', ['-a', await cachedZabbixDatabase(version), data]);
  return startPostgres(data);
}
