import { applyRules, type OpenTrigger } from '@remora/core/alarms/problems';
import { DEFAULT_THRESHOLDS, RULES, type Thresholds } from '@remora/core/alarms/rules';
import { DAY_MS, MINUTE_MS } from '@remora/core/durations';
import { seededRandom } from '@remora/core/random';
import { STATION_ALARMS, type Evidence } from '@remora/core/report/alarm';
import type { Report } from '@remora/core/report/report';
import { provision } from '@remora/agent/provision/provision';
import { describeWith } from '../support/tools';
import { startZabbix, type ZabbixStack } from '../support/zabbix';
import { craftedReport, craftedStatus, PATIENT, reportValues, SERVER, statusValues } from './crafted';
import { backfill, BASE, problemsOf, siteConfig } from './site';

type Figure = keyof Evidence;

/** On, beside and between the limits at which the triggers open and recover. */
const FIGURES: Record<Figure, number[]> = {
  silent: [0, 1],
  notAccepted: [0, 1],
  asymmetryDb: [0, 7.99, 8, 10, 10.01, 25],
  dropDb: [-3.5, 0, 4.99, 5, 7, 10, 10.01, 30],
  powerSdDb: [1, 4.49, 4.5, 6, 6.01, 12],
  slowSdDb: [0, 4.49, 4.5, 6, 6.01, 12],
  mu: [0.9, 0, -0.1499, -0.15, -0.3, -0.3001],
  psrPercent: [100, 92.51, 85.01, 85, 80, 79.99, 0],
  dutyPercent: [0.0001, 74.99, 75, 100, 100.01, 12345.6789],
};

const startMs = Math.floor(Date.now() / MINUTE_MS) * MINUTE_MS - DAY_MS;
const minute = (at: number) => startMs + at * MINUTE_MS;

/** The problems that core's rules open, named as Zabbix should name them. */
function judged(host: string, reports: Report[], limits: Thresholds) {
  const problems = new Map<
    OpenTrigger,
    { name: string; alarm: string; openedMs: number; recoveredMs: number | null }
  >();
  let open: OpenTrigger[] = [];
  for (const { evidence = {}, diagnosis, time } of reports) {
    open = applyRules(open, evidence, limits, time);
    for (const [trigger, problem] of problems) if (!open.includes(trigger)) problem.recoveredMs ??= time;
    for (const trigger of open.filter((one) => !problems.has(one))) {
      const { name, alarm } = RULES[trigger.figure];
      problems.set(trigger, {
        name: `${name} on ${host}. ${diagnosis?.text}`,
        alarm,
        openedMs: time,
        recoveredMs: null,
      });
    }
  }
  return [...problems.values()];
}

describeWith(['zabbix'], 'triggers on a backlog of crafted reports', () => {
  let zabbix: ZabbixStack;
  beforeAll(async () => void (zabbix = await startZabbix()));
  afterAll(() => zabbix?.stop());

  async function site(name: string, nodes: object[], thresholds: object = {}) {
    const alerts = { thresholds: { ...PATIENT, ...thresholds } };
    const config = siteConfig(zabbix, name, nodes, { stations: [BASE, SERVER], alerts });
    await provision(config);
    return config;
  }
  const spans = async (host: string) =>
    (await problemsOf(zabbix, host))
      .filter((problem) => problem.host === host)
      .map(({ name, tags, openedMs, recoveredMs }) => ({ name, alarm: tags.alarm, openedMs, recoveredMs }));
  const inOrder = <Span extends { name: string }>(list: Span[]) =>
    list.toSorted((a, b) => a.name.localeCompare(b.name));

  test.each([
    ['default', {}],
    ['own', { psrPercent: 90, asymmetryDb: 7, dropDb: 6, powerSdDb: 4, mu: -0.1, dutyPercent: 50 }],
  ])("each node trigger follows core's rule with the %s thresholds, and names its own report", async (name, own) => {
    const config = await site(name, [{ id: 'polled' }, { id: 'lora', station: 'server', address: undefined }], own);
    const random = seededRandom(3);
    const pick = (values: number[]) => values[Math.floor(random.uniform(0, values.length))];
    const lacking = { polled: ['notAccepted', 'dutyPercent'], lora: ['asymmetryDb', 'slowSdDb'] };
    const seen = new Set<string>();
    for (const [node, absent] of Object.entries(lacking)) {
      const reports = Array.from({ length: 120 }, (_, at) => {
        const given = Object.entries(FIGURES).filter(
          ([figure]) => !absent.includes(figure) && random.uniform(0, 1) < 0.7,
        );
        return craftedReport(node, minute(at), {
          evidence: Object.fromEntries(given.map(([figure, values]) => [figure, pick(values)])),
          diagnosis: { cause: 'node-fault', dropDb: 1, text: `Poço "${at}", 50% {HOST.HOST} \\1.` },
        });
      });
      await backfill(zabbix, config, reportValues(config, reports));
      const expected = judged(`${name}.${node}`, reports, { ...DEFAULT_THRESHOLDS, ...own });
      expect(inOrder(await spans(`${name}.${node}`))).toEqual(inOrder(expected));
      for (const problem of expected) if (problem.recoveredMs) seen.add(problem.name.split(' on ')[0]);
    }
    expect(seen).toEqual(new Set(Object.values(RULES).map((rule) => rule.name)));
  });

  test("each incident is a problem of its station while the status holds it, with the incident's text", async () => {
    const config = await site('incident', []);
    const textOf = (alarm: string, at: number) => `${alarm}: ${'Long. '.repeat(38)}At ${at}.`;
    const statuses = Array.from({ length: 12 }, (_, at) => {
      const open = STATION_ALARMS.filter((_, nth) => at > nth && at <= nth + 3);
      const about = { cause: 'unknown', since: 0, nodeCount: 0 } as const;
      const incidents = open.map((alarm) => ({ ...about, alarm, nodes: [], text: textOf(alarm, at) }));
      return craftedStatus('server', minute(at), { incidents });
    });
    await backfill(zabbix, config, statusValues(config, statuses));
    expect(await spans('incident.server')).toEqual(
      STATION_ALARMS.map((alarm, nth) => ({
        name: `incident.server: ${textOf(alarm, nth + 1)}`,
        alarm,
        openedMs: minute(nth + 1),
        recoveredMs: minute(nth + 4),
      })),
    );
  });

  describe.each(['present', 'released'])('30 outages in the %s format', (format) => {
    const isOut = (at: number) => at % 12 >= 7 && at % 12 < 10;
    const minutes = Array.from({ length: 360 }, (_, at) => at);
    const outages = minutes
      .filter((at) => at % 12 === 7)
      .map((at) => ({ openedMs: minute(at), recoveredMs: minute(at + 3) }));
    const hosts = ['n1', 'n1.acme', 'base'].map((host) => `${format}.${host}`);
    const incident = {
      alarm: 'station-down',
      cause: 'station-fault',
      since: 0,
      text: 'Station down: Off',
      nodeCount: 0,
    } as const;

    test('are exactly 30 problems on the node, the client and the station, also when they are sent again', async () => {
      const config = await site(format, [{ id: 'n1', client: 'acme' }]);
      const values = minutes.flatMap((at) => {
        const silent = isOut(at);
        const [evidence, incidents] = [{ silent: silent ? 1 : 0 } as const, silent ? [{ ...incident, nodes: [] }] : []];
        const report = craftedReport('n1', minute(at), { silent, ...(format === 'present' && { evidence }) });
        const state = { up: silent ? 0 : 1, reason: 'Off', ...(format === 'present' && { incidents }) } as const;
        return [...reportValues(config, [report]), ...statusValues(config, [craftedStatus('base', minute(at), state)])];
      });
      await backfill(zabbix, config, values);
      // From within an outage and from between two, as the spool does after a restart of the server.
      for (const from of [296, 340])
        await backfill(
          zabbix,
          config,
          values.filter(({ timeMs }) => timeMs >= minute(from)),
        );
      for (const host of hosts) expect(await spans(host)).toMatchObject(outages);
      expect((await spans(hosts[2]))[0].name).toBe(`${hosts[2]}: Station down: Off`);
    });
  });

  test('in the released format, a node behind a failed station raises nothing, and the station does', async () => {
    const config = await site('behind', [{ id: 'n1' }]);
    const diagnosis = { cause: 'station-fault', dropDb: null, text: 'Station fault: all fell' } as const;
    await backfill(zabbix, config, [
      ...reportValues(config, [
        craftedReport('n1', minute(0), { silent: true, stationDown: true }),
        craftedReport('n1', minute(1), { silent: true, diagnosis }),
      ]),
      ...statusValues(config, [craftedStatus('base', minute(1), { diagnosis: diagnosis.text })]),
    ]);
    expect(await problemsOf(zabbix, 'behind.')).toMatchObject([{ name: 'behind.base: Station fault: all fell' }]);
  });

  test('none of this left an item unsupported or a trigger in error', async () => {
    expect(await zabbix.api('item.get', { filter: { state: 1 }, output: ['key_', 'error'] })).toEqual([]);
    const unknown: { error: string }[] = await zabbix.api('trigger.get', { filter: { state: 1 }, output: ['error'] });
    // The heartbeat's trigger cannot be judged until the server has run for its whole period.
    expect(unknown.filter(({ error }) => !error.includes('nodata('))).toEqual([]);
  });
});
