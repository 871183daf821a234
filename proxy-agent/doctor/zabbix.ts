import { countOf } from '@remora/core/render/format';
import { surveyHost } from '@remora/core/report/items';
import { messageOf } from '@remora/core/user-error';
import type { Config } from '../config/schema';
import type { ZabbixConfig } from '../config/zabbix';
import { ZabbixApi } from '../zabbix/api';
import { findRefused } from '../zabbix/find-refused';
import { ItemSet } from '../zabbix/item-set';
import { Router } from '../zabbix/router';
import { formatAddress } from '../zabbix/trapper';
import type { Item } from '../zabbix/trapper-value';
import { checkClock } from './clock';
import { examineClients } from './clients';
import { checkDuplicates } from './duplicates';
import { expectedItems } from './expected-items';
import { examine, someOf, type Finding, type Result } from './finding';
import { whyRefused } from './why-refused';

const MAX_WAIT_MS = 10_000;

interface UnsupportedItem extends Item {
  error: string;
}

const isSound = (findings: Finding[]): boolean => findings.every(({ verdict }) => verdict === 'ok');

/** Tries the standbys in turn, as the agent would, and leaves the router at one that answers. */
async function checkTrapper(
  router: Router,
  { standby, psk, certificate }: ZabbixConfig,
  host: string,
): Promise<Result[]> {
  const failures: string[] = [];
  while (failures.length <= standby.length) {
    const address = router.home;
    try {
      await router.ownerOf(host, address);
      if (router.resets.has(address))
        return [['fail', `The proxy at ${formatAddress(address)} is cut off from the Zabbix server.`]];
      const security = psk ? 'with a pre-shared key' : certificate ? 'with certificates' : 'unencrypted';
      return [['ok', `${formatAddress(address)} answers, ${security}.`]];
    } catch (error) {
      failures.push(messageOf(error));
    }
  }
  return failures.map((failure) => ['fail', `${failure} Check zabbix.trapper, the firewall, and that Zabbix runs.`]);
}

async function checkApi(api: ZabbixApi): Promise<Result[]> {
  await api.call('hostgroup.get', { output: ['groupid'], limit: 1 });
  return [['ok', `Zabbix ${(await api.version()).text} takes the credentials.`]];
}

async function checkRights(api: ZabbixApi): Promise<Result[]> {
  if (!(await api.isSuperAdmin())) return [['ok', 'The API user is no Super admin.']];
  return [
    ['warn', 'The API user is a Super admin. Give a field machine the token of "remora provision --agent-token".'],
  ];
}

async function unsupportedItems(api: ZabbixApi, site: string): Promise<UnsupportedItem[]> {
  const ofSite = { output: ['hostid'], search: { host: `${site}.` }, startSearch: true };
  const hosts = await api.call<{ hostid: string }[]>('host.get', ofSite);
  const items = await api.call<{ key_: string; error: string; hosts: { host: string }[] }[]>('item.get', {
    output: ['key_', 'error'],
    hostids: hosts.map(({ hostid }) => hostid),
    monitored: true,
    filter: { state: 1 },
    selectHosts: ['host'],
  });
  return items.map(({ key_, error, hosts }) => ({ host: hosts[0].host, key: key_, error }));
}

/** On 7.0, asking about an item erases its unsupported state. Only a reading can have one, and only the API shows it. */
async function safeToAsk(config: Config, api: ZabbixApi | undefined): Promise<Item[]> {
  if (!api) return expectedItems(config, { withReadings: false });
  const unsupported = new ItemSet(await unsupportedItems(api, config.site));
  return expectedItems(config, { withReadings: true }).filter((item) => !unsupported.has(item));
}

async function checkHosts(router: Router, config: Config, zabbix: ZabbixConfig, api?: ZabbixApi): Promise<Result[]> {
  const hostsOf = (some: Item[]): string[] => [...new Set(some.map(({ host }) => host))];
  const items = await safeToAsk(config, api);
  const refused = await findRefused(router, items);
  if (refused.length === 0) {
    const hosts = countOf(hostsOf(items).length, 'host');
    return [
      [
        'ok',
        api
          ? `Zabbix takes every item of ${hosts}.`
          : `Zabbix takes the reports of ${hosts}. Checking their readings needs zabbix.api.`,
      ],
    ];
  }
  const causes = api
    ? await whyRefused(api, zabbix, refused)
    : new Map([['run "remora provision". With zabbix.api working, this check names the cause', hostsOf(refused)]]);
  return [...causes].map(([cause, hosts]) => ['fail', `Zabbix refuses ${someOf([...hosts])}: ${cause}.`]);
}

/** Zabbix acknowledges a value of the wrong type and then drops it; only the item's state shows that. */
async function checkItems(api: ZabbixApi, site: string): Promise<Result[]> {
  const unsupported = await unsupportedItems(api, site);
  if (unsupported.length === 0) return [['ok', 'None is unsupported.']];
  const names = someOf(unsupported.map(({ key, host }) => `${key} of ${host}`));
  return [['warn', `Zabbix cannot store ${names}. It says: ${unsupported[0].error.slice(0, 200)}`]];
}

/** The trapper, the API, the hosts, the clients and the clock. Only the item for its test values changes in Zabbix. */
export async function examineZabbix(config: Config, settings: ZabbixConfig): Promise<Finding[]> {
  const zabbix = { ...settings, timeout: Math.min(settings.timeout, MAX_WAIT_MS) };
  let router: Router | undefined;
  let api: ZabbixApi | undefined;
  const [trapper, access] = await Promise.all([
    examine('trapper', () => checkTrapper((router = new Router(zabbix)), zabbix, surveyHost(config.site))),
    examine('API', () =>
      zabbix.api
        ? checkApi((api = new ZabbixApi(zabbix.api)))
        : [['skip', 'There is no zabbix.api. Provisioning needs it, and so does registering new devices.']],
    ),
  ]);
  const workingApi = isSound(access) ? api : undefined;
  const workingRouter = isSound(trapper) ? router : undefined;
  const rest = await Promise.all([
    examine('rights', () => (workingApi ? checkRights(workingApi) : [])),
    examine('hosts', () =>
      workingRouter ? checkHosts(workingRouter, config, zabbix, workingApi) : [['skip', 'Mend the trapper first.']],
    ),
    examine('items', () => (workingApi ? checkItems(workingApi, config.site) : [])),
    examine('history', () =>
      workingRouter && workingApi ? checkDuplicates(workingRouter, workingApi, config.site) : [],
    ),
    workingApi && zabbix.api ? examineClients(config, zabbix.api, workingApi) : [],
    examine('clock', () => checkClock(api?.clockAheadMs)),
  ]);
  await api?.close();
  return [...trapper, ...access, ...rest.flat()];
}
