import { clientGroup, siteGroup } from '@remora/core/report/items';
import { allClients } from '../config/clients';
import type { Config } from '../config/schema';
import type { ZabbixApiConfig } from '../config/zabbix';
import { clientTitle } from '../provision/clients';
import { readToken, tokenPath } from '../provision/token';
import { ZabbixApi } from '../zabbix/api';
import { ZabbixApiError } from '../zabbix/api-error';
import { examine, someOf, type Finding, type Result } from './finding';

type Row = Record<string, string>;

/** What each would give away, whichever hosts the user may read. */
const WITHHELD = {
  'usermacro.get': 'macros',
  'proxy.get': "proxies' addresses",
  'script.get': 'scripts',
  'alert.get': "actions' commands",
};
const OF_HOSTS = ['item', 'trigger', 'problem', 'valuemap'];
const HISTORY_TABLES = [0, 4];

/** The names of what the token reads beyond its client's own. */
async function findLeaks(api: ZabbixApi, site: string, client: string, foreignItemIds: string[]): Promise<string[]> {
  const leaks: string[] = [];
  const get = (object: string, params: object): Promise<Row[]> =>
    api.callIfPermitted<Row[]>(`${object}.get`, params).then((rows) => rows ?? []);
  const count = async (object: string, params = {}): Promise<number> =>
    Number((await api.callIfPermitted<string>(`${object}.get`, { countOutput: true, ...params })) ?? 0);

  const hosts = await api.call<Row[]>('host.get', { output: ['hostid', 'host'] });
  const isOwn = ({ host }: Row): boolean =>
    host.startsWith(`${site}.`) && host.endsWith(`.${client}`) && host.split('.').length === 3;
  leaks.push(...hosts.filter((host) => !isOwn(host)).map(({ host }) => `the host ${host}`));

  const title = clientTitle(site, client);
  for (const [object, own] of Object.entries({ hostgroup: clientGroup(site, client), service: title, sla: title })) {
    const others = (await get(object, { output: ['name'] })).filter(({ name }) => name !== own);
    leaks.push(...others.map(({ name }) => `the ${object} ${name}`));
  }
  const hostids = hosts.filter(isOwn).map(({ hostid }) => hostid);
  for (const object of OF_HOSTS) {
    // Twice, because a problem may close between the two counts.
    const hasMore = async (): Promise<boolean> => (await count(object)) > (await count(object, { hostids }));
    if ((await hasMore()) && (await hasMore())) leaks.push(`${object}s of other hosts`);
  }
  for (const history of foreignItemIds.length > 0 ? HISTORY_TABLES : []) {
    const values = await get('history', { history, itemids: foreignItemIds, limit: 1 });
    if (values.length > 0) leaks.push("the network's history");
  }
  for (const [method, what] of Object.entries(WITHHELD)) {
    if (await api.callIfPermitted(method, { output: [], limit: 1 })) leaks.unshift(`${what} (${method})`);
  }
  return [...new Set(leaks)];
}

/** `event.get`, which the list of outages needs, also gives the commands that actions ran for those events. */
async function showsCommands(api: ZabbixApi): Promise<boolean> {
  const select = (await api.version()).atLeast(7, 0) ? 'selectAlerts' : 'select_alerts';
  const latest = { output: ['eventid'], [select]: ['alertid'], sortfield: 'eventid', sortorder: 'DESC', limit: 200 };
  const events = await api.callIfPermitted<{ alerts: unknown[] }[]>('event.get', latest);
  return events?.some(({ alerts }) => alerts.length > 0) ?? false;
}

async function checkClient(
  config: Config,
  client: string,
  settings: ZabbixApiConfig,
  operator: ZabbixApi,
): Promise<Result[]> {
  const { site, stateDir } = config;
  const path = tokenPath(stateDir, client);
  const token = readToken({ path, format: 'json' });
  if (!token) return [['skip', `There is no token at ${path}. Run this where the admin runs "remora provision".`]];
  const foreign = await operator.call<Row[]>('item.get', { output: ['itemid'], group: siteGroup(site), limit: 100 });
  const foreignItemIds = foreign.map(({ itemid }) => itemid);
  const api = new ZabbixApi({ ...settings, token });
  const group = clientGroup(site, client);
  try {
    const leaks = await findLeaks(api, site, client, foreignItemIds);
    if (leaks.length > 0)
      return [
        ['fail', `Its token reads ${someOf(leaks)}. Run "remora provision", and keep other hosts out of ${group}.`],
      ];
    if (await showsCommands(api))
      return [
        ['warn', `Its token reads the commands that actions ran for its problems. Keep those actions off ${group}.`],
      ];
    return [['ok', 'Its token reads its own hosts and service, and nothing else that was tried.']];
  } catch (error) {
    if (!(error instanceof ZabbixApiError && error.kind === 'auth')) throw error;
    return [['fail', `Zabbix refuses the token at ${path}. Delete the file and run "remora provision".`]];
  }
}

/** Asks Zabbix, with each client's own token, for what that client must not see. It only reads. */
export async function examineClients(
  config: Config,
  settings: ZabbixApiConfig,
  operator: ZabbixApi,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { id } of allClients(config)) {
    findings.push(...(await examine(`client ${id}`, () => checkClient(config, id, settings, operator))));
  }
  return findings;
}
