import { readFileSync } from 'node:fs';
import type { Config } from '@remora/agent/config/schema';
import { examineSite } from '@remora/agent/doctor/doctor';
import { provision } from '@remora/agent/provision/provision';
import { tokenPath } from '@remora/agent/provision/token';
import { HOUR_MS } from '@remora/core/durations';
import { describeWith } from '../support/tools';
import { waitFor } from '../support/wait';
import { apiClient, startZabbix, type ZabbixStack } from '../support/zabbix';
import { addProxy } from '../support/zabbix-proxy';
import { backfill, lines, siteConfig } from './site';

/** In every name, text and value of the foreign host and what belongs to it. */
const MARK = /foreign|424242/;

describeWith(['zabbix'], "a client's token and a host that is not the client's", () => {
  let zabbix: ZabbixStack;
  let config: Config;
  let acme: ZabbixStack['api'];
  let id: Record<string, string>;

  const create = async (object: string, fields: object) =>
    Object.values<string[]>(await zabbix.api(`${object}.create`, fields))[0][0];
  const role = async () =>
    (await zabbix.api('role.get', { filter: { name: 'Remora farm.acme' }, selectRules: 'extend' }))[0];
  const verdict = async () => (await examineSite(config)).find(({ subject }) => subject === 'client acme');

  beforeAll(async () => {
    zabbix = await startZabbix();
    config = siteConfig(zabbix, 'farm', [
      { id: 'n1', client: 'acme' },
      { id: 'n2', client: 'bravo' },
    ]);
    await provision(config);
    acme = apiClient(zabbix.apiUrl, JSON.parse(readFileSync(tokenPath(config.stateDir, 'acme'), 'utf8')).token);

    const group = await create('hostgroup', { name: 'foreign' });
    const macros = [{ macro: '{$SNMP_COMMUNITY}', value: 'foreign-community' }];
    const host = await create('host', { host: 'foreign', groups: [{ groupid: group }], macros });
    const item = await create('item', { hostid: host, name: 'foreign', key_: 'k', type: 2, value_type: 0 });
    const tags = [{ tag: 'of', value: 'foreign' }];
    // 7.0 shows a host's macros to everyone once any user below a Super admin may read the host.
    const rights = { [zabbix.version === '6.0' ? 'rights' : 'hostgroup_rights']: [{ id: group, permission: 2 }] };
    const usrgrps = [{ usrgrpid: await create('usergroup', { name: 'foreign', ...rights }) }];
    id = {
      group,
      host,
      item,
      trigger: await create('trigger', { description: 'foreign', expression: 'last(/foreign/k)>0', tags }),
      valuemap: await create('valuemap', { hostid: host, name: 'foreign', mappings: [{ value: '1', newvalue: 'a' }] }),
      user: await create('user', { username: 'foreign', passwd: 'Not-used-1234', roleid: '1', usrgrps }),
      service: await create('service', { name: 'foreign', algorithm: 2, sortorder: 0, tags, problem_tags: tags }),
      sla: await create('sla', {
        name: 'foreign',
        slo: 99,
        period: 0,
        timezone: 'UTC',
        effective_date: 0,
        service_tags: tags,
      }),
    };
    await addProxy(zabbix, 'foreign');
    await create('usermacro', { hostid: host, macro: '{$OTHER}', value: 'foreign' });
    await zabbix.api('usermacro.createglobal', { macro: '{$GLOBAL}', value: 'foreign' });
    // A trend is written once a value of a later hour arrives.
    const values = [2, 0].map((hours) => ({
      host: 'foreign',
      key: 'k',
      value: 424242,
      timeMs: Date.now() - hours * HOUR_MS,
    }));
    await backfill(zabbix, config, values);
    await waitFor('the trend', async () => (await zabbix.api('trend.get', { itemids: item })).length > 0);
  });
  afterAll(() => zabbix?.stop());

  const all = (...names: string[]) => Object.fromEntries(names.map((name) => [`select${name}`, 'extend']));
  const groups = () => (zabbix.version === '6.0' ? 'Groups' : 'HostGroups');

  /** For each method: what is asked of everything, and what singles out the foreign object. */
  const QUESTIONS: Record<string, () => [broad: object, pointed: object]> = {
    'event.get': () => [all('Hosts', 'Tags', 'RelatedObject'), { objectids: id.trigger }],
    'history.get': () => [{ history: 0 }, { itemids: id.item }],
    'host.get': () => [
      all('Macros', 'Items', 'Triggers', 'ValueMaps', 'ParentTemplates', groups()),
      { hostids: id.host },
    ],
    'hostgroup.get': () => [all('Hosts'), { groupids: id.group }],
    'item.get': () => [all('Hosts', 'Triggers', 'ValueMap'), { itemids: id.item }],
    'problem.get': () => [all('Tags'), { hostids: id.host }],
    'service.get': () => [all('Parents', 'Children', 'ProblemEvents', 'Tags'), { serviceids: id.service }],
    'sla.get': () => [all('ServiceTags'), { slaids: id.sla }],
    'trend.get': () => [{}, { itemids: id.item }],
    'trigger.get': () => [all('Hosts', 'Items', 'Dependencies', 'LastEvent', groups()), { triggerids: id.trigger }],
    'user.get': () => [all('Usrgrps', 'Medias'), { userids: id.user }],
    'valuemap.get': () => [all('Mappings'), { hostids: id.host }],
  };

  test('the tests below cover every method that the role allows', async () => {
    const { rules } = await role();
    expect([rules['api.mode'], rules.api.sort()]).toEqual(['1', [...Object.keys(QUESTIONS), 'sla.getsli'].sort()]);
  });

  test.each(Object.keys(QUESTIONS))('%s shows the host to an admin, and not to the client', async (method) => {
    const [broad, pointed] = QUESTIONS[method]();
    for (const params of [broad, { ...broad, ...pointed }]) {
      expect(JSON.stringify(await zabbix.api(method, { output: 'extend', ...params }))).toMatch(MARK);
      expect(JSON.stringify(await acme(method, { output: 'extend', ...params }))).not.toMatch(MARK);
    }
    expect(await acme(method, { ...broad, ...pointed })).toEqual([]);
  });

  test('sla.getsli gives figures of neither the foreign SLA nor the foreign service', async () => {
    expect((await zabbix.api('sla.getsli', { slaid: id.sla })).serviceids).toEqual([Number(id.service)]);
    await expect(acme('sla.getsli', { slaid: id.sla })).rejects.toThrow(/No permissions/);
    const [{ slaid }] = await acme('sla.get');
    expect((await acme('sla.getsli', { slaid, serviceids: [id.service] })).serviceids).toEqual([]);
  });

  test.each([
    'usermacro.get',
    'proxy.get',
    'alert.get',
    'script.get',
    'script.execute',
    'event.acknowledge',
    'host.update',
    'token.create',
    'user.update',
  ])('%s is refused', (method) => expect(acme(method)).rejects.toThrow(/No permissions to call/));

  test('the doctor fails the role of the first release, and provisioning mends it', async () => {
    expect(await verdict()).toMatchObject({ verdict: 'ok' });
    const { roleid, rules } = await role();
    await zabbix.api('role.update', { roleid, rules: { api: [...rules.api, 'usermacro.get', 'proxy.get'] } });
    expect(await verdict()).toMatchObject({
      verdict: 'fail',
      message: expect.stringMatching(/proxy.get.*usermacro.get/),
    });

    expect(lines(await provision(config))).toEqual(['update user role "Remora farm.acme": rules']);
    await expect(acme('usermacro.get')).rejects.toThrow(/No permissions to call/);
    expect(await verdict()).toMatchObject({ verdict: 'ok' });
  });

  test("the doctor warns when an action's command shows through the client's own events", async () => {
    const host = 'farm.n1.acme';
    const [{ hostid }] = await acme('host.get');
    await create('item', { hostid, name: 'own', key_: 'own', type: 2, value_type: 0 });
    await create('trigger', { description: 'own', expression: `last(/${host}/own)>0` });
    await backfill(zabbix, config, [{ host, key: 'own', value: 1, timeMs: Date.now() }]);
    const { eventid } = await waitFor('the event', async () => (await acme('event.get'))[0]);
    // The record of a command that has run.
    zabbix.sql(`insert into alerts (alertid, actionid, eventid, alerttype, status, message, parameters)
      values (1, (select min(actionid) from actions where eventsource = 0), ${eventid}, 1, 1, 'reboot', '{}')`);
    expect(await verdict()).toMatchObject({ verdict: 'warn', message: expect.stringContaining('commands') });
  });

  test("the doctor names a host that was put in the client's group", async () => {
    const [{ groupid }] = await acme('hostgroup.get');
    await zabbix.api('host.update', { hostid: id.host, groups: [{ groupid: id.group }, { groupid }] });
    expect(await verdict()).toMatchObject({ verdict: 'fail', message: expect.stringContaining('the host foreign') });
  });
});
