// Makes the real Zabbix 6.0 pass for a later release. It refuses what that release's API notes say it refuses or
// deprecates, and translates the names that replaced it. It cannot show changes that the notes leave out.
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { apiClient } from '../support/zabbix';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the parameters and results of every API method
type Loose = Record<string, any>;

export const PROXY_GROUP = { name: 'east', proxy_groupid: '77' };

/** From the release on, in methods that match, `now` replaces `before`: in parameters, and in results. */
const RENAMED = [
  { since: 6.2, method: /^host\.get/, before: 'selectGroups', now: 'selectHostGroups' },
  { since: 6.2, method: /^usergroup\.get/, before: 'selectRights', now: 'selectHostGroupRights' },
  { since: 6.2, method: /^usergroup\./, before: 'rights', now: 'hostgroup_rights' },
  { since: 6.2, method: /^host\.get/, before: 'groups', now: 'hostgroups' },
  { since: 6.2, method: /^configuration\.import/, within: 'rules', before: 'groups', now: 'template_groups' },
  { since: 7.0, method: /^proxy\.get/, within: 'filter', before: 'host', now: 'name' },
  { since: 7.0, method: /^mediatype\./, before: 'content_type', now: 'message_format' },
];

/** Lists whose entries are validated strictly. */
const ENTRY_FIELDS = { groups: ['groupid'], templates: ['templateid'], tags: ['tag', 'value'] };
const TRAPPER_ITEM_FIELDS = 'name key_ type value_type units history trends trapper_hosts description tags'.split(' ');

function allowOnly(object: Loose, fields: string[]) {
  const unexpected = Object.keys(object).find((field) => !fields.includes(field));
  if (unexpected) throw new Error(`unexpected parameter "${unexpected}"`);
}

function forbid(object: Loose, ...fields: string[]) {
  const unexpected = fields.find((field) => field in object || object.output?.includes(field));
  if (unexpected) throw new Error(`unexpected parameter "${unexpected}"`);
}

function rename(object: Loose, from: string, to: string) {
  if (from in object) object[to] = object[from];
  Reflect.deleteProperty(object, from);
}

export async function startNewerZabbix(realUrl: string, release: number) {
  const inProxyGroup = new Set<string>();

  function translateHost(method: string, host: Loose) {
    if (release < 7) return forbid(host, 'monitored_by', 'proxyid', 'proxy_groupid');
    forbid(host, 'proxy_hostid');
    if (method === 'host.get') return void (host.output = [...host.output, 'proxy_hostid']);
    for (const [list, fields] of Object.entries(ENTRY_FIELDS))
      host[list]?.forEach((entry: Loose) => allowOnly(entry, fields));
    if (host.monitored_by === undefined) return forbid(host, 'proxyid', 'proxy_groupid');
    const needed = [undefined, 'proxyid', 'proxy_groupid'][host.monitored_by];
    if (needed && !host[needed]) throw new Error(`the parameter "${needed}" is missing`);
    forbid(host, ...['proxyid', 'proxy_groupid'].filter((field) => field !== needed));
    inProxyGroup[host.proxy_groupid ? 'add' : 'delete'](host.hostid);
    host.proxy_hostid = host.proxyid ?? '0';
    for (const field of ['monitored_by', 'proxyid', 'proxy_groupid']) Reflect.deleteProperty(host, field);
  }

  function translateParams(method: string, params: Loose) {
    for (const { since, within, before, now } of RENAMED.filter((rule) => rule.method.test(method))) {
      const object = within ? params[within] : params;
      forbid(object, release >= since ? before : now);
      rename(object, now, before);
    }
    if (method.startsWith('host.')) translateHost(method, params);
    if (release >= 6.4 && method === 'item.create') allowOnly(params, ['hostid', ...TRAPPER_ITEM_FIELDS]);
    if (release >= 6.4 && method === 'item.update') allowOnly(params, ['itemid', ...TRAPPER_ITEM_FIELDS]);
    if (method.startsWith('user.')) forbid(params, 'user', 'alias', 'user_medias');
  }

  function translateResult(method: string, params: Loose, row: Loose) {
    for (const rule of RENAMED)
      if (release >= rule.since && rule.method.test(method)) rename(row, rule.before, rule.now);
    if (release >= 7.4 && method === 'user.get' && params.output !== 'extend' && !params.output.includes('userid'))
      delete row.userid;
    if (release < 7 || method !== 'host.get') return;
    rename(row, 'proxy_hostid', 'proxyid');
    row.proxy_groupid = inProxyGroup.has(row.hostid) ? PROXY_GROUP.proxy_groupid : '0';
    row.monitored_by = inProxyGroup.has(row.hostid) ? '2' : row.proxyid === '0' ? '0' : '1';
  }

  async function answer(request: IncomingMessage) {
    const body = (await json(request)) as Loose;
    const { method, params } = body;
    if (method === 'apiinfo.version') return `${release.toFixed(1)}.0`;
    if (release >= 7.2) forbid(body, 'auth');
    if (method === 'proxygroup.get' && release >= 7)
      return [PROXY_GROUP].filter(({ name }) => name === params.filter.name);
    for (const object of [params].flat()) if (typeof object === 'object') translateParams(method, object);
    const bearer = release >= 6.4 ? request.headers.authorization?.replace('Bearer ', '') : undefined;
    const result = await apiClient(realUrl, body.auth ?? bearer)(method, params);
    if (method.endsWith('.get')) for (const row of result) translateResult(method, params, row);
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
