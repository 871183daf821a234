import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { provision } from '@remora/agent/provision/provision';
import { ensureSurveyHost, registerDevices, type Device } from '@remora/agent/provision/register-device';
import { ZabbixApi } from '@remora/agent/zabbix/api';
import { runRemora } from '../support/process';
import { describeWith } from '../support/tools';
import { waitFor } from '../support/wait';
import { apiClient, startZabbix, type ZabbixStack } from '../support/zabbix';
import { addProxy, monitoredBy } from '../support/zabbix-proxy';
import { backfill, lines, problemsOf, siteConfig, siteFile } from './site';

const PSK = { identity: 'agent-1', key: 'ab'.repeat(32) };
const battery = (unit: string) => ({ battery: { adc: 0, unit } });

describeWith(['zabbix'], 'remora provision', () => {
  let zabbix: ZabbixStack;
  beforeAll(async () => void (zabbix = await startZabbix()));
  afterAll(() => zabbix?.stop());

  const hostNamed = async (host: string) => {
    const select = {
      selectTags: ['tag', 'value'],
      selectMacros: 'extend',
      selectInventory: 'extend',
      selectGroups: ['groupid', 'name'],
    };
    return (await zabbix.api('host.get', { filter: { host }, ...select, selectParentTemplates: ['host'] }))[0];
  };
  const itemOf = async (host: string, key_: string) => (await zabbix.api('item.get', { host, filter: { key_ } }))[0];
  /** Zabbix writes an audit record for every change made through the API. */
  const writesSoFar = () => zabbix.sql('select count(*) from auditlog');
  const register = (config: ReturnType<typeof siteConfig>, devices: Device[]) =>
    registerDevices(new ZabbixApi({ url: zabbix.apiUrl, token: zabbix.token }), config, devices);

  test('a dry run lists what the first run does, and a second run changes nothing', async () => {
    const nodes = [
      {
        id: 'n33',
        lat: -22.8216,
        lon: -47.0671,
        client: 'acme',
        metrics: { ...battery('V'), soil: { adc: 1, unit: '%' } },
      },
    ];
    const email = {
      smtp: '127.0.0.1:1',
      from: 'z@example.com',
      to: 'noc@example.com',
      username: 'u',
      password: 'mail-secret',
    };
    const file = join(zabbix.folder, 'campus.yaml');
    writeFileSync(file, JSON.stringify(siteFile(zabbix, 'campus', nodes, { alerts: { email }, zabbix: { psk: PSK } })));
    const run = (...flags: string[]) => runRemora(['provision', '--config', file, ...flags]);
    const tokenFile = join(zabbix.folder, 'campus/clients/acme.token.json');

    const before = writesSoFar();
    const dry = await run('--dry-run');
    expect([writesSoFar(), existsSync(tokenFile)]).toEqual([before, false]);
    const first = await run();
    expect(first).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('create host "campus.n33"') });
    expect(dry.stdout.split('\n').slice(0, -2)).toEqual(first.stdout.split('\n').slice(0, -2));

    const after = writesSoFar();
    expect((await run()).stdout).toBe('No changes: everything matches the config.\n');
    expect(writesSoFar()).toBe(after);

    const host = await hostNamed('campus.n33');
    expect(host.inventory).toMatchObject({ location_lat: '-22.8216', location_lon: '-47.0671' });
    expect(host.tags).toEqual(
      expect.arrayContaining([
        { tag: 'site', value: 'campus' },
        { tag: 'client', value: 'acme' },
      ]),
    );
    expect(await itemOf('campus.n33', 'remora.app[soil]')).toMatchObject({ name: 'Reading: soil', units: '%' });
    expect(await itemOf('campus._surveys', 'remora.survey')).toBeDefined();

    expect(statSync(tokenFile).mode & 0o777).toBe(0o600);
    const { token } = JSON.parse(readFileSync(tokenFile, 'utf8'));
    for (const secret of [token, zabbix.token, PSK.key, 'mail-secret'])
      expect(dry.stdout + first.stdout).not.toContain(secret);
  });

  test("changes are shown and applied, and the operator's own additions stay", async () => {
    const node = { id: 'n1', lat: 1, lon: 2, metrics: { soil: { adc: 1, unit: '%' } } };
    await provision(siteConfig(zabbix, 'edit', [node], { alerts: { thresholds: { asymmetryDb: 12 } } }));
    const { hostid, tags, macros, groups } = await hostNamed('edit.n1');
    const { groupids } = await zabbix.api('hostgroup.create', { name: 'Roof' });
    await zabbix.api('host.update', {
      hostid,
      tags: [...tags, { tag: 'floor', value: '3' }],
      groups: [...groups, { groupid: groupids[0] }].map(({ groupid }) => ({ groupid })),
      macros: [
        { hostmacroid: macros[0].hostmacroid },
        { macro: '{$DOOR}', value: 'open', type: 1 },
        { macro: '{$REMORA.PSR}', value: '55' },
      ],
    });

    const moved = { ...node, lat: 1.5, client: 'acme', metrics: { soil: { adc: 1, unit: 'kPa' } } };
    const config = siteConfig(zabbix, 'edit', [moved], { alerts: { thresholds: { dropDb: 8, psrPercent: 70 } } });
    expect(lines(await provision(config, { dryRun: true }))).toEqual(
      expect.arrayContaining([
        'update host "edit.n1": macro {$REMORA.DROP}; macro {$REMORA.ASYMMETRY}; tag client "" -> "acme"; location_lat "1" -> "1.5"',
        'update item "edit.n1: remora.app[soil]": units "%" -> "kPa"',
        'create host "edit.n1.acme"',
      ]),
    );
    await provision(config);
    expect(await provision(config)).toEqual([]);
    const host = await hostNamed('edit.n1');
    expect(host.tags).toContainEqual({ tag: 'floor', value: '3' });
    expect(host.groups).toHaveLength(3);
    expect(
      zabbix.sql(`select macro, value from hostmacro where hostid = ${hostid} order by macro`).split('\n'),
    ).toEqual(['{$DOOR}|open', '{$REMORA.DROP}|8', '{$REMORA.PSR}|55']);
  });

  test('a removed node is disabled with its history kept and its problems closed, and can return', async () => {
    const config = siteConfig(zabbix, 'gone', [{ id: 'n1', metrics: battery('V') }]);
    await provision(config);
    const readings = [2, 1].map((ago) => ({
      host: 'gone.n1',
      key: 'remora.app[battery]',
      value: 2,
      timeMs: Date.now() - ago * 1000,
    }));
    await backfill(zabbix, config, readings);
    expect(await problemsOf(zabbix, 'gone.n1')).toMatchObject([{ recoveredMs: null }]);

    const without = siteConfig(zabbix, 'gone', []);
    expect(lines(await provision(without))).toEqual([
      expect.stringMatching(/^remove problem "Battery low/),
      'disable host "gone.n1"',
    ]);
    expect(await provision(without)).toEqual([]);
    expect((await hostNamed('gone.n1')).status).toBe('1');
    expect(await zabbix.history('gone.n1', 'remora.app[battery]')).toHaveLength(2);
    await waitFor('the problem to close', async () => (await problemsOf(zabbix, 'gone.n1'))[0].recoveredMs);

    await provision(siteConfig(zabbix, 'gone', [{ id: 'n1', metrics: battery('%') }]));
    expect((await hostNamed('gone.n1')).status).toBe('0');
    expect(await zabbix.history('gone.n1', 'remora.app[battery]')).toHaveLength(2);
    const query = { host: 'gone.n1', search: { description: 'Battery' }, expandExpression: true };
    const triggers: { expression: string }[] = await zabbix.api('trigger.get', query);
    expect(triggers.map(({ expression }) => /\b20\b/.test(expression))).toEqual([true, true]);
  });

  test('a problem that opens again before Zabbix has noticed the removal is closed by the next run', async () => {
    const config = siteConfig(zabbix, 'late', [{ id: 'n1', client: 'acme' }]);
    const without = siteConfig(zabbix, 'late', []);
    await provision(config);
    await provision(without);
    // What the server believes until it next reads its configuration.
    const { hostid } = await hostNamed('late.n1.acme');
    await zabbix.api('host.update', { hostid, status: 0 });
    const value = JSON.stringify({ sent: 60, received: 0, available: 0 });
    await backfill(zabbix, config, [{ host: 'late.n1.acme', key: 'remora.service', value, timeMs: Date.now() }]);
    await zabbix.api('host.update', { hostid, status: 1 });

    expect(lines(await provision(without))).toEqual(['remove problem "Sensor unavailable: late.n1.acme"']);
    expect(await provision(without)).toEqual([]);
  });

  test("an operator's clone of a host, which has its tags, is left alone", async () => {
    const config = siteConfig(zabbix, 'twin', [{ id: 'n1' }]);
    await provision(config);
    const { tags, groups } = await hostNamed('twin.n1');
    await zabbix.api('host.create', { host: 'twin.n1-trial', tags, groups: [{ groupid: groups[0].groupid }] });
    expect(await provision(config)).toEqual([]);
  });

  test("a site's first registered device leaves nothing for the next run", async () => {
    const email = { smtp: '127.0.0.1:1', from: 'z@example.com', to: 'noc@example.com' };
    const config = siteConfig(zabbix, 'bare', [], { alerts: { email } });
    await provision(config);
    await register(config, [{ id: 'dev1', kind: 'node' }]);
    expect(await provision(config)).toEqual([]);
  });

  test('what it did not create is never touched', async () => {
    const { groupids } = await zabbix.api('hostgroup.create', { name: 'Theirs' });
    for (const host of ['mine.router', 'mine.n2'])
      await zabbix.api('host.create', { host, groups: [{ groupid: groupids[0] }] });
    const theirs = [await hostNamed('mine.router'), await hostNamed('mine.n2')];
    await provision(siteConfig(zabbix, 'mine', [{ id: 'n1' }]));
    await expect(provision(siteConfig(zabbix, 'mine', [{ id: 'n2' }]))).rejects.toThrow(
      /host "mine.n2" exists already/,
    );
    expect(await register(siteConfig(zabbix, 'mine', []), [{ id: 'n2', kind: 'node' }])).toMatchObject([{ id: 'n2' }]);
    expect([await hostNamed('mine.router'), await hostNamed('mine.n2')]).toEqual(theirs);

    await zabbix.api('service.create', { name: 'Remora mine.acme', algorithm: 0, sortorder: 0 });
    await expect(provision(siteConfig(zabbix, 'mine', [{ id: 'n1', client: 'acme' }]))).rejects.toThrow(
      /service "Remora mine.acme" exists/,
    );
  });

  test('a template of another revision is imported again, and one of a newer format is refused', async () => {
    const config = siteConfig(zabbix, 'edit2', [{ id: 'n1' }]);
    await provision(config);
    const [{ templateid }] = await zabbix.api('template.get', { filter: { host: 'Remora surveys' } });
    await zabbix.api('template.update', { templateid, description: 'Format 3.' });
    await expect(provision(config)).rejects.toThrow(/newer Remora/);
    await zabbix.api('template.update', { templateid, description: 'Format 1. Revision 0.' });
    expect(lines(await provision(config))).toEqual(['update template "Remora surveys"']);
  });

  test("an upgrade restores a template's items and keeps the macros that the operator set on it", async () => {
    const config = siteConfig(zabbix, 'edit2', [{ id: 'n1' }]);
    await provision(config);
    const [{ templateid }] = await zabbix.api('template.get', { filter: { host: 'Remora surveys' } });
    const macros = [
      { macro: '{$DOOR}', value: 'open', type: 1 },
      { macro: '{$FLOOR}', value: '3' },
      { macro: '{$REMORA.ALLOWED_HOSTS}', value: '127.0.0.1' },
    ];
    await zabbix.api('template.update', { templateid, macros, description: 'Format 1. Revision 0.' });
    await zabbix.api('item.update', { itemid: (await itemOf('Remora surveys', 'remora.survey')).itemid, name: 'Old' });
    expect(lines(await provision(config))).toEqual(['update template "Remora surveys"']);
    expect(await itemOf('edit2._surveys', 'remora.survey')).toMatchObject({ name: 'Remora survey' });
    expect(await provision(config)).toEqual([]);
    expect(
      zabbix.sql(`select macro, value, type from hostmacro where hostid = ${templateid} order by macro`).split('\n'),
    ).toEqual(['{$DOOR}|open|1', '{$FLOOR}|3|0', '{$REMORA.ALLOWED_HOSTS}|127.0.0.1|0', '{$REMORA.HISTORY}|14d|0']);
  });

  test('registered devices keep their hosts and readings through a later run, and get its key and proxy', async () => {
    const config = siteConfig(zabbix, 'lora', [{ id: 'known', lat: 1, lon: 2, client: 'acme' }]);
    await provision(config);
    const devices: Device[] = [
      {
        id: 'dev1',
        kind: 'node',
        name: 'Poço nº 2',
        lat: 5.123456789012,
        lon: -6,
        metrics: { temperature: {}, batteryPercent: { unit: '%' } },
      },
      { id: 'gw1', kind: 'station' },
      { id: 'known', kind: 'node', lat: 9, lon: 9, metrics: { humidity: {} } },
      { id: 'a:b', kind: 'node' },
      { id: 'dev2', kind: 'node', metrics: { 'a],b': {} } },
    ];
    expect((await register(config, devices)).map(({ id }) => id)).toEqual(['a:b', 'dev2']);
    const writes = writesSoFar();
    await register(config, devices);
    expect(await provision(config)).toEqual([]);
    expect(writesSoFar()).toBe(writes);
    expect((await hostNamed('lora.dev1')).inventory).toMatchObject({ name: 'Poço nº 2', location_lat: '5.1234568' });
    expect((await hostNamed('lora.known')).inventory.location_lat).toBe('1');
    expect(await itemOf('lora.known.acme', 'remora.app[humidity]')).toBeDefined();

    const withKey = (psk: object, more = {}) => siteConfig(zabbix, 'lora', [], { zabbix: { psk, ...more } });
    await provision(withKey({ ...PSK, identity: 'old', key: 'cd'.repeat(32) }));
    expect(lines(await provision(withKey(PSK)))).toContain('update host "lora.dev1": pre-shared key');
    await backfill(zabbix, withKey(PSK), [
      { host: 'lora.dev1', key: 'remora.app[temperature]', value: 21.5, timeMs: Date.now() },
    ]);
    expect(await zabbix.history('lora.dev1', 'remora.app[temperature]')).toMatchObject([{ value: '21.5' }]);

    await expect(provision(withKey(PSK, { proxy: 'edge' }))).rejects.toThrow(/no proxy named "edge"/);
    const proxy = await addProxy(zabbix, 'edge');
    await provision(withKey(PSK, { proxy: 'edge' }));
    expect(await hostNamed('lora.gw1')).toMatchObject({
      status: '0',
      tls_accept: '2',
      ...monitoredBy(zabbix, proxy.id),
    });
    await provision(siteConfig(zabbix, 'lora', []));
    expect(await hostNamed('lora.gw1')).toMatchObject({
      tls_accept: '1',
      [zabbix.version === '6.0' ? 'proxy_hostid' : 'proxyid']: '0',
    });
  });

  test('the survey host can be made alone', async () => {
    await ensureSurveyHost(siteConfig(zabbix, 'walk', [{ id: 'n1' }]));
    expect(await zabbix.api('host.get', { search: { host: 'walk.' }, output: ['host'] })).toMatchObject([
      { host: 'walk._surveys' },
    ]);
  });

  test('a token file that is lost or damaged is replaced, and one from a newer release is refused', async () => {
    const config = siteConfig(zabbix, 'keys', [], { clients: [{ id: 'acme' }] });
    const file = join(config.stateDir, 'clients/acme.token.json');
    const groupsWith = (token: string) => apiClient(zabbix.apiUrl, token)('hostgroup.get', { output: ['name'] });
    await provision(config);
    for (const spoil of [() => rmSync(file), () => writeFileSync(file, '{"v":1,"tok')]) {
      const old = JSON.parse(readFileSync(file, 'utf8')).token;
      spoil();
      expect(await provision(config)).toMatchObject([{ action: 'update', kind: 'API token of' }]);
      await expect(groupsWith(old)).rejects.toThrow(/Not authori/);
      expect(await groupsWith(JSON.parse(readFileSync(file, 'utf8')).token)).toHaveLength(1);
    }
    writeFileSync(file, '{"v":2}');
    await expect(provision(config)).rejects.toThrow(/newer Remora/);
  });

  test("doctor and view do not need the passwords of clients' viewers", async () => {
    const file = join(zabbix.folder, 'viewers.yaml');
    const clients = [{ id: 'acme', viewers: [{ login: 'ana', password: '${REMORA_UNSET_PASSWORD}' }] }];
    writeFileSync(file, JSON.stringify({ site: 'viewers', clients }));
    expect(await runRemora(['doctor', '--config', file])).toMatchObject({ stderr: '' });
    expect((await runRemora(['view', '--config', file, '--source', 'zabbix'])).stderr).toContain('no zabbix.api');
  });

  test('a config without the API says what to add', async () => {
    await expect(provision(siteConfig(zabbix, 'x', [], { zabbix: { api: undefined } }))).rejects.toThrow(
      /add zabbix.api/,
    );
  });
});
