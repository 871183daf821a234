import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { counting } from '@remora/agent/spool/testing/spools';
import { ITEMS } from '@remora/core/report/items';
import type { Report } from '@remora/core/report/report';
import { runRemora, type Running } from '../support/process';
import { describeWith } from '../support/tools';
import { waitUntilTaken } from '../support/trapper-hosts';
import { sleep, waitFor } from '../support/wait';
import { startZabbix, type ZabbixStack } from '../support/zabbix';
import { addProxy } from '../support/zabbix-proxy';
import { POLL_EVERY_MS, startPolledSite, type PolledSite } from './polled-site';

describeWith(['zabbix'], 'agent processes and a real Zabbix', () => {
  let zabbix: ZabbixStack;
  const sites: PolledSite[] = [];
  beforeAll(async () => {
    zabbix = await startZabbix();
  });
  afterEach(() => Promise.all(sites.splice(0).map((site) => site.stop())));
  afterAll(() => zabbix.stop());

  const addSite = async (name: string, settings = {}) =>
    sites[sites.push(await startPolledSite(zabbix, name, settings)) - 1];
  const reportOf = ({ host }: PolledSite) => ({ host, key: ITEMS.report.key });
  const packetsIn = (reports: Report[]) => reports.reduce((sum, { interval }) => sum + interval.received, 0);

  /** Lets the backlog go first: an agent gives it only a few seconds when it stops. */
  async function stopWhenDrained(site: PolledSite, agent: Running) {
    const polls = site.polls();
    const [serial] = await zabbix.api('item.get', { host: site.host, filter: { key_: 'remora.app[serial]' } });
    const latest = {
      itemids: serial.itemid,
      history: serial.value_type,
      sortfield: 'clock',
      sortorder: 'DESC',
      limit: 1,
    };
    await waitFor('live values', async () => Number((await zabbix.api('history.get', latest))[0]?.value) >= polls);
    expect((await agent.stop()).status).toBe(0);
  }

  async function expectEveryPacket(site: PolledSite) {
    const { serials, reports } = await site.stored();
    expect(serials.map(String)).toEqual(counting(site.polls()));
    expect(packetsIn(reports)).toBe(site.polls());
  }

  it('loses at most a second of packets to each of 50 kills, no spooled report, and resumes its window', async () => {
    const site = await addSite('killed');
    await waitUntilTaken(zabbix.trapper, reportOf(site));
    const pollsAtKill: number[] = [];
    const delaysMs = fc.sample(fc.noBias(fc.integer({ min: 0, max: 1500 })), { seed: 9, numRuns: 50 });
    for (const [run, delayMs] of delaysMs.entries()) {
      const agent = site.startAgent();
      // Some kills fall while it starts and recovers.
      if (run % 4 > 0) await site.morePolls(1);
      await sleep(run % 4 > 0 ? delayMs : delayMs / 2);
      expect(await agent.stop('SIGKILL')).toMatchObject({
        status: null,
        stderr: expect.not.stringContaining('"error"'),
      });
      pollsAtKill.push(site.polls());
    }
    await stopWhenDrained(site, site.startAgent());

    const { serials, reports } = await site.stored();
    const isJustBeforeKill = (serial: number) =>
      pollsAtKill.some((polls) => serial < polls && polls - serial <= 1000 / POLL_EVERY_MS);
    const lost = counting(site.polls())
      .map(Number)
      .filter((serial) => !serials.includes(serial));
    expect(lost.filter((serial) => !isJustBeforeKill(serial))).toEqual([]);
    expect(serials.length).toBeGreaterThan(lost.length);
    expect(serials).toEqual([...new Set(serials)].sort((a, b) => a - b));
    expect(packetsIn(reports)).toBe(serials.length);
    expect(reports.at(-1)?.window).toMatchObject({ sent: serials.length, received: serials.length });
  }, 400_000);

  it('loses nothing to SIGTERM, a killed server or a disk that takes no writes, and refuses a second agent', async () => {
    const site = await addSite('stopped');
    await waitUntilTaken(zabbix.trapper, reportOf(site));
    for (const polls of [1, 4, 7]) {
      const agent = site.startAgent();
      await site.morePolls(polls);
      expect((await agent.stop()).status).toBe(0);
    }

    const agent = site.startAgent();
    await site.morePolls(10);
    const second = await runRemora(['agent', '--config', site.file]);
    expect(second).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^remora: Another agent is already running/),
    });

    await zabbix.server.stop('SIGKILL');
    await site.morePolls(10);
    await zabbix.server.start();

    const limitFileSize = (bytes: string) => execFileSync('prlimit', [`--pid=${agent.child.pid}`, `--fsize=${bytes}:`]);
    limitFileSize('0');
    await agent.waitForOutput(/New values wait in memory/);
    // Long enough for two reports, so that one status tells of the full disk.
    await site.morePolls(25);
    limitFileSize('unlimited');

    await stopWhenDrained(site, agent);
    await expectEveryPacket(site);
    const statuses = await zabbix.history('stopped.base', ITEMS.status.key);
    expect(statuses.map(({ value }) => JSON.parse(value).spool)).toContainEqual(
      expect.objectContaining({ usedPercent: 100, dropped: 0 }),
    );
  });

  describeWith(['zabbix-proxy'], 'through a real proxy', () => {
    it('two agents lose nothing while the server is stopped, or when the proxy is killed', async () => {
      const proxy = await addProxy(zabbix, 'edge');
      const { trapper } = proxy;
      const both = [
        await addSite('north', { trapper, proxy: 'edge' }),
        await addSite('south', { trapper, proxy: 'edge' }),
      ];
      await proxy.start();
      try {
        const agents = both.map((site) => site.startAgent());
        for (const site of both) {
          await waitFor('a first report', async () => (await zabbix.history(site.host, ITEMS.report.key)).length > 0);
        }
        await zabbix.server.stop();
        await both[0].morePolls(30);
        for (const { output } of agents) expect(output.stderr).not.toMatch(/wait in the spool/);
        await proxy.stop('SIGKILL');
        await proxy.start();
        await both[0].morePolls(20);
        await zabbix.server.start();
        await Promise.all(both.map((site, at) => stopWhenDrained(site, agents[at])));
        for (const site of both) await expectEveryPacket(site);
      } finally {
        await proxy.stop('SIGKILL');
      }
    });
  });
});
