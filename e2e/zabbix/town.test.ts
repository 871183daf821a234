import { DAY_MS, HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { SimulatedTown } from '@remora/core/simulation/town/town';
import { sendReplay } from '@remora/agent/replay/send';
import { describeWith } from '../support/tools';
import { startZabbix, type ZabbixStack } from '../support/zabbix';
import { onlyValues, replayTown } from './replayed-town';
import { noSteadyStatus } from './simulated-site';
import { problemsOf } from './site';

/** Each with the hours in which it is on. */
const FAULTS = [
  ['duty-cycle', 1, 3],
  ['join-loop', 2, 4],
  ['gateway-dead', 4, 4.5],
  ['node-dead', 5, 9],
  ['gateway-deaf', 6, 8],
  ['backhaul-loss', 10, 12],
] as const;
const HOURS = 13;

describeWith(['zabbix'], 'a simulated town, sent by the replay', () => {
  let zabbix: ZabbixStack;
  let replayed: Awaited<ReturnType<typeof replayTown>>['result'];

  beforeAll(async () => {
    zabbix = await startZabbix();
    const startMs = Math.floor(Date.now() / DAY_MS) * DAY_MS - DAY_MS;
    const town = new SimulatedTown({
      seed: 1,
      startMs,
      devices: 24,
      gateways: 2,
      periodsMs: [10 * MINUTE_MS, 15 * MINUTE_MS],
    });
    for (const [kind, from, to] of FAULTS) town.inject(kind, startMs + from * HOUR_MS, startMs + to * HOUR_MS);
    const log = await replayTown(zabbix, 'town', town, startMs + HOURS * HOUR_MS);
    replayed = log.result;
    await sendReplay(onlyValues(log, noSteadyStatus()), () => undefined);
    await zabbix.settle();
  }, 600_000);
  afterAll(() => zabbix?.stop());

  test('opens in Zabbix the problems that the replay lists, at their times and with their texts', async () => {
    const byTime = <Row extends unknown[]>(rows: Row[]) => rows.toSorted((a, b) => a.join().localeCompare(b.join()));
    // Batteries are judged by Zabbix alone.
    const opened = (await problemsOf(zabbix, 'town.')).filter(({ tags }) => !tags.alarm.startsWith('battery'));
    const textOf = (name: string, host: string) => name.slice(name.indexOf(host) + host.length + 2);
    expect(
      byTime(
        opened.map(({ openedMs, recoveredMs, host, tags, name }) => [
          openedMs,
          recoveredMs,
          host,
          tags.alarm,
          textOf(name, host),
        ]),
      ),
    ).toEqual(
      byTime(
        replayed.problems.map(({ start, end, subject, alarm, text }) => [start, end, `town.${subject}`, alarm, text]),
      ),
    );
    expect(opened.map(({ tags }) => tags.alarm)).toEqual(
      expect.arrayContaining(['duty-cycle', 'not-accepted', 'station-down', 'silent', 'station-deaf', 'shared-loss']),
    );
  });

  test('leaves no item empty on every device, gateway or server', () => {
    const tables = ['history', 'history_uint', 'history_str', 'history_text'];
    const hasValue = tables.map((table) => `exists (select from ${table} h where h.itemid = i.itemid)`).join(' or ');
    const kind =
      "case when host = 'town.server' then 'server' when host like 'town.gw-%' then 'gateway' else 'device' end";
    expect(
      zabbix.sql(
        `select ${kind}, key_ from items i join hosts using (hostid)
         where host like 'town.%' and host <> 'town._surveys' and i.status = 0 group by 1, 2 having not bool_or(${hasValue})`,
      ),
    ).toBe('');
  });
});
