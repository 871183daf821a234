import { randomBytes } from 'node:crypto';
import type { Fields } from './differences';
import { ensureObject, notOurs } from './ensure-object';
import { OWNER_MARK, type Run } from './run';

export interface UserSpec {
  username: string;
  /** Of the user's own role and group. */
  title: string;
  /** The one host group that the user may read. */
  hostGroupId: string;
  /** Role rules on top of "nothing is allowed". */
  rules?: Fields;
  /** Further fields of the user. */
  fields?: Fields;
  select?: Fields;
}

const USER_TYPE = 1;
const READ = 2;
const NO_FRONTEND = 3;

const NOTHING_ALLOWED = {
  'ui.default_access': 0,
  'modules.default_access': 0,
  'actions.default_access': 0,
  'api.access': 0,
  'services.read.mode': 0,
  'services.write.mode': 0,
};

function readRight(run: Run, hostGroupId: string): { fields: Fields; select: Fields } {
  const rights = [{ id: hostGroupId, permission: READ }];
  return run.version.atLeast(6, 2)
    ? { fields: { hostgroup_rights: rights }, select: { selectHostGroupRights: 'extend' } }
    : { fields: { rights }, select: { selectRights: 'extend' } };
}

/** A user with a role and a group of its own, which cannot sign in, run scripts or change anything. Returns its id. */
export async function ensureReadOnlyUser(run: Run, spec: UserSpec): Promise<string> {
  const { username, title: name } = spec;
  const [user] = await run.api.call<{ surname: string }[]>('user.get', { output: ['surname'], filter: { username } });
  if (user && user.surname !== OWNER_MARK) throw notOurs('Zabbix user', username);

  // Roles and groups have no field for a mark. An empty one is what an interrupted run leaves.
  const selectUsers = ['username'];
  const isOurs = ({ users }: { users: { username: string }[] }): boolean =>
    users.length === 0 || users.some((member) => member.username === username);
  const roleid = await ensureObject(run, {
    type: 'role',
    name,
    fields: { type: USER_TYPE, rules: { ...NOTHING_ALLOWED, ...spec.rules } },
    select: { selectRules: 'extend', selectUsers },
    isOurs,
  });
  const rights = readRight(run, spec.hostGroupId);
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
