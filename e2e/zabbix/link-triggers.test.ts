import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { provision } from '@remora/agent/provision/provision';
import { SimulatedNetwork } from '@remora/core/simulation/network';
import type { Fault } from '@remora/core/simulation/network-faults';
import type { PollResult } from '@remora/core/simulation/network-link';
import { seededRandom } from '@remora/core/random';
import { describeWith } from '../support/tools';
import { startZabbix, type ZabbixStack } from '../support/zabbix';
import { PATIENT } from './crafted';
import { agentValues, networkConfig, PACKET_EVERY_MS, noSteadyStatus, type Technology } from './simulated-site';
import { backfill, problemsOf } from './site';

const NODE = 'n01';
/** Each of the three acts: healthy, faulty, mended. */
const ACT_MS = { radiuino: 25 * MINUTE_MS, lorawan: 9 * HOUR_MS };
const ANSWERED = { downDbm: -70, upDbm: -70 };

interface Scenario {
  fault?: object;
  /** What happens to the node's packets while the fault lasts. */
  distort?(result: PollResult, packet: number, chance: number): PollResult;
  isStationWide?: boolean;
}

const shifted = (result: PollResult, db: number) =>
  typeof result === 'string' ? result : { downDbm: result.downDbm + db, upDbm: result.upDbm + db };

const SCENARIOS = {
  healthy: { isStationWide: true },
  silent: { fault: { cause: 'node-fault', node: NODE, dropDb: Infinity } },
  drop: { fault: { cause: 'node-fault', node: NODE, dropDb: 15 } },
  asymmetry: { fault: { cause: 'weak-node-transmitter', node: NODE, dropDb: 14 } },
  swing: { distort: (result, packet) => shifted(result, packet % 2 ? 9 : -9) },
  loss: { distort: (result, packet, chance) => (chance < 0.6 && packet % 5 ? 'lost-up' : result) },
  turns: { distort: (result, packet) => (packet % 2 ? 'lost-up' : typeof result === 'string' ? ANSWERED : result) },
  dead: { fault: { cause: 'station-fault', dropDb: Infinity }, isStationWide: true },
  antenna: { fault: { cause: 'station-fault', dropDb: 15 }, isStationWide: true },
} satisfies Record<string, Scenario>;

type Name = keyof typeof SCENARIOS;

describeWith(['zabbix'], 'link triggers on simulated networks', () => {
  let zabbix: ZabbixStack;
  /** The same hours of the day on every run, since the simulator drifts with them. */
  const endMs = Math.floor(Date.now() / (24 * HOUR_MS)) * 24 * HOUR_MS;
  const faultMs = (technology: Technology) => endMs - 2 * ACT_MS[technology];
  const mendedMs = (technology: Technology) => endMs - ACT_MS[technology];

  async function prepare(technology: Technology, name: Name) {
    const { fault, distort, isStationWide }: Scenario = SCENARIOS[name];
    const network = new SimulatedNetwork({ seed: 5, nodes: 6, marginDb: 25 });
    const alerts = { thresholds: PATIENT };
    const config = networkConfig(zabbix, `${technology}-${name}`, network, technology, { alerts });
    const isFaulty = (timeMs: number) => timeMs >= faultMs(technology) && timeMs < mendedMs(technology);
    const random = seededRandom(1);
    const values = agentValues(config, network, {
      startMs: endMs - 3 * ACT_MS[technology],
      endMs,
      eachMinute: (timeMs) => (network.faults = fault && isFaulty(timeMs) ? [{ startMs: 0, ...fault } as Fault] : []),
      distort: (result, node, timeMs) =>
        distort && node.id === NODE && isFaulty(timeMs)
          ? distort(result, Math.floor(timeMs / PACKET_EVERY_MS[technology]), random.uniform(0, 1))
          : result,
    });
    // A fault of one node needs its neighbours for the diagnosis, but Zabbix need not store them.
    const others = isStationWide ? [] : network.nodes.slice(1).map(({ id }) => id);
    await provision({ ...config, nodes: config.nodes.filter(({ id }) => !others.includes(id)) });
    const unsent = [...others, 'server', ...(isStationWide ? [] : ['base'])];
    const sent = [...values].filter(({ host }) => !unsent.includes(host.split('.')[1]));
    return { config, values: sent.filter(noSteadyStatus()) };
  }

  beforeAll(async () => {
    zabbix = await startZabbix();
    const sites = [];
    for (const name of Object.keys(SCENARIOS) as Name[]) {
      sites.push(await prepare('radiuino', name));
      if (name !== 'asymmetry') sites.push(await prepare('lorawan', name));
    }
    const values = sites.flatMap((site) => site.values).sort((a, b) => a.timeMs - b.timeMs);
    await backfill(zabbix, sites[0].config, values);
  }, 600_000);
  afterAll(() => zabbix?.stop());

  /** The site's problems, after checking that each opened during the fault and recovered after it. */
  async function episodes(technology: Technology, name: Name) {
    const problems = await problemsOf(zabbix, `${technology}-${name}.`);
    for (const { openedMs, recoveredMs } of problems) {
      expect(openedMs).toBeGreaterThan(faultMs(technology));
      expect(openedMs).toBeLessThanOrEqual(mendedMs(technology));
      expect(recoveredMs).toBeGreaterThanOrEqual(mendedMs(technology));
    }
    return problems;
  }

  describe.each(['radiuino', 'lorawan'] as const)('%s', (technology) => {
    const onNode = (name: Name, alarm: string) => ({ host: `${technology}-${name}.${NODE}`, tags: { alarm } });

    test('a healthy network opens none', async () => {
      expect(await episodes(technology, 'healthy')).toEqual([]);
    });

    test('a dead node is one problem, with its diagnosis', async () => {
      const problems = await episodes(technology, 'silent');
      expect(problems).toMatchObject([onNode('silent', 'silent')]);
      expect(problems[0].name).toMatch(/^Node silent on .*\. Node fault: it is silent/);
      expect(problems[0].tags).toMatchObject({ node: NODE, site: `${technology}-silent` });
    });

    test('a drop against the baseline is one problem, with its diagnosis', async () => {
      const problems = await episodes(technology, 'drop');
      expect(problems).toMatchObject([onNode('drop', 'power-drop')]);
      expect(problems[0].name).toMatch(/Node fault: its power fell 1\d dB/);
    });

    test('swinging power is one problem', async () => {
      expect(await episodes(technology, 'swing')).toMatchObject([onNode('swing', 'power-oscillation')]);
    });

    test('heavy loss is one problem', async () => {
      expect(await episodes(technology, 'loss')).toMatchObject([onNode('loss', 'low-psr')]);
    });

    test('loss of every other packet opens the mu trigger once', async () => {
      const alarms = (await episodes(technology, 'turns')).map(({ tags }) => tags.alarm);
      // Half the packets are lost, so low PSR may get there first.
      expect(alarms.filter((alarm) => alarm !== 'low-psr')).toEqual(['psr-oscillation']);
    });

    test.each([
      ['dead', /Station (down|fault): /],
      [
        'antenna',
        technology === 'radiuino' ? /Station fault: most of its 6 links fell/ : /Station deaf: . of its 6 links fell/,
      ],
    ] as const)('a failed station (%s) is one problem, not one for each node', async (name, text) => {
      const problems = await episodes(technology, name);
      expect(problems).toMatchObject([{ host: `${technology}-${name}.base`, name: expect.stringMatching(text) }]);
    });
  });

  test('a weak transmitter is one problem, which names the side', async () => {
    const problems = await episodes('radiuino', 'asymmetry');
    expect(problems).toMatchObject([{ tags: { alarm: 'asymmetry' } }]);
    expect(problems[0].name).toMatch(/Weak node transmitter: the uplink is 1\d dB below/);
  });

  test('no item is unsupported and no trigger is in error', async () => {
    expect(await zabbix.api('item.get', { filter: { state: 1 }, output: ['key_', 'error'] })).toEqual([]);
    const unknown: { error: string }[] = await zabbix.api('trigger.get', { filter: { state: 1 }, output: ['error'] });
    // The heartbeat's trigger cannot be judged until the server has run for its whole period.
    expect(unknown.filter(({ error }) => !error.includes('nodata('))).toEqual([]);
  });

  test('every window statistic is an item, and what is unknown has no value', async () => {
    const last = async (host: string, key: string) => (await zabbix.history(host, key)).at(-1)?.value;
    const { window } = JSON.parse((await last('radiuino-healthy.n01', 'remora.report')) ?? '');
    const expected = {
      ...Object.fromEntries(
        ['sent', 'received', 'psr', 'per', 'p', 'r', 'piGood', 'piBad', 'mu'].map((k) => [k, window[k]]),
      ),
      ...Object.fromEntries(
        ['down', 'up'].flatMap((way) => Object.entries(window[way]).map(([k, value]) => [`${way}.${k}`, value])),
      ),
      asymmetry: window.asymmetryDb,
    };
    expect(Object.keys(expected)).toHaveLength(18);
    for (const [key, value] of Object.entries(expected)) {
      expect([key, Number(await last('radiuino-healthy.n01', `remora.${key}`))]).toEqual([key, value]);
    }
    expect(await last('lorawan-healthy.n01', 'remora.down.mean')).toBeUndefined();
    expect(await last('lorawan-healthy.n01', 'remora.sf')).toBe('7');
  });
});
