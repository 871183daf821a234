import { clientGroup } from '@remora/core/report/items';
import { allClients, type ClientConfig } from '../config/clients';
import type { Config } from '../config/schema';
import { ensureApiUser } from './api-user';
import { ensureObject } from './ensure-object';
import type { GroupIds } from './host-groups';
import { OWNER_MARK, type Run } from './run';
import { isForeign, OWNER_TAG, toTags, type Tag } from './tags';
import { disableToken, ensureToken, tokenPath } from './token';

export interface ClientAccess {
  client: ClientConfig;
  /** Absent in a dry run that would make a new one. */
  token: string | undefined;
}

/**
 * Grafana passes any viewer's call on to Zabbix, so each of these must keep to the user's hosts. `usermacro.get` and
 * `proxy.get` do not: on 7.0 they show other hosts' macros, and every proxy's address.
 */
const READ_METHODS = ['event', 'history', 'host', 'hostgroup', 'item', 'problem', 'service', 'sla', 'trend', 'trigger']
  .concat('user', 'valuemap')
  .map((object) => `${object}.get`)
  .concat('sla.getsli');

const MOST_CRITICAL_CHILD = 2;
const MONTHLY = 2;
const EQUALS = 0;
const SLA_STATUS = { disabled: 0, enabled: 1 };

/** Of the client's role, user group, service and SLA in Zabbix, and of its organisation in Grafana. */
export function clientTitle(site: string, client: string): string {
  return `Remora ${site}.${client}`;
}

const serviceTag = (site: string, client: string): Tag => ({ tag: OWNER_TAG, value: `${site}/${client}` });

async function ensureServiceLevel(run: Run, { id, timezone, sla }: ClientConfig): Promise<void> {
  const { site } = run;
  const name = clientTitle(site, id);
  const problemTags = toTags({ site, client: id, alarm: 'sensor-unavailable' });
  await ensureObject(run, {
    type: 'service',
    name,
    fields: { problem_tags: problemTags.map((tag) => ({ ...tag, operator: EQUALS })) },
    initial: { algorithm: MOST_CRITICAL_CHILD, sortorder: 0, description: OWNER_MARK, tags: [serviceTag(site, id)] },
    select: { selectTags: ['tag', 'value'], selectProblemTags: ['tag', 'operator', 'value'] },
    isOurs: (service: { tags: Tag[] }) => !isForeign(service),
  });
  await ensureObject(run, {
    type: 'sla',
    name,
    fields: { slo: Number(sla.availabilityPercent.toFixed(4)), period: MONTHLY, timezone, status: SLA_STATUS.enabled },
    initial: {
      description: OWNER_MARK,
      effective_date: Math.floor(Date.now() / 86_400_000 - 1) * 86_400,
      service_tags: [{ ...serviceTag(site, id), operator: EQUALS }],
    },
    select: { selectServiceTags: ['tag', 'value'] },
    isOurs: (existing: { service_tags: Tag[] }) => !isForeign({ tags: existing.service_tags }),
  });
}

/** Their hosts, history and service stay, so that past months can still be reported. */
async function retireOtherClients(run: Run, usernamePrefix: string, current: ClientConfig[]): Promise<void> {
  const users = await run.api.call<{ userid: string; username: string; surname: string }[]>('user.get', {
    output: ['userid', 'username', 'surname'],
    search: { username: usernamePrefix },
    startSearch: true,
  });
  for (const { userid, username, surname } of users) {
    const id = username.slice(usernamePrefix.length);
    const isClient = surname === OWNER_MARK && username.startsWith(usernamePrefix) && !id.startsWith('_');
    if (!isClient || current.some((client) => client.id === id)) continue;
    await disableToken(run, username, userid);
    const name = clientTitle(run.site, id);
    const query = { output: ['slaid'], filter: { name, status: SLA_STATUS.enabled } };
    for (const { slaid } of await run.api.call<{ slaid: string }[]>('sla.get', query)) {
      await run.apply({ action: 'disable', kind: 'SLA', name }, () =>
        run.api.call('sla.update', { slaid, status: SLA_STATUS.disabled }),
      );
    }
  }
}

/** Gives each client a service, an SLA, and a user whose token reads that client's hosts and nothing else. */
export async function provisionClients(run: Run, config: Config, groupIds: GroupIds): Promise<ClientAccess[]> {
  const { site } = run;
  const usernamePrefix = `remora.${site}.`;
  const clients = allClients(config);
  const access: ClientAccess[] = [];
  for (const client of clients) {
    await ensureServiceLevel(run, client);
    const username = usernamePrefix + client.id;
    const userid = await ensureApiUser(run, {
      username,
      title: clientTitle(site, client.id),
      access: 'read',
      hostGroupIds: [groupIds[clientGroup(site, client.id)]],
      methods: READ_METHODS,
      rules: { 'services.read.tag': serviceTag(site, client.id) },
    });
    const file = { path: tokenPath(config.stateDir, client.id), format: 'json' } as const;
    access.push({ client, token: await ensureToken(run, username, userid, file) });
  }
  await retireOtherClients(run, usernamePrefix, clients);
  return access;
}
