// Makes a real Zabbix pass for one of the standard releases that follow it. It refuses what that release's API notes
// say it refuses, and translates the names that replaced it. It cannot show changes that the notes leave out.
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { apiClient, type ZabbixStack } from '../support/zabbix';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the parameters and results of every API method
type Loose = Record<string, any>;

export const LATER_RELEASES = { '6.0': [6.2, 6.4], '7.0': [7.2, 7.4] };

/** From the release on, in methods that match, `now` replaces `before`: in parameters, and in results. */
const RENAMED = [
  { since: 6.2, method: /^host\.get/, before: 'selectGroups', now: 'selectHostGroups' },
  { since: 6.2, method: /^usergroup\.get/, before: 'selectRights', now: 'selectHostGroupRights' },
  { since: 6.2, method: /^usergroup\./, before: 'rights', now: 'hostgroup_rights' },
  { since: 6.2, method: /^host\.get/, before: 'groups', now: 'hostgroups' },
  { since: 6.2, method: /^configuration\.import/, within: 'rules', before: 'groups', now: 'template_groups' },
  { since: 7.2, method: /^mediatype\./, before: 'content_type', now: 'message_format' },
];

function forbid(object: Loose, ...fields: string[]) {
  const unexpected = fields.find((field) => field in object || object.output?.includes(field));
  if (unexpected) throw new Error(`unexpected parameter "${unexpected}"`);
}

function rename(object: Loose, from: string, to: string) {
  if (from in object) object[to] = object[from];
  Reflect.deleteProperty(object, from);
}

export async function startNewerZabbix(real: ZabbixStack, release: number) {
  const renamesIn = (method: string) => RENAMED.filter((rule) => rule.method.test(method) && release >= rule.since);
  const isNew = ({ since }: { since: number }) => since > Number(real.version);

  function translateParams(method: string, params: Loose) {
    for (const rule of renamesIn(method)) {
      const object = rule.within ? params[rule.within] : params;
      forbid(object, rule.before);
      if (isNew(rule)) rename(object, rule.now, rule.before);
    }
    if (release === 6.4 && method === 'template.update') {
      for (const field of ['vendor_name', 'vendor_version']) Reflect.deleteProperty(params, field);
    }
    if (method.startsWith('user.')) forbid(params, 'user', 'alias', 'user_medias');
  }

  function translateResult(method: string, params: Loose, row: Loose) {
    for (const rule of renamesIn(method).filter(isNew)) rename(row, rule.before, rule.now);
    if (release >= 7.4 && method === 'user.get' && params.output !== 'extend' && !params.output.includes('userid'))
      delete row.userid;
  }

  async function answer(request: IncomingMessage) {
    const body = (await json(request)) as Loose;
    const { method, params } = body;
    if (method === 'apiinfo.version') return `${release.toFixed(1)}.0`;
    if (release >= 7.2) forbid(body, 'auth');
    for (const object of [params].flat()) if (typeof object === 'object') translateParams(method, object);
    const bearer = release >= 6.4 ? request.headers.authorization?.replace('Bearer ', '') : undefined;
    const result = await apiClient(real.apiUrl, body.auth ?? bearer)(method, params);
    if (method.endsWith('.get') && Array.isArray(result))
      for (const row of result) translateResult(method, params, row);
    return result;
  }

  const server = createServer((request, response) => {
    const reply = (outcome: object) => response.end(JSON.stringify({ jsonrpc: '2.0', id: 1, ...outcome }));
    answer(request).then(
      (result) => reply({ result }),
      ({ message }) => reply({ error: { code: -32602, message: 'Invalid params.', data: message } }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/api_jsonrpc.php`;
  return { url, stop: () => void server.close().closeAllConnections() };
}
