import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from './ports';
import { startZabbixDatabase } from './postgres';
import { tempFolder } from './process';
import { waitFor } from './wait';
import { zabbixDaemon, type Settings } from './zabbix-daemon';
import { startZabbixFrontend } from './zabbix-frontend';
import { ZABBIX_VERSION } from './zabbix-version';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each API method has a result of its own shape
type ApiResult = any;

const IDLE_PREPROCESSING = { '6.0': /^Values:0 done/m, '7.0': /pending tasks:0 finished tasks:0 task sequences:0/ };

export type ZabbixStack = Awaited<ReturnType<typeof startZabbix>>;

/** A client that shares no code with the product's, so that it can check it. */
export function apiClient(url: string, auth?: string) {
  return async (method: string, params: unknown = {}): Promise<ApiResult> => {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json-rpc' },
      body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params, auth }),
    });
    const { result, error } = await response.json();
    if (error) throw new Error(`${method}: ${error.message} ${error.data}`);
    return result;
  };
}

/** A real, empty Zabbix on loopback: PostgreSQL, the server and the API, with a Super admin token. */
export async function startZabbix(serverSettings: Settings = {}, version = ZABBIX_VERSION) {
  const folder = tempFolder();
  const database = await startZabbixDatabase(folder, version);
  const trapperPort = await freePort();
  const server = zabbixDaemon('zabbix_server', version, join(folder, 'server'), {
    ListenPort: trapperPort,
    NodeAddress: `127.0.0.1:${trapperPort}`,
    DBHost: '127.0.0.1',
    DBPort: database.port,
    DBName: 'zabbix',
    DBUser: 'zabbix',
    CacheSize: '128M',
    CacheUpdateFrequency: 2,
    StartProxyPollers: 0,
    StartAlerters: 1,
    StartHistoryPollers: 1,
    StartLLDProcessors: 1,
    ...serverSettings,
  });
  const [frontend] = await Promise.all([
    startZabbixFrontend(folder, version, database.port, trapperPort),
    server.start(),
  ]);
  const { apiUrl } = frontend;

  const session = await waitFor('the API', () =>
    apiClient(apiUrl)('user.login', { username: 'Admin', password: 'zabbix' }),
  );
  const { tokenids } = await apiClient(apiUrl, session)('token.create', { name: 'tests', userid: '1' });
  const [{ token }] = await apiClient(apiUrl, session)('token.generate', tokenids);
  const api = apiClient(apiUrl, token);

  return {
    version,
    folder,
    trapperPort,
    trapper: `127.0.0.1:${trapperPort}`,
    apiUrl,
    token: token as string,
    api,
    sql: database.sql,
    server,
    /** Resolves once the server has read all hosts, items and triggers. A periodic read can catch a change halfway. */
    async reloadConfig() {
      // The server logs only the start of a reload, so the start of a second one shows that the first has ended.
      const started = () => server.log().split('forced reloading of the configuration cache').length;
      const before = started();
      await waitFor('the server to read its config', async () => {
        await server.control('config_cache_reload');
        return started() >= before + 2;
      });
    },
    /** Resolves once every value that the server has taken is stored, and its triggers have run. */
    async settle() {
      let idleChecks = 0;
      const isIdle = async () => {
        const { stdout } = await server.control('diaginfo');
        // The value cache prints a line like the history cache's, with "mode" before "time".
        // 7.0 can go on counting values that it has merged away, so only the items tell.
        const isEmpty = /^Items:0 values:\d+ time/m.test(stdout) && IDLE_PREPROCESSING[version].test(stdout);
        idleChecks = isEmpty ? idleChecks + 1 : 0;
        return idleChecks >= 2;
      };
      await waitFor('Zabbix to work off the values', isIdle, 600_000);
    },
    /** One item's stored values, oldest first. */
    async history(host: string, key: string): Promise<{ clock: string; ns: string; value: string }[]> {
      const [item] = await api('item.get', { host, filter: { key_: key }, output: ['itemid', 'value_type'] });
      if (!item) throw new Error(`${host} has no item ${key}`);
      const rows: ApiResult[] = await api('history.get', { itemids: item.itemid, history: Number(item.value_type) });
      return rows.sort((a, b) => a.clock - b.clock || a.ns - b.ns);
    },
    async stop() {
      // The server first: without its database it would wait for it to come back. Nothing needs saving.
      await Promise.all([server.stop('SIGKILL'), frontend.stop()]);
      await database.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
