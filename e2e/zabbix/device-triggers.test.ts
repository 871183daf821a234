import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import type { Config } from '@remora/agent/config/schema';
import { provision } from '@remora/agent/provision/provision';
import type { StationStatus } from '@remora/core/report/station-status';
import { describeWith } from '../support/tools';
import { waitFor } from '../support/wait';
import { startZabbix, type ZabbixStack } from '../support/zabbix';
import { craftedStatus, PATIENT, statusValues } from './crafted';
import { backfill, BASE, lines, problemsOf, siteConfig } from './site';

const TWO_STATIONS = [BASE, { ...BASE, id: 'roof', radiuino: { port: '/dev/zero' } }];

describeWith(['zabbix'], 'station, agent and battery triggers', () => {
  let zabbix: ZabbixStack;
  const quietSite = (agentSilent: string) =>
    siteConfig(zabbix, 'quiet', [], { stations: TWO_STATIONS, alerts: { thresholds: { agentSilent } } });

  /** One status a minute for every station, ending now. */
  const statuses = (config: Config, changes: Partial<StationStatus>[]) =>
    changes.flatMap((change, at) => {
      const time = Date.now() - (changes.length - 1 - at) * MINUTE_MS;
      return statusValues(
        config,
        config.stations.map(({ id }) => craftedStatus(id, time, change)),
      );
    });
  const alarmsOf = async (prefix: string) =>
    (await problemsOf(zabbix, prefix)).map(
      ({ tags, recoveredMs }) => `${tags.alarm} ${recoveredMs ? 'recovered' : 'open'}`,
    );

  beforeAll(async () => {
    zabbix = await startZabbix();
    // First, so that its silence runs while the other tests do.
    await provision(quietSite('30s'));
  });
  afterAll(() => zabbix?.stop());

  test('a spool that fills, drops and sets values aside opens one problem each, however many stations', async () => {
    const config = siteConfig(zabbix, 'spool', [], { stations: TWO_STATIONS, alerts: { thresholds: PATIENT } });
    await provision(config);
    const used = [10, 81, 79, 83, 70, 100, 100, 65, 50, ...Array(35).fill(0)];
    const changes = used.map((usedPercent, at) => ({
      spool: { depth: 1, usedPercent, dropped: at < 5 ? 7 : at < 6 ? 20 : 30, setAside: at < 8 ? 0 : 2 },
    }));
    await backfill(zabbix, config, statuses(config, changes));
    expect(await alarmsOf('spool.')).toEqual([
      'spool-filling recovered',
      'values-dropped recovered',
      'values-refused recovered',
    ]);
  });

  /** Readings every three hours, with a daily swing of 2% of the first level. */
  async function batteryAlarms(site: string, metric: string, unit: string, levelOnDay: (day: number) => number) {
    const config = siteConfig(zabbix, site, [{ id: 'n1', metrics: { [metric]: { adc: 0, unit } } }]);
    await provision(config);
    const values = Array.from({ length: 13 * 8 }, (_, at) => ({
      host: `${site}.n1`,
      key: `remora.app[${metric}]`,
      value: levelOnDay(at / 8) + 0.02 * levelOnDay(0) * Math.sin((at / 4) * Math.PI),
      timeMs: Date.now() - (13 * 8 - at) * 3 * HOUR_MS,
    }));
    await backfill(zabbix, config, values);
    return alarmsOf(`${site}.n1`);
  }

  test('a battery that swings with the day opens none', async () => {
    expect(await batteryAlarms('steady', 'battery', 'V', (day) => 2.7 - 0.002 * day)).toEqual([]);
  });

  test('a draining battery warns ahead, then is low, and both recover when it is replaced', async () => {
    const alarms = await batteryAlarms('drain', 'battery', 'V', (day) => (day < 11 ? 3 - 0.07 * day : 3.2));
    expect(alarms).toEqual(['battery-running-out recovered', 'battery-low recovered']);
  });

  test.each(['battery', 'batteryPercent'])('%s in percent that is low from the start opens once', async (metric) => {
    expect(await batteryAlarms(metric, metric, '%', (day) => (day < 1 ? 15 : 100))).toEqual(['battery-low recovered']);
  });

  test('a problem and its recovery are mailed, with the reason and what to do', async () => {
    const mails: { to: string[]; source: string }[] = [];
    const sink = new SMTPServer({
      authOptional: true,
      disabledCommands: ['STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 100,
      onData: (stream, { envelope }, done) =>
        void text(stream).then(
          (source) => (mails.push({ to: envelope.rcptTo.map(({ address }) => address), source }), done()),
        ),
    });
    await once(sink.listen(0, '127.0.0.1'), 'listening');
    const bodyOf = (at: number) => Buffer.from(mails[at].source.split('\r\n\r\n')[1], 'base64').toString();
    try {
      const smtp = `127.0.0.1:${(sink.server.address() as AddressInfo).port}`;
      const config = siteConfig(zabbix, 'mail', [], {
        alerts: { thresholds: PATIENT, email: { smtp, from: 'zabbix@example.com', to: 'noc@example.com' } },
      });
      await provision(config);
      const down = { up: 0, reason: 'No such port' } as const;
      await backfill(zabbix, config, statuses(config, [{}, down, down]));
      await waitFor('the mail', () => mails.length);
      expect(mails[0].to).toEqual(['noc@example.com']);
      expect(bodyOf(0)).toMatch(/mail\.base: Station down: No such port[^]*Check the station's power/);
      for (let round = 0; round < 2; round++) await backfill(zabbix, config, statuses(config, [{}]));
      await waitFor('the second mail', () => mails.length === 2);
      expect(bodyOf(1)).toContain('Resolved at');

      expect(lines(await provision(siteConfig(zabbix, 'mail', [], { alerts: { thresholds: PATIENT } })))).toEqual([
        'disable action "Remora mail e-mail"',
      ]);
    } finally {
      await new Promise<void>((resolve) => sink.close(resolve));
    }
  });

  test('a silent agent is one problem, which its next heartbeat ends', async () => {
    await waitFor('the problem', async () => (await alarmsOf('quiet.')).length);
    // However slow the machine, the heartbeat must not be too old by the time it is looked at.
    const patient = quietSite('7d');
    await provision(patient);
    await backfill(zabbix, patient, statuses(patient, [{}]));
    expect(await alarmsOf('quiet.')).toEqual(['agent-silent recovered']);
  });
});
