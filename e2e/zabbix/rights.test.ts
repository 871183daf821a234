import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distPath } from '@remora/agent/dist-path';
import { examineSite } from '@remora/agent/doctor/doctor';
import { describeFindings } from '@remora/agent/doctor/finding';
import { provision } from '@remora/agent/provision/provision';
import { registerDevices } from '@remora/agent/provision/register-device';
import { retireHosts } from '@remora/agent/provision/retire-hosts';
import { ZabbixApi } from '@remora/agent/zabbix/api';
import { runRemora } from '../support/process';
import { describeWith } from '../support/tools';
import { waitFor } from '../support/wait';
import { apiClient, startZabbix, type ZabbixStack } from '../support/zabbix';
import { addProxy } from '../support/zabbix-proxy';
import { backfill, lines, siteConfig, siteFile } from './site';

describeWith(['zabbix'], 'a field machine without a Super admin token', () => {
  let zabbix: ZabbixStack;
  beforeAll(async () => void (zabbix = await startZabbix()));
  afterAll(() => zabbix?.stop());

  const create = async (object: string, fields: object) =>
    Object.values<string[]>(await zabbix.api(`${object}.create`, fields))[0][0];
  const hostNamed = async (host: string) =>
    (await zabbix.api('host.get', { filter: { host }, selectParentTemplates: ['templateid'] }))[0];
  const inField = (token: string, site: string, nodes: object[], more = {}) =>
    siteConfig(zabbix, site, nodes, { zabbix: { api: { url: zabbix.apiUrl, token }, ...more } });
  const DEVICE = { id: 'dev1', kind: 'node', metrics: { temperature: {}, batteryPercent: { unit: '%' } } } as const;

  test('an admin imports the templates and makes the groups and the user by hand', async () => {
    const isOld = zabbix.version === '6.0';
    const on = { createMissing: true };
    const rules = {
      [isOld ? 'groups' : 'template_groups']: on,
      templates: on,
      items: on,
      triggers: on,
      valueMaps: on,
    };
    for (const file of readdirSync(distPath('provisioning', 'zabbix'))) {
      const source = readFileSync(distPath('provisioning', 'zabbix', file), 'utf8');
      await zabbix.api('configuration.import', { format: 'yaml', source, rules });
    }
    const [templates] = await zabbix.api(isOld ? 'hostgroup.get' : 'templategroup.get', {
      filter: { name: 'Templates/Remora' },
    });
    const read = [{ id: templates.groupid, permission: 2 }];
    const write = [];
    for (const name of ['Remora/hand', 'Remora/hand/nodes'])
      write.push({ id: await create('hostgroup', { name }), permission: 3 });
    const rights = isOld ? { rights: [...read, ...write] } : { hostgroup_rights: write, templategroup_rights: read };
    const usrgrps = [{ usrgrpid: await create('usergroup', { name: 'Field', ...rights }) }];
    const ADMIN_ROLE = '2';
    const userid = await create('user', { username: 'field', passwd: 'Not-used-1234', roleid: ADMIN_ROLE, usrgrps });
    const token = (await zabbix.api('token.generate', [await create('token', { name: 'field', userid })]))[0].token;

    const config = inField(token, 'hand', [{ id: 'n1', metrics: { soil: { adc: 0 } } }]);
    expect(lines(await provision(config, { hostsOnly: true }))).toContain('create host "hand.n1"');
    expect(await provision(config, { hostsOnly: true })).toEqual([]);
    expect(await registerDevices(new ZabbixApi(config.zabbix.api), config, [DEVICE])).toEqual([]);
    expect(await hostNamed('hand.dev1')).toMatchObject({ status: '0' });

    const withClient = inField(token, 'hand', [{ id: 'n1', client: 'acme' }]);
    await expect(provision(withClient, { hostsOnly: true })).rejects.toThrow(/A Super admin must first make/);
    await expect(provision(withClient)).rejects.toThrow(/needs a Super admin's token.*--hosts-only/);
  });

  describe('after "provision --agent-token"', () => {
    const nodes = [{ id: 'n1', client: 'acme' }];
    let token: string;
    let tokenFile: string;
    const provisionByCommand = (file: string) => {
      const config = join(zabbix.folder, 'farm.yaml');
      writeFileSync(config, JSON.stringify(siteFile(zabbix, 'farm', nodes)));
      return runRemora(['provision', '--config', config, '--agent-token', file]);
    };

    beforeAll(async () => {
      tokenFile = join(zabbix.folder, 'zabbix-token');
      const { stdout, stderr } = await provisionByCommand(tokenFile);
      expect(stderr).toBe('');
      token = readFileSync(tokenFile, 'utf8').trim();
      expect(stdout).not.toContain(token);
    });

    test('the file is private, a second run keeps it, and no other file is overwritten', async () => {
      expect(statSync(tokenFile).mode & 0o777).toBe(0o600);
      expect((await provisionByCommand(tokenFile)).stdout).toMatch(/^No changes/);
      const adminsFile = join(zabbix.folder, 'admin-token');
      writeFileSync(adminsFile, zabbix.token);
      expect((await provisionByCommand(adminsFile)).stderr).toMatch(/holds something other/);
      expect(readFileSync(adminsFile, 'utf8')).toBe(zabbix.token);
    });

    test('the doctor passes the site', async () => {
      await zabbix.reloadConfig();
      const findings = describeFindings(await examineSite(inField(token, 'farm', nodes)));
      for (const subject of ['API', 'rights', 'hosts', 'items', 'history'])
        expect(findings).toMatch(new RegExp(`^ok +${subject} `, 'm'));
    });

    test("the agent registers and retires devices, and keeps the operator's own template on a host", async () => {
      const config = inField(token, 'farm', nodes);
      const api = new ZabbixApi(config.zabbix.api);
      await registerDevices(api, config, [{ id: 'dev1', kind: 'node' }]);
      const { hostid, parentTemplates } = await hostNamed('farm.dev1');
      const groupid = await create(zabbix.version === '6.0' ? 'hostgroup' : 'templategroup', { name: 'Ours' });
      const own = { templateid: await create('template', { host: 'Ours', groups: [{ groupid }] }) };
      await zabbix.api('host.update', { hostid, templates: [...parentTemplates, own] });

      const heard = [
        DEVICE,
        { id: 'gw1', kind: 'station' },
        { id: 'n1', kind: 'node', metrics: { soil: {} } },
      ] as const;
      expect(await registerDevices(api, config, [...heard])).toEqual([]);
      expect((await hostNamed('farm.dev1')).parentTemplates).toHaveLength(parentTemplates.length + 2);
      expect(await zabbix.api('item.get', { host: 'farm.n1.acme', filter: { key_: 'remora.app[soil]' } })).toHaveLength(
        1,
      );

      const tags = [{ tag: 'alarm', value: 'test' }];
      await create('trigger', {
        description: 'Hot',
        expression: 'last(/farm.dev1/remora.app[temperature])>0',
        manual_close: 1,
        tags,
      });
      await backfill(zabbix, config, [
        { host: 'farm.dev1', key: 'remora.app[temperature]', value: 50, timeMs: Date.now() },
      ]);
      const problems = () => zabbix.api('problem.get', { hostids: hostid, selectAcknowledges: ['action'] });
      await waitFor('the problem', async () => (await problems()).length > 0);
      await retireHosts(api, 'farm', ['dev1']);
      expect(await hostNamed('farm.dev1')).toMatchObject({ status: '1' });
      expect(
        (
          await zabbix.api('event.get', {
            hostids: hostid,
            value: 1,
            [zabbix.version === '6.0' ? 'select_acknowledges' : 'selectAcknowledges']: 'extend',
          })
        )[0].acknowledges,
      ).toHaveLength(1);
    });

    test("a later client's hosts open to it with the admin's next run, and it can apply the config to hosts", async () => {
      await addProxy(zabbix, 'edge');
      const more = [...nodes, { id: 'n2', client: 'bravo' }];
      await provision(siteConfig(zabbix, 'farm', more));
      const config = inField(token, 'farm', [...more, { id: 'n3', client: 'bravo' }], { proxy: 'edge' });
      expect(lines(await provision(config, { hostsOnly: true }))).toContain('create host "farm.n3.bravo"');
      expect(await provision(config, { hostsOnly: true })).toEqual([]);
    });

    test('it sees no other host, and changes no template, user or script', async () => {
      const agent = apiClient(zabbix.apiUrl, token);
      const hostid = await create('host', { host: 'router', groups: [{ groupid: '2' }] });
      for (const { host } of await agent('host.get')) expect(host).toMatch(/^farm\./);
      await expect(agent('host.update', { hostid, status: 1 })).rejects.toThrow(/No permissions/);
      const [{ templateid }] = await agent('template.get');
      const item = { hostid: templateid, name: 'k', key_: 'k', type: 2, value_type: 0 };
      await expect(agent('item.create', item)).rejects.toThrow(/No permissions/);
      for (const method of [
        'usermacro.get',
        'user.get',
        'token.create',
        'script.execute',
        'host.delete',
        'configuration.import',
      ]) {
        await expect(agent(method)).rejects.toThrow(/No permissions to call/);
      }
    });
  });
});
