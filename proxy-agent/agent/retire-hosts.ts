import { deviceHost } from '@remora/core/report/items';
import { DISABLED, withTags, type ExistingHost } from '../provision/host-update';
import { fetchHosts, updateHosts } from '../provision/hosts';
import { Run, type Zabbix } from '../provision/run';
import { OWNER_TAG, tagValue } from '../provision/tags';

const CLOSE_WITH_MESSAGE = 1 | 4;

/** Nothing ever recovers on a disabled host. */
async function closeProblems(api: Zabbix, hosts: ExistingHost[]): Promise<void> {
  const hostids = hosts.map(({ hostid }) => hostid);
  const closable = await api.call<{ triggerid: string }[]>('trigger.get', {
    output: ['triggerid'],
    hostids,
    filter: { manual_close: 1 },
  });
  const triggerids = new Set(closable.map(({ triggerid }) => triggerid));
  const problems = await api.call<{ eventid: string; objectid: string }[]>('problem.get', {
    output: ['eventid', 'objectid'],
    hostids,
    tags: [{ tag: 'alarm' }],
  });
  const eventids = problems.filter(({ objectid }) => triggerids.has(objectid)).map(({ eventid }) => eventid);
  if (eventids.length === 0) return;
  await api.call('event.acknowledge', { eventids, action: CLOSE_WITH_MESSAGE, message: 'Retired in Remora.' });
}

/**
 * Disables the hosts that the agent registered for these ids, which keeps their history. The tag `removed` lets a later
 * registration enable them again. Hosts from the config are left to `remora provision`.
 */
export async function retireHosts(api: Zabbix, site: string, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const run = await Run.start(api, site);
  const found = await fetchHosts(run, { filter: { host: ids.map((id) => deviceHost(site, id)) } });
  const hosts = [...found.values()].filter(({ tags }) => tagValue(tags, OWNER_TAG) === 'discovered');
  if (hosts.length === 0) return;
  await closeProblems(api, hosts);
  await updateHosts(
    run,
    hosts.map((host) => [
      host,
      { params: { status: DISABLED, tags: withTags(host.tags, { [OWNER_TAG]: 'removed' }) }, details: [] },
    ]),
    'disable',
  );
}
