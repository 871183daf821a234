import { clientGroup } from '@remora/core/report/items';
import { allClients } from '../config/clients';
import type { Config } from '../config/schema';
import { notOurs } from './ensure-object';
import type { GroupIds } from './host-groups';
import { configuredDevices, deviceSpecs, surveySpec } from './host-specs';
import { DISABLED, siteWideUpdate, withTags, type ExistingHost } from './host-update';
import { ensureHosts, fetchHosts, prepareHosts, updateHosts } from './hosts';
import type { Run } from './run';
import { isForeign, OWNER_TAG, tagValue } from './tags';

const CLOSE_WITH_MESSAGE = 1 | 4;

/** Nothing ever recovers on a disabled host, so its open problems would count against the service level for ever. */
async function closeProblems(run: Run, hosts: ExistingHost[]): Promise<void> {
  const problems = await run.api.call<{ eventid: string; name: string; objectid: string }[]>('problem.get', {
    output: ['eventid', 'name', 'objectid'],
    hostids: hosts.map(({ hostid }) => hostid),
    tags: [{ tag: 'alarm' }],
  });
  if (problems.length === 0) return;
  const closable = await run.api.call<{ triggerid: string }[]>('trigger.get', {
    output: ['triggerid'],
    triggerids: problems.map(({ objectid }) => objectid),
    filter: { manual_close: 1 },
  });
  for (const { eventid, name, objectid } of problems) {
    if (!closable.some(({ triggerid }) => triggerid === objectid)) continue;
    const params = { eventids: [eventid], action: CLOSE_WITH_MESSAGE, message: 'Removed from the Remora config.' };
    await run.apply({ action: 'remove', kind: 'problem', name }, () => run.api.call('event.acknowledge', params));
  }
}

async function disableHosts(run: Run, hosts: ExistingHost[]): Promise<void> {
  if (hosts.length === 0) return;
  await closeProblems(run, hosts);
  const params = (host: ExistingHost): Record<string, unknown> => ({
    status: DISABLED,
    tags: withTags(host.tags, { [OWNER_TAG]: 'removed' }),
  });
  await updateHosts(
    run,
    hosts.map((host) => [host, { params: params(host), details: [] }]),
    'disable',
  );
}

/** Makes the site's hosts match the config. Those that the agent registered stay, and get the site-wide settings. */
export async function provisionHosts(run: Run, config: Config): Promise<GroupIds> {
  const { site } = config;
  const specs = [
    ...configuredDevices(config).flatMap((device) => deviceSpecs(site, device, 'config')),
    surveySpec(site),
  ];
  const existing = await fetchHosts(run, { search: { host: `${site}.` }, startSearch: true });
  const foreign = specs.find(({ host }) => isForeign(existing.get(host)));
  if (foreign) throw notOurs('Zabbix host', foreign.host);

  const clientGroups = allClients(config).map(({ id }) => clientGroup(site, id));
  const context = await prepareHosts(run, config, [...specs.flatMap(({ groups }) => groups), ...clientGroups], true);
  await ensureHosts(run, context, specs, existing);

  const wanted = new Set(specs.map(({ host }) => host));
  const configuredNodes = new Set<string | undefined>(config.nodes.map(({ id }) => id));
  const others = [...existing.values()].filter(
    ({ host, tags }) => !wanted.has(host) && tagValue(tags, 'site') === site,
  );
  const withOrigin = (origin: string): ExistingHost[] =>
    others.filter(({ tags }) => tagValue(tags, OWNER_TAG) === origin);
  // A registered node that the config has since given to another client leaves a client host behind.
  const isSuperseded = ({ tags }: ExistingHost): boolean => configuredNodes.has(tagValue(tags, 'node'));
  const discovered = withOrigin('discovered');
  await updateHosts(
    run,
    discovered.filter((host) => !isSuperseded(host)).map((host) => [host, siteWideUpdate(context, host)]),
  );
  await disableHosts(run, [...withOrigin('config'), ...discovered.filter(isSuperseded)]);
  return context.groupIds;
}
