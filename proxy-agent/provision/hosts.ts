import type { Config } from '../config/schema';
import type { Fields } from './differences';
import { hostConnection } from './host-connection';
import { ensureHostGroups } from './host-groups';
import { fitItems } from './host-items';
import type { HostSpec } from './host-specs';
import {
  creationParams,
  fullUpdate,
  rivalTemplateId,
  type ExistingHost,
  type HostContext,
  type HostUpdate,
} from './host-update';
import { ensureReadings } from './readings';
import { batchesOf, UNMADE_ID, type Change, type Run } from './run';
import { ensureTemplates } from './templates';
import { zabbixOf } from './zabbix-settings';

/** Linking the node template takes Zabbix tens of ms a host, and a call must end well within PHP's time limit. */
const HOSTS_PER_CALL = 50;

export async function prepareHosts(run: Run, config: Config, groups: string[], upgrade: boolean): Promise<HostContext> {
  return {
    config,
    connection: await hostConnection(run, zabbixOf(config)),
    templateIds: await ensureTemplates(run, { upgrade }),
    groupIds: await ensureHostGroups(run, [...new Set(groups)]),
  };
}

/** By name. `which` holds the `host.get` options that choose them. */
export async function fetchHosts(run: Run, which: Fields): Promise<Map<string, ExistingHost>> {
  const proxyFields = run.version.atLeast(7, 0) ? ['monitored_by', 'proxyid', 'proxy_groupid'] : ['proxy_hostid'];
  const hosts = await run.api.call<(ExistingHost & { hostgroups?: ExistingHost['groups'] })[]>('host.get', {
    output: ['hostid', 'host', 'status', 'tls_accept', ...proxyFields],
    [run.version.atLeast(6, 2) ? 'selectHostGroups' : 'selectGroups']: ['groupid'],
    selectParentTemplates: ['templateid'],
    selectTags: ['tag', 'value'],
    selectMacros: ['hostmacroid', 'macro', 'value', 'description'],
    selectInventory: ['name', 'location_lat', 'location_lon'],
    ...which,
  });
  return new Map(hosts.map((host) => [host.host, { ...host, groups: host.hostgroups ?? host.groups }]));
}

export async function updateHosts(
  run: Run,
  updates: [ExistingHost, HostUpdate][],
  action: Change['action'] = 'update',
): Promise<void> {
  const needed = updates.filter(([, { params }]) => Object.keys(params).length > 0);
  for (const batch of batchesOf(needed, HOSTS_PER_CALL)) {
    const changes = batch.map(([{ host }, { details }]): Change => ({ action, kind: 'host', name: host, details }));
    const params = batch.map(([{ hostid }, update]) => ({ hostid, ...update.params }));
    await run.apply(changes, () => run.api.call('host.update', params));
  }
}

async function createHosts(run: Run, context: HostContext, specs: HostSpec[]): Promise<[HostSpec, string][]> {
  const created: [HostSpec, string][] = [];
  for (const batch of batchesOf(specs, HOSTS_PER_CALL)) {
    const changes = batch.map(({ host }): Change => ({ action: 'create', kind: 'host', name: host }));
    const params = batch.map((spec) => creationParams(context, spec));
    const result = await run.apply(changes, () => run.api.call<{ hostids: string[] }>('host.create', params));
    batch.forEach((spec, at) => created.push([spec, result?.hostids[at] ?? UNMADE_ID]));
  }
  return created;
}

/** Unlinking a template keeps the battery's history, but also leaves behind triggers set for the old unit. */
async function retireBatteryTriggers(run: Run, host: ExistingHost, templateid: string): Promise<void> {
  const triggersOf = (hostid: string): Promise<{ triggerid: string; templateid: string }[]> =>
    run.api.call('trigger.get', { output: ['triggerid', 'templateid'], hostids: [hostid] });
  const originals = new Set((await triggersOf(templateid)).map(({ triggerid }) => triggerid));
  const copies = (await triggersOf(host.hostid)).filter((trigger) => originals.has(trigger.templateid));
  const triggerids = copies.map(({ triggerid }) => triggerid);
  const templates = host.parentTemplates.filter((template) => template.templateid !== templateid);
  await run.apply({ action: 'remove', kind: 'battery triggers of', name: host.host }, async () => {
    await run.api.call('host.update', { hostid: host.hostid, templates });
    if (triggerids.length > 0) await run.api.call('trigger.delete', triggerids);
  });
}

/** Creates or updates the hosts and their readings. The caller has checked that those that exist are Remora's. */
export async function ensureHosts(
  run: Run,
  context: HostContext,
  specs: HostSpec[],
  existing: Map<string, ExistingHost>,
): Promise<void> {
  const known = specs.flatMap((spec): [HostSpec, ExistingHost][] => {
    const host = existing.get(spec.host);
    return host ? [[spec, host]] : [];
  });
  for (const [spec, host] of known) {
    const rival = rivalTemplateId(context.templateIds, spec, host);
    if (rival) await retireBatteryTriggers(run, host, rival);
  }
  await updateHosts(
    run,
    known.map(([spec, host]) => [host, fullUpdate(context, spec, host)]),
  );
  const unknown = specs.filter((spec) => !existing.has(spec.host));
  const created = await createHosts(run, context, unknown);
  const hosts = [...known.map(([spec, { hostid }]): [HostSpec, string] => [spec, hostid]), ...created];
  await ensureReadings(run, hosts);
  await fitItems(
    run,
    context.config,
    hosts.map(([spec, hostid]) => ({ ...spec, hostid })),
  );
}
