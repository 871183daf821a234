import { deviceHost } from '@remora/core/report/items';
import { disableHosts } from './disable-hosts';
import { fetchHosts } from './hosts';
import { Run, type Zabbix } from './run';
import { OWNER_TAG, tagValue } from './tags';

/** Disables the hosts that the agent registered for these ids. Hosts from the config are left to `remora provision`. */
export async function retireHosts(api: Zabbix, site: string, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const run = await Run.start(api, site);
  const found = await fetchHosts(run, { filter: { host: ids.map((id) => deviceHost(site, id)) } });
  const discovered = [...found.values()].filter(({ tags }) => tagValue(tags, OWNER_TAG) === 'discovered');
  await disableHosts(run, discovered);
}
