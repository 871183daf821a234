import { clientGroup, clientHost, deviceHost, nodeGroup } from '@remora/core/report/items';
import { allClients } from '../config/clients';
import type { Config } from '../config/schema';
import { closeProblems, disableHosts } from './disable-hosts';
import { notOurs } from './ensure-object';
import type { GroupIds } from './host-groups';
import { fitItems } from './host-items';
import { configuredDevices, deviceSpecs, surveySpec } from './host-specs';
import { DISABLED, siteWideUpdate, type ExistingHost } from './host-update';
import { ensureHosts, fetchHosts, prepareHosts, updateHosts } from './hosts';
import type { Run } from './run';
import { isForeign, OWNER_TAG, tagValue } from './tags';

/** A host that the operator cloned or renamed has Remora's tags, but not the name that they spell. */
function isSiteHost(site: string, { host, tags }: ExistingHost): boolean {
  const [role, node = '', station = '', client = ''] = ['role', 'node', 'station', 'client'].map((tag) =>
    tagValue(tags, tag),
  );
  const name =
    role === 'client' ? clientHost(site, node, client) : deviceHost(site, role === 'station' ? station : node);
  return tagValue(tags, 'site') === site && host === name;
}

/** Makes the site's hosts match the config. Those that the agent registered stay, and get the site-wide settings. */
export async function provisionHosts(
  run: Run,
  config: Config,
  { upgradeTemplates }: { upgradeTemplates: boolean },
): Promise<GroupIds> {
  const { site } = config;
  const specs = [
    ...configuredDevices(config).flatMap((device) => deviceSpecs(site, device, 'config')),
    surveySpec(site),
  ];
  const existing = await fetchHosts(run, { search: { host: `${site}.` }, startSearch: true });
  const foreign = specs.find(({ host }) => isForeign(existing.get(host)));
  if (foreign) throw notOurs('Zabbix host', foreign.host);

  const clientGroups = allClients(config).map(({ id }) => clientGroup(site, id));
  // Also without nodes: made later, their group would inherit rights that the next run takes away.
  const groups = [...specs.flatMap((spec) => spec.groups), nodeGroup(site), ...clientGroups];
  const context = await prepareHosts(run, config, groups, upgradeTemplates);
  await ensureHosts(run, context, specs, existing);

  const wanted = new Set(specs.map(({ host }) => host));
  const configuredNodes = new Set<string | undefined>(config.nodes.map(({ id }) => id));
  const others = [...existing.values()].filter((host) => !wanted.has(host.host) && isSiteHost(site, host));
  const withOrigin = (origin: string): ExistingHost[] =>
    others.filter(({ tags }) => tagValue(tags, OWNER_TAG) === origin);
  // A registered node that the config has since given to another client leaves a client host behind.
  const isSuperseded = ({ tags }: ExistingHost): boolean => configuredNodes.has(tagValue(tags, 'node'));
  const discovered = withOrigin('discovered');
  const staying = discovered.filter((host) => !isSuperseded(host));
  await updateHosts(
    run,
    staying.map((host) => [host, siteWideUpdate(context, host)]),
  );
  await fitItems(
    run,
    config,
    staying.map(({ hostid, tags }) => ({ hostid, role: tagValue(tags, 'role'), station: tagValue(tags, 'station') })),
  );
  await disableHosts(run, [...withOrigin('config'), ...discovered.filter(isSuperseded)]);
  // Zabbix takes values for up to a minute after a host is disabled, and they can open a problem again.
  await closeProblems(
    run,
    withOrigin('removed').filter(({ status }) => Number(status) === DISABLED),
  );
  return context.groupIds;
}
