import { UserError } from '@remora/core/user-error';
import type { ClientConfig } from '../../config/clients';
import type { Change, Run } from '../run';
import type { GrafanaApi } from './api';

export interface Organisation {
  id: number;
  name: string;
  /** For calls about the whole server, and for calls within the organisation. */
  server: GrafanaApi;
  api: GrafanaApi;
}

interface Member {
  userId: number;
  login: string;
  email: string;
  role: string;
}

const VIEWER = 'Viewer';

const isNamed = (member: Member, login: string): boolean =>
  [member.login, member.email].some((name) => name.toLowerCase() === login.toLowerCase());

/** Returns the new users' ids by login. A password is set only on a new user: afterwards it is the user's own. */
async function ensureUsers(
  run: Run,
  { id: orgId, server }: Organisation,
  client: ClientConfig,
): Promise<Map<string, number>> {
  const newIds = new Map<string, number>();
  for (const { login, password } of client.viewers) {
    if (await server.find(`/users/lookup?loginOrEmail=${encodeURIComponent(login)}`)) continue;
    if (password === undefined) {
      throw new UserError(`Grafana has no user "${login}". Give that viewer of client ${client.id} a password.`);
    }
    // Without orgId, Grafana would make the user a member of the operator's organisation.
    const created = await run.apply({ action: 'create', kind: 'Grafana user', name: login }, () =>
      server.call<{ id: number }>('POST', '/admin/users', { login, password, orgId }),
    );
    if (created) newIds.set(login, created.id);
  }
  return newIds;
}

/** Makes the listed people Viewers, and removes those that an earlier run added and the config no longer lists. */
export async function ensureViewers(
  run: Run,
  organisation: Organisation,
  client: ClientConfig,
  earlierLogins: string[],
  administrator: string,
): Promise<void> {
  const { server } = organisation;
  const { viewers } = client;
  const path = `/orgs/${organisation.id}/users`;
  const change = (action: Change['action'], login: string): Change => {
    return { action, kind: 'Grafana viewer', name: `${organisation.name}: ${login}` };
  };

  const newIds = await ensureUsers(run, organisation, client);
  const members = await server.call<Member[]>('GET', path);
  for (const { login } of viewers) {
    const member = members.find((candidate) => isNamed(candidate, login));
    if (!member) {
      await run.apply(change('create', login), async () => {
        await server.call('POST', path, { loginOrEmail: login, role: VIEWER });
        // With auto_assign_org off, Grafana ignores orgId, and a new user would sign in to an empty organisation.
        if (newIds.has(login)) await server.call('POST', `/users/${newIds.get(login)}/using/${organisation.id}`);
      });
    } else if (member.role !== VIEWER && !isNamed(member, administrator)) {
      await run.apply({ ...change('update', login), details: [`role "${member.role}" -> "${VIEWER}"`] }, () =>
        server.call('PATCH', `${path}/${member.userId}`, { role: VIEWER }),
      );
    }
  }
  for (const member of members) {
    const isListed = viewers.some(({ login }) => isNamed(member, login)) || isNamed(member, administrator);
    if (isListed || !earlierLogins.some((login) => isNamed(member, login))) continue;
    await run.apply(change('remove', member.login), () => server.call('DELETE', `${path}/${member.userId}`));
  }
}
