// The built data source on a real Zabbix. What stands in for Grafana is the route that passes a call on.
import { provision } from '@remora/agent/provision/provision';
import { HOUR_MS } from '@remora/core/durations';
import { describeWith } from '../support/tools';
import { startPanelHost, type OpenPanel, type RunningPanelHost } from '../support/viewer';
import { startZabbix, type ZabbixStack } from '../support/zabbix';
import { siteConfig } from '../zabbix/site';

const END_S = 1_780_000_020;
const NODES = 30;
const range = { from: END_S * 1000 - 6 * HOUR_MS, to: END_S * 1000 };
const site = { refId: 'A', group: 'Remora/${site}', host: '/.*/' };

describeWith(['zabbix', 'chromium'], 'the built data source', () => {
  let zabbix: ZabbixStack;
  let host: RunningPanelHost;
  let open: OpenPanel;
  const sent = { bytes: 0, urls: new Set<string>() };
  let failure: object | undefined;

  async function post(url: string, { method, params }) {
    if (failure) return { failure };
    const result = await zabbix.api(method, params);
    sent.bytes += JSON.stringify(result).length;
    sent.urls.add(url);
    return { result };
  }

  beforeAll(async () => {
    [zabbix, host] = await Promise.all([startZabbix(), startPanelHost()]);
    const nodes = Array.from({ length: NODES }, (_, at) => ({ id: `n${at}` }));
    await provision(siteConfig(zabbix, 'campus', nodes));
    // Every minute for five hours, but for n0, which stopped two hours ago.
    zabbix.sql(`insert into history_text (itemid, clock, ns, value)
      select itemid, clock, 0, repeat('x', 1000) from items join hosts using (hostid),
        generate_series(${END_S}, ${END_S} - 5 * 3600, -60) clock
      where key_ = 'remora.report' and hosts.status = 0 and (host <> 'campus.n0' or clock <= ${END_S} - 7200)`);
    open = await host.open({ panel: 'remora-link-panel', frames: [] });
    await open.page.exposeFunction('post', post);
  });
  afterAll(() => Promise.all([zabbix?.stop(), host?.stop()]));

  const query = (target: object) =>
    open.page.evaluate(
      async ([target, { from, to }]) => {
        const { System, post } = window;
        const [{ dateTime }, runtime] = [System.get('package:@grafana/data'), System.get('package:@grafana/runtime')];
        const answer = ({ failure, result }) => (failure ? Promise.reject(failure) : { result });
        runtime.setBackendSrv({ post: (url, body) => post(url, body).then(answer) });
        runtime.setTemplateSrv({ replace: (text) => text.replace('${site}', 'campus') });
        const { plugin } = await System.import('/public/plugins/remora-radio-app/history-datasource/module.js');
        const source = new plugin.DataSourceClass({ uid: 'remora-history', jsonData: {}, meta: {} });
        const request = { targets: [target], range: { from: dateTime(from), to: dateTime(to) }, timezone: 'utc' };
        return (await source.query(request)).data;
      },
      [target, range],
    );

  test('reads every node, the newest values first, and says where its budget ran out', async () => {
    const frames = await query({ ...site, queryType: 'text', item: 'Remora report', megabytes: 1 });
    expect(sent.bytes).toBeLessThan(1e6);
    expect([...sent.urls]).toEqual(['/api/datasources/uid/remora-zabbix/resources/zabbix-api']);
    const timesOf = new Map(frames.map(({ fields }) => [fields[1].labels.host, fields[0].values]));
    expect([timesOf.size, timesOf.get('campus.n0')]).toEqual([NODES, [range.to - 2 * HOUR_MS]]);

    const { notices, custom } = frames[0].meta;
    const minutes = Math.floor((range.to - custom.completeFromMs) / 60_000) + 1;
    expect(minutes).toBeGreaterThan(25);
    expect(timesOf.get('campus.n7')).toEqual(
      Array.from({ length: minutes }, (_, at) => range.to - at * 60_000).reverse(),
    );
    const clock = new Date(custom.completeFromMs).toJSON().slice(11, 16);
    expect(notices).toEqual([{ severity: 'warning', text: expect.stringMatching(`only from .* ${clock} on`) }]);
  });

  test('a resolved problem reads as resolved, while its trigger fires again', async () => {
    const [{ triggerid }] = await zabbix.api('trigger.get', { host: 'campus.n1', limit: 1 });
    zabbix.sql(`
      insert into events (eventid, objectid, clock, value, name, severity) values
        (900001, ${triggerid}, ${END_S - 600}, 1, 'First', 4), (900002, ${triggerid}, ${END_S - 300}, 0, 'First', 0),
        (900003, ${triggerid}, ${END_S - 60}, 1, 'Second', 4);
      insert into event_recovery (eventid, r_eventid) values (900001, 900002);
      update triggers set value = 1 where triggerid = ${triggerid}`);
    const [{ fields }] = await query({ ...site, queryType: 'problems' });
    expect(Object.fromEntries(fields.map(({ name, values }) => [name, values]))).toEqual({
      Status: ['Open', 'Resolved'],
      Severity: ['High', 'High'],
      Host: ['campus.n1', 'campus.n1'],
      Problem: ['Second', 'First'],
      Began: [range.to - 60_000, range.to - 600_000],
      Ended: [null, range.to - 300_000],
    });
  });

  test('a failure names the call and Grafana’s reason', async () => {
    failure = { status: 404, data: { message: 'Data source not found' } };
    await expect(query({ ...site, queryType: 'problems' })).rejects.toThrow(
      'The Zabbix data source “remora-zabbix” failed at hostgroup.get: Data source not found',
    );
  });
});
