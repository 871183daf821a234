import { randomBytes } from 'node:crypto';
import type { Fields } from './differences';
import { ensureObject, notOurs } from './ensure-object';
import { OWNER_MARK, type Run } from './run';

export interface UserSpec {
  username: string;
  /** Of the user's own role and group. */
  title: string;
  /** What the user may do with the hosts of these groups. */
  access: 'read' | 'write';
  hostGroupIds: string[];
  /** Whose templates it may read, and so link. */
  templateGroupIds?: string[];
  /** The only API methods that it may call. */
  methods?: string[];
  /** Role rules on top of "nothing is allowed". */
  rules?: Fields;
  /** Further fields of the user. */
  fields?: Fields;
  select?: Fields;
}

/** Zabbix lets only the role type Admin change hosts. */
const ROLE_TYPE = { read: 1, write: 2 };
const PERMISSION = { read: 2, write: 3 };
const ALLOW_LIST = 1;
const NO_FRONTEND = 3;

const NOTHING_ALLOWED = {
  'ui.default_access': 0,
  'modules.default_access': 0,
  'actions.default_access': 0,
  'api.access': 0,
  'services.read.mode': 0,
  'services.write.mode': 0,
};

function rightsOf(run: Run, { access, hostGroupIds, templateGroupIds }: UserSpec): { fields: Fields; select: Fields } {
  const hosts = hostGroupIds.map((id) => ({ id, permission: PERMISSION[access] }));
  const templates = templateGroupIds?.map((id) => ({ id, permission: PERMISSION.read }));
  if (!run.version.atLeast(6, 2)) {
    return { fields: { rights: [...hosts, ...(templates ?? [])] }, select: { selectRights: 'extend' } };
  }
  return {
    fields: { hostgroup_rights: hosts, templategroup_rights: templates },
    select: { selectHostGroupRights: 'extend', selectTemplateGroupRights: templates && 'extend' },
  };
}

export async function findUser(run: Run, username: string): Promise<{ userid: string; surname: string } | undefined> {
  const query = { output: ['userid', 'surname'], filter: { username } };
  return (await run.api.call<{ userid: string; surname: string }[]>('user.get', query))[0];
}

/** A user with a role and a group of its own, which cannot sign in or run scripts. Returns its id. */
export async function ensureApiUser(run: Run, spec: UserSpec): Promise<string> {
  const { username, title: name, methods } = spec;
  const user = await findUser(run, username);
  if (user && user.surname !== OWNER_MARK) throw notOurs('Zabbix user', username);

  // Roles and groups have no field for a mark. An empty one is what an interrupted run leaves.
  const selectUsers = ['username'];
  const isOurs = ({ users }: { users: { username: string }[] }): boolean =>
    users.length === 0 || users.some((member) => member.username === username);
  const apiRules = methods && { 'api.access': 1, 'api.mode': ALLOW_LIST, api: methods };
  const roleid = await ensureObject(run, {
    type: 'role',
    name,
    fields: { type: ROLE_TYPE[spec.access], rules: { ...NOTHING_ALLOWED, ...apiRules, ...spec.rules } },
    select: { selectRules: 'extend', selectUsers },
    isOurs,
  });
  const rights = rightsOf(run, spec);
  const usrgrpid = await ensureObject(run, {
    type: 'usergroup',
    name,
    fields: { gui_access: NO_FRONTEND, ...rights.fields },
    select: { ...rights.select, selectUsers },
    isOurs,
  });
  return ensureObject(run, {
    type: 'user',
    name: username,
    fields: { surname: OWNER_MARK, roleid, usrgrps: [{ usrgrpid }], ...spec.fields },
    // Nobody needs the password. The tail satisfies any password policy.
    initial: { passwd: `${randomBytes(24).toString('base64url')}aZ9!` },
    select: { selectUsrgrps: ['usrgrpid'], ...spec.select },
    isOurs: () => true,
  });
}
