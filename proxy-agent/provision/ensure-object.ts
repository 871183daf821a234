import { UserError } from '@remora/core/user-error';
import { differences, type Fields } from './differences';
import { UNMADE_ID, type Run } from './run';

const OBJECTS = {
  action: { kind: 'action', idField: 'actionid', nameField: 'name' },
  mediatype: { kind: 'media type', idField: 'mediatypeid', nameField: 'name' },
  role: { kind: 'user role', idField: 'roleid', nameField: 'name' },
  service: { kind: 'service', idField: 'serviceid', nameField: 'name' },
  sla: { kind: 'SLA', idField: 'slaid', nameField: 'name' },
  user: { kind: 'user', idField: 'userid', nameField: 'username' },
  usergroup: { kind: 'user group', idField: 'usrgrpid', nameField: 'name' },
};

export interface ObjectSpec<Existing> {
  type: keyof typeof OBJECTS;
  name: string;
  /** Kept equal to this on every run. */
  fields: Fields;
  /** Set once, and then left to the operator. */
  initial?: Fields;
  /** The `select…` options that fetch the nested fields. */
  select?: Fields;
  isOurs(existing: Existing): boolean;
}

export function notOurs(kind: string, name: string): UserError {
  return new UserError(
    `The ${kind} "${name}" exists already and Remora did not create it, so it is left alone. Rename it, or choose another name in the config.`,
  );
}

/** Creates or updates one named Zabbix object, and returns its id. */
export async function ensureObject<Existing>(run: Run, spec: ObjectSpec<Existing>): Promise<string> {
  const { type, name, fields } = spec;
  const { kind, idField, nameField } = OBJECTS[type];
  const query = { output: 'extend', filter: { [nameField]: name }, ...spec.select };
  const [existing] = await run.api.call<(Existing & Fields)[]>(`${type}.get`, query);
  if (!existing) {
    const created = await run.apply({ action: 'create', kind, name }, () =>
      run.api.call<Record<string, string[]>>(`${type}.create`, { [nameField]: name, ...fields, ...spec.initial }),
    );
    return String(created?.[`${idField}s`][0] ?? UNMADE_ID);
  }
  if (!spec.isOurs(existing)) throw notOurs(`Zabbix ${kind}`, name);
  const id = String(existing[idField]);
  const details = differences(fields, existing);
  if (details.length > 0) {
    await run.apply({ action: 'update', kind, name, details }, () =>
      run.api.call(`${type}.update`, { [idField]: id, ...fields }),
    );
  }
  return id;
}
