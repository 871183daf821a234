import { UNMADE_ID, type Run } from './run';

export type GroupIds = Record<string, string>;

export async function ensureHostGroups(run: Run, names: string[]): Promise<GroupIds> {
  const found = await run.api.call<{ groupid: string; name: string }[]>('hostgroup.get', {
    output: ['groupid', 'name'],
    filter: { name: names },
  });
  const ids: GroupIds = Object.fromEntries(found.map(({ groupid, name }) => [name, groupid]));
  for (const name of names) {
    if (name in ids) continue;
    const created = await run.apply({ action: 'create', kind: 'host group', name }, () =>
      run.api.call<{ groupids: string[] }>('hostgroup.create', { name }),
    );
    ids[name] = created?.groupids[0] ?? UNMADE_ID;
  }
  return ids;
}
