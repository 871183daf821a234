import { provision } from '@remora/agent/provision/provision';
import { writeSlaReport } from '@remora/agent/sla/write-report';
import { describeWith } from '../support/tools';
import { apiClient, startZabbix, type ZabbixStack } from '../support/zabbix';
import { addProxy } from '../support/zabbix-proxy';
import { ZABBIX_VERSION } from '../support/zabbix-version';
import { LATER_RELEASES, startNewerZabbix } from './newer-zabbix';
import { lines, siteConfig } from './site';

describeWith(['zabbix'], 'the API contract of later Zabbix releases', () => {
  let zabbix: ZabbixStack;
  beforeAll(async () => {
    zabbix = await startZabbix();
    await addProxy(zabbix, 'edge');
  });
  afterAll(() => zabbix?.stop());

  test.each(LATER_RELEASES[ZABBIX_VERSION])('%d: create, rest, update and report', async (release) => {
    const newer = await startNewerZabbix(zabbix, release);
    const site = `v${release * 10}`;
    const configWith = (unit: string, connection: object) =>
      siteConfig(zabbix, site, [{ id: 'n1', client: 'acme', metrics: { soil: { adc: 0, unit } } }], {
        zabbix: { api: { url: newer.url, token: zabbix.token }, ...connection },
        alerts: { email: { smtp: '127.0.0.1:1', from: 'z@example.com', to: 'noc@example.com' } },
      });
    try {
      await expect(apiClient(newer.url, zabbix.token)('usergroup.get', { selectRights: 'extend' })).rejects.toThrow(
        /unexpected/,
      );
      zabbix.sql("update hosts set description = '' where host = 'Remora surveys'");
      const first = configWith('%', { proxy: 'edge' });
      expect(lines(await provision(first)).join()).toMatch(/template "Remora surveys".*create host.*create action/);
      expect(await provision(first)).toEqual([]);

      const second = configWith('kPa', {});
      expect(lines(await provision(second)).join()).toMatch(
        release >= 7 ? /monitored_by "1" -> "0"/ : /proxy_hostid "\d+" -> "0"/,
      );
      expect(await provision(second)).toEqual([]);
      if (release < 7)
        await expect(provision(configWith('%', { proxyGroup: 'east' }))).rejects.toThrow(/needs Zabbix 7.0/);

      const month = new Date().toISOString().slice(0, 7);
      expect(await writeSlaReport(second, { client: 'acme', month, out: zabbix.folder })).toContain(
        'Availability: not measured',
      );
    } finally {
      newer.stop();
    }
  });
});
