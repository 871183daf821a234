import { SEVERITIES, type EmailConfig } from '../config/alerts';
import { ensureApiUser, findUser } from './api-user';
import { ensureObject } from './ensure-object';
import { OWNER_MARK, type Run } from './run';

const ENABLED = 0;
const DISABLED = 1;
const FROM_TRIGGERS = 0;
const PLAIN_TEXT = 0;
const EMAIL = 0;
const SECURITY = { none: 0, starttls: 1, tls: 2 };
const IN_HOST_GROUP = { conditiontype: 0, operator: 0 };
const SEVERITY_AT_LEAST = { conditiontype: 4, operator: 5 };
const SEND_MESSAGE = 0;
const NOTIFY_ALL_INVOLVED = 11;

const MESSAGES = [
  {
    eventsource: FROM_TRIGGERS,
    recovery: 0,
    subject: '[{EVENT.SEVERITY}] {EVENT.NAME}',
    message: '{EVENT.NAME}\n\nSince {EVENT.DATE} {EVENT.TIME}, on {HOST.HOST}.\n\n{TRIGGER.DESCRIPTION}',
  },
  {
    eventsource: FROM_TRIGGERS,
    recovery: 1,
    subject: '[Resolved] {EVENT.NAME}',
    message: '{EVENT.NAME}\n\nResolved at {EVENT.RECOVERY.DATE} {EVENT.RECOVERY.TIME}, after {EVENT.DURATION}.',
  },
];

interface ExistingAction {
  actionid: string;
  status: string;
  operations: { opmessage_usr?: { userid: string }[] }[];
}

const writesTo = (action: ExistingAction, userid: string): boolean =>
  action.operations.some((operation) => operation.opmessage_usr?.some((user) => user.userid === userid));

function ensureMediaType(run: Run, name: string, email: EmailConfig): Promise<string> {
  const { smtp, security, username, password, from } = email;
  const verify = Number(security !== 'none');
  return ensureObject(run, {
    type: 'mediatype',
    name,
    fields: {
      type: EMAIL,
      status: ENABLED,
      smtp_server: smtp.host,
      smtp_port: smtp.port,
      smtp_helo: from.split('@')[1],
      smtp_email: from,
      smtp_security: SECURITY[security],
      smtp_verify_peer: verify,
      smtp_verify_host: verify,
      smtp_authentication: Number(username !== undefined),
      username,
      passwd: password,
      // Device names end up in messages, and must stay text. 7.0 takes both names, but returns only the old one.
      [run.version.atLeast(7, 2) ? 'message_format' : 'content_type']: PLAIN_TEXT,
    },
    initial: { description: OWNER_MARK, message_templates: MESSAGES },
    isOurs: ({ description }: { description: string }) => description.startsWith(OWNER_MARK),
  });
}

async function disableAction(run: Run, name: string, username: string): Promise<void> {
  const user = await findUser(run, username);
  if (!user) return;
  const query = { output: ['actionid', 'status'], selectOperations: 'extend', filter: { name } };
  const [action] = await run.api.call<ExistingAction[]>('action.get', query);
  if (!action || Number(action.status) === DISABLED || !writesTo(action, user.userid)) return;
  await run.apply({ action: 'disable', kind: 'action', name }, () =>
    run.api.call('action.update', { actionid: action.actionid, status: DISABLED }),
  );
}

/** Mails the site's problems and recoveries. Zabbix mails only users, so the addresses get a user of their own. */
export async function provisionEmail(run: Run, email: EmailConfig | undefined, siteGroupId: string): Promise<void> {
  const name = `Remora ${run.site} e-mail`;
  const username = `remora.${run.site}._alerts`;
  if (!email) return disableAction(run, name, username);

  const mediatypeid = await ensureMediaType(run, name, email);
  const userid = await ensureApiUser(run, {
    username,
    title: name,
    access: 'read',
    hostGroupIds: [siteGroupId],
    fields: { medias: [{ mediatypeid, sendto: email.to }] },
    select: { selectMedias: ['mediatypeid', 'sendto'] },
  });
  const conditions = [
    { ...IN_HOST_GROUP, value: siteGroupId },
    { ...SEVERITY_AT_LEAST, value: String(SEVERITIES.indexOf(email.minSeverity)) },
  ];
  await ensureObject(run, {
    type: 'action',
    name,
    fields: { status: ENABLED, filter: { evaltype: 0, conditions } },
    initial: {
      eventsource: FROM_TRIGGERS,
      esc_period: '1h',
      operations: [
        { operationtype: SEND_MESSAGE, opmessage: { default_msg: 1, mediatypeid }, opmessage_usr: [{ userid }] },
      ],
      recovery_operations: [{ operationtype: NOTIFY_ALL_INVOLVED, opmessage: { default_msg: 1 } }],
    },
    select: { selectFilter: 'extend', selectOperations: 'extend' },
    isOurs: (action: ExistingAction) => writesTo(action, userid),
  });
}
