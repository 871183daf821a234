import { resolve } from 'node:path';
import { ensureApiUser, findUser } from './api-user';
import type { GroupIds } from './host-groups';
import { UNMADE_ID, type Run } from './run';
import { ensureToken } from './token';
import { TEMPLATE_GROUP } from './zabbix-templates/export';

/** What registering and retiring devices calls, and `remora doctor`, `view` and `provision --hosts-only`. */
const AGENT_METHODS = [
  ...['host', 'item'].flatMap((object) => [`${object}.get`, `${object}.create`, `${object}.update`]),
  ...['event', 'history', 'hostgroup', 'problem', 'proxy', 'template', 'trigger'].map((object) => `${object}.get`),
  'event.acknowledge',
  'trigger.delete',
];

async function templateGroupId(run: Run): Promise<string> {
  const method = run.version.atLeast(6, 2) ? 'templategroup.get' : 'hostgroup.get';
  const query = { output: ['groupid'], filter: { name: TEMPLATE_GROUP.name } };
  return (await run.api.call<{ groupid: string }[]>(method, query))[0]?.groupid ?? UNMADE_ID;
}

/**
 * A user for the field machine, which may change the site's hosts and nothing else. It is made when a file is named for
 * its token. From then on every run keeps its rights in step with the clients' groups.
 */
export async function provisionAgentUser(run: Run, groupIds: GroupIds, tokenFile: string | undefined): Promise<void> {
  const username = `remora.${run.site}._agent`;
  if (tokenFile === undefined && !(await findUser(run, username))) return;
  const userid = await ensureApiUser(run, {
    username,
    title: `Remora ${run.site} agent`,
    access: 'write',
    hostGroupIds: Object.values(groupIds),
    templateGroupIds: [await templateGroupId(run)],
    methods: run.version.atLeast(7, 0) ? [...AGENT_METHODS, 'proxygroup.get'] : AGENT_METHODS,
    // For closing a retired device's problems. The list of methods leaves no way to the other actions.
    rules: { 'actions.default_access': 1 },
  });
  if (tokenFile !== undefined) await ensureToken(run, username, userid, { path: resolve(tokenFile), format: 'text' });
}
