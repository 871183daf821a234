import { DISABLED, withTags, type ExistingHost } from './host-update';
import { updateHosts } from './hosts';
import type { Run } from './run';
import { OWNER_TAG } from './tags';

const CLOSE = 1;
const MESSAGE = 4;

interface Problem {
  eventid: string;
  name: string;
  objectid: string;
  acknowledges: { action: string }[];
}

/** The server closes a problem some seconds after it was asked to. */
const isClosing = ({ acknowledges }: Problem): boolean => acknowledges.some(({ action }) => Number(action) & CLOSE);

/** Nothing ever recovers on a disabled host, so its open problems would count against the service level for ever. */
export async function closeProblems(run: Run, hosts: ExistingHost[]): Promise<void> {
  if (hosts.length === 0) return;
  const problems = await run.api.call<Problem[]>('problem.get', {
    output: ['eventid', 'name', 'objectid'],
    selectAcknowledges: ['action'],
    hostids: hosts.map(({ hostid }) => hostid),
    tags: [{ tag: 'alarm' }],
  });
  const open = problems.filter((problem) => !isClosing(problem));
  if (open.length === 0) return;
  const closable = await run.api.call<{ triggerid: string }[]>('trigger.get', {
    output: ['triggerid'],
    triggerids: open.map(({ objectid }) => objectid),
    filter: { manual_close: 1 },
  });
  for (const { eventid, name, objectid } of open) {
    if (!closable.some(({ triggerid }) => triggerid === objectid)) continue;
    const params = { eventids: [eventid], action: CLOSE | MESSAGE, message: 'Removed from Remora.' };
    await run.apply({ action: 'remove', kind: 'problem', name }, () => run.api.call('event.acknowledge', params));
  }
}

/** Their history stays, and the tag lets them be enabled again. */
export async function disableHosts(run: Run, hosts: ExistingHost[]): Promise<void> {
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
