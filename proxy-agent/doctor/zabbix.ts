import { countOf } from '@remora/core/render/format';
import { siteGroup } from '@remora/core/report/items';
import { messageOf } from '@remora/core/user-error';
import type { Config } from '../config/schema';
import type { ZabbixConfig } from '../config/zabbix';
import { ZabbixApi } from '../zabbix/api';
import { findRefused } from '../zabbix/find-refused';
import { Router } from '../zabbix/router';
import { formatAddress } from '../zabbix/trapper';
import type { Item } from '../zabbix/trapper-value';
import { checkClock } from './clock';
import { expectedItems } from './expected-items';
import { examine, someOf, type Finding, type Result } from './finding';
import { whyRefused } from './why-refused';

const MAX_WAIT_MS = 10_000;

const isSound = (findings: Finding[]): boolean => findings.every(({ verdict }) => verdict === 'ok');

/** Tries the standbys in turn, as the agent would, and leaves the router at one that answers. */
async function checkTrapper(
  router: Router,
  { standby, psk, certificate }: ZabbixConfig,
  item: Item,
): Promise<Result[]> {
  const failures: string[] = [];
  while (failures.length <= standby.length) {
    const address = router.home;
    try {
      await router.send(address, [item]);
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

async function checkHosts(router: Router, zabbix: ZabbixConfig, items: Item[], api?: ZabbixApi): Promise<Result[]> {
  const hostsOf = (some: Item[]): string[] => [...new Set(some.map(({ host }) => host))];
  const refused = await findRefused(router, items);
  if (refused.length === 0) return [['ok', `Zabbix takes every item of ${countOf(hostsOf(items).length, 'host')}.`]];
  const causes = api
    ? await whyRefused(api, zabbix, refused)
    : new Map([['run "remora provision". With zabbix.api working, this check names the cause', hostsOf(refused)]]);
  return [...causes].map(([cause, hosts]) => ['fail', `Zabbix refuses ${someOf([...hosts])}: ${cause}.`]);
}

/** Zabbix acknowledges a value of the wrong type and then drops it; only the item's state shows that. */
async function checkItems(api: ZabbixApi, site: string): Promise<Result[]> {
  const unsupported = await api.call<{ key_: string; error: string; hosts: { host: string }[] }[]>('item.get', {
    output: ['key_', 'error'],
    group: siteGroup(site),
    monitored: true,
    filter: { state: 1 },
    selectHosts: ['host'],
  });
  if (unsupported.length === 0) return [['ok', 'None is unsupported.']];
  const names = someOf(unsupported.map(({ key_, hosts }) => `${key_} of ${hosts[0].host}`));
  return [['warn', `Zabbix cannot store ${names}. It says: ${unsupported[0].error.slice(0, 200)}`]];
}

/** The trapper, the API, the hosts and the clock. It stores nothing in Zabbix. */
export async function examineZabbix(config: Config, settings: ZabbixConfig): Promise<Finding[]> {
  const zabbix = { ...settings, timeout: Math.min(settings.timeout, MAX_WAIT_MS) };
  const items = expectedItems(config);
  let router: Router | undefined;
  let api: ZabbixApi | undefined;
  const [trapper, access] = await Promise.all([
    examine('trapper', () => checkTrapper((router = new Router(zabbix)), zabbix, items[0])),
    examine('API', () =>
      zabbix.api
        ? checkApi((api = new ZabbixApi(zabbix.api)))
        : [['skip', 'There is no zabbix.api. Provisioning needs it, and so does registering new devices.']],
    ),
  ]);
  const workingApi = isSound(access) ? api : undefined;
  const rest = await Promise.all([
    examine('hosts', () =>
      router && isSound(trapper)
        ? checkHosts(router, zabbix, items, workingApi)
        : [['skip', 'Mend the trapper first.']],
    ),
    examine('items', () => (workingApi ? checkItems(workingApi, config.site) : [])),
    examine('clock', () => checkClock(api?.clockAheadMs)),
  ]);
  await api?.close();
  return [...trapper, ...access, ...rest.flat()];
}
