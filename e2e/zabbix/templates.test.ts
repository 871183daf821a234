import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { DAY_MS, MINUTE_MS } from '@remora/core/durations';
import type { Report } from '@remora/core/report/report';
import type { Config } from '@remora/agent/config/schema';
import { provision } from '@remora/agent/provision/provision';
import { TEMPLATES } from '@remora/agent/provision/templates';
import { fixture, historyOf, releasedFolder } from '../released/read-fixtures';
import { describeWith } from '../support/tools';
import { startZabbix, type ZabbixStack } from '../support/zabbix';
import { craftedReport, craftedStatus, PATIENT, reportValues, SERVER, statusValues } from './crafted';
import { backfill, BASE, lines, problemsOf, siteConfig } from './site';

const shipped = (file: string) => readFileSync(`provisioning/zabbix/${file}.yaml`, 'utf8');
const released = (file: string) => readFileSync(fixture(`zabbix/${file}`), 'utf8');

const startMs = Math.floor(Date.now() / MINUTE_MS) * MINUTE_MS - DAY_MS / 2;
const minute = (at: number) => startMs + at * MINUTE_MS;

describeWith(['zabbix'], 'the templates', () => {
  let zabbix: ZabbixStack;
  beforeEach(async () => void (zabbix = await startZabbix()));
  afterEach(() => zabbix?.stop());

  /** With the boxes that the frontend's import form ticks. */
  function importByHand(format: 'yaml' | 'json', source: string) {
    const update = { createMissing: true, updateExisting: true };
    const all = { ...update, deleteMissing: true };
    const groups = zabbix.version === '6.0' ? { groups: update } : { template_groups: update, host_groups: update };
    const rules = { ...groups, templates: update, items: all, triggers: all, graphs: all, valueMaps: all };
    return zabbix.api('configuration.import', { format, source, rules: { ...rules, templateDashboards: all } });
  }
  const site = (nodes: object[]) =>
    siteConfig(zabbix, 's', nodes, { stations: [BASE, SERVER], alerts: { thresholds: PATIENT } });
  const templateOf = async (host: string) =>
    (
      await zabbix.api('template.get', { filter: { host }, selectTags: ['tag', 'value'], selectDashboards: ['name'] })
    )[0];
  const keysOf = async (host: string, status: number): Promise<string[]> =>
    (await zabbix.api('item.get', { host, filter: { status } })).map(({ key_ }: { key_: string }) => key_);

  test('every file can be imported by hand as it is, and provisioning takes them for its own', async () => {
    for (const file of TEMPLATES) await importByHand('yaml', shipped(file));
    expect(lines(await provision(site([{ id: 'n1' }]))).filter((line) => line.includes('template'))).toEqual([]);
    expect(await templateOf('Remora node')).toMatchObject({
      dashboards: [{ name: 'Radio link' }],
      tags: expect.arrayContaining([{ tag: 'class', value: 'network' }]),
    });
  });

  test("a host has only its radio's items, also after it changes radio, and the operator's choice stays", async () => {
    await provision(site([{ id: 'n1' }]));
    expect(await keysOf('s.n1', 1)).toContain('remora.sf');
    const [{ itemid }] = await zabbix.api('item.get', { host: 's.n1', filter: { key_: 'remora.down.min' } });
    await zabbix.api('item.update', { itemid, status: 1 });
    await provision(site([{ id: 'n1' }]));
    expect(await keysOf('s.n1', 1)).toContain('remora.down.min');
    expect(await keysOf('s.n1', 0)).toContain('remora.down.mean');

    await provision(site([{ id: 'n1', station: 'server', address: undefined }]));
    expect(await keysOf('s.n1', 0)).toEqual(expect.arrayContaining(['remora.sf', 'remora.evidence.dutyPercent']));
    expect(await keysOf('s.n1', 1)).toContain('remora.down.mean');
  });

  /** Remora 0.1's templates and hosts, with a macro of the operator's on a template and one on a host. */
  async function releasedSite(config: Config) {
    for (const file of readdirSync(fixture('zabbix')))
      await importByHand('json', JSON.stringify(parse(released(file))));
    const { groupids } = await zabbix.api('hostgroup.create', { name: 'Remora/s' });
    const templates = { node: await templateOf('Remora node'), station: await templateOf('Remora station') };
    for (const [id, role] of [...config.nodes.map(({ id }) => [id, 'node'] as const), ['base', 'station'] as const]) {
      await zabbix.api('host.create', {
        host: `s.${id}`,
        groups: [{ groupid: groupids[0] }],
        templates: [{ templateid: templates[role].templateid }],
        tags: [{ tag: 'remora', value: 'config' }],
        macros: [
          { macro: '{$REMORA.AGENT.SILENT}', value: '7d' },
          { macro: '{$REMORA.DROP}', value: '12' },
        ],
      });
    }
    const [{ hostmacroid }] = await zabbix.api('usermacro.get', { filter: { macro: '{$REMORA.PSR}' } });
    await zabbix.api('usermacro.update', { hostmacroid, value: '60' });
  }

  test.each(['provisioning', 'hand'])('an upgrade by %s keeps history, macros and open problems', async (way) => {
    const config = site([{ id: 'dead' }, { id: 'weak' }]);
    await releasedSite(config);
    const diagnosis = { cause: 'node-fault', dropDb: 15, text: 'Node fault.' } as const;
    const round = (at: number, dead: Partial<Report>, weak: Partial<Report>, status: object) => [
      ...reportValues(config, [craftedReport('dead', minute(at), dead), craftedReport('weak', minute(at), weak)]),
      ...statusValues(config, [craftedStatus('base', minute(at), status)]),
    ];
    // One at a time, since 7.0 shuffles a backlog for these templates.
    for (const at of [0, 1, 2]) await backfill(zabbix, config, round(at, { silent: true }, { diagnosis }, { up: 0 }));
    const stored = (until: number) =>
      ['history', 'history_uint', 'history_str', 'history_text'].map((table) =>
        zabbix.sql(
          `select key_, count(*) from ${table} join items using (itemid) where clock <= ${until / 1000} group by 1 order by 1`,
        ),
      );
    const before = stored(minute(2));

    if (way === 'hand') for (const file of TEMPLATES) await importByHand('yaml', shipped(file));
    await provision(config);
    expect(await provision(config)).toEqual([]);
    expect(stored(minute(2))).toEqual(before);
    const triggers = await zabbix.api('trigger.get', { host: 's.weak', selectDependencies: ['description'] });
    expect(triggers.map(({ dependencies }: { dependencies: unknown[] }) => dependencies)).toEqual(Array(9).fill([]));
    expect(await templateOf('Remora node')).toMatchObject({
      dashboards: [{ name: 'Radio link' }],
      tags: expect.arrayContaining([{ tag: 'class', value: 'network' }]),
      ...(way === 'provisioning' && zabbix.version !== '6.0' && { vendor_name: 'Remora' }),
    });

    const incidents = [{ alarm: 'station-down', text: 'Off' }];
    // Zabbix's own import puts back the template's macros. 5.5 dB recovers only by the host's 12.
    const psrPercent = way === 'hand' ? 90 : 70;
    await backfill(zabbix, config, [
      ...round(3, { evidence: { silent: 1 } }, { evidence: { dropDb: 15 } }, { up: 0, incidents }),
      ...round(4, { evidence: { silent: 0 } }, { evidence: { dropDb: 5.5, psrPercent } }, { incidents: [] }),
    ]);
    const problems = await problemsOf(zabbix, 's.');
    expect(problems.map(({ tags, openedMs, recoveredMs }) => [tags.alarm, openedMs, recoveredMs]).sort()).toEqual([
      ['power-drop', minute(2), minute(4)],
      ['silent', minute(1), minute(4)],
      ['station-down', minute(1), minute(4)],
    ]);
  });

  test("the released agent's own values give each released item what they gave before the upgrade", async () => {
    const config = site([{ id: 'n2' }, { id: 'tank', station: 'server', address: undefined }]);
    await releasedSite(config);
    const folder = releasedFolder();
    const sent = historyOf(join(folder, 'state')).filter(
      ({ host, key }) => /^old\.(n2|tank|base)$/.test(host) && /^remora\.(report|status)$/.test(key),
    );
    rmSync(folder, { recursive: true });
    const send = (from: number) =>
      sent.flatMap(({ host, key, values }) =>
        values
          .slice(-8)
          .map(({ value }, at) => ({ host: host.replace('old', 's'), key, value, timeMs: minute(from + at) })),
      );
    const stored = (from: number) =>
      ['history', 'history_uint'].flatMap((table) =>
        zabbix
          .sql(
            `select host, key_, clock - ${minute(from) / 1000}, value from ${table} join items using (itemid)
             join hosts using (hostid) where clock >= ${minute(from) / 1000}`,
          )
          .split('\n'),
      );
    await backfill(zabbix, config, send(0));
    const before = stored(0);
    await provision(config);
    await backfill(zabbix, config, send(10));
    const after = new Set(stored(10));
    expect(before.filter((row) => !after.has(row))).toEqual([]);
    expect(new Set(before.map((row) => row.split('|')[1])).size).toBeGreaterThan(30);
    expect(await zabbix.api('item.get', { filter: { state: 1 }, output: ['key_', 'error'] })).toEqual([]);
  });
});
