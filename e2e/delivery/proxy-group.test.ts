import { examineSite } from '@remora/agent/doctor/doctor';
import { provision } from '@remora/agent/provision/provision';
import type { Spool } from '@remora/agent/spool/spool';
import { counting, series, useSpools } from '@remora/agent/spool/testing/spools';
import { zabbixSchema } from '@remora/agent/config/zabbix';
import { sendValues } from '@remora/agent/zabbix/send-values';
import { startRelay } from '../support/relay';
import { describeWith } from '../support/tools';
import { createTrapperHosts } from '../support/trapper-hosts';
import { sleep, waitFor } from '../support/wait';
import { startZabbix, type ZabbixStack } from '../support/zabbix';
import { addProxy } from '../support/zabbix-proxy';
import { siteConfig } from '../zabbix/site';

// The tests follow one group through its troubles, so each starts where the one before ended.
describeWith(['zabbix-7'], 'a real proxy group', () => {
  let zabbix: ZabbixStack;
  let east: Member, west: Member;
  const spools = useSpools();
  const hosts = counting(6).map((at) => `h${at}`);
  const site = () =>
    siteConfig(zabbix, 'site', [{ id: 'n1' }], { zabbix: { trapper: east.trapper, proxyGroup: 'group' } });

  type Member = Awaited<ReturnType<typeof addMember>>;
  async function addMember(name: string, groupId: string) {
    const link = await startRelay(zabbix.trapperPort);
    const proxy = await addProxy(zabbix, name, { groupId, server: link.address });
    await proxy.start();
    return { ...proxy, link };
  }

  async function hostsOf({ id }: Member) {
    const found = await zabbix.api('host.get', { filter: { host: hosts }, output: ['assigned_proxyid'] });
    return found.filter(({ assigned_proxyid }) => assigned_proxyid === id).length;
  }
  const untilOnline = ({ id }: Member) =>
    waitFor('the proxy to be online', async () => (await zabbix.api('proxy.get', { proxyids: id }))[0].state === '2');

  beforeAll(async () => {
    zabbix = await startZabbix({}, '7.0');
    const group = { name: 'group', failover_delay: '10s', min_online: '1' };
    const [groupId] = (await zabbix.api('proxygroup.create', group)).proxy_groupids;
    [east, west] = [await addMember('east', groupId), await addMember('west', groupId)];
    await Promise.all([east, west].map(untilOnline));
    const keys = ['spread', 'direct', 'cut', 'alone', 'tunnel', 'killed'];
    await createTrapperHosts(zabbix, hosts, { keys, fields: { monitored_by: 2, proxy_groupid: groupId } });
    await provision(site());
    await waitFor('both to get hosts', async () => (await hostsOf(east)) > 0 && (await hostsOf(west)) > 0);
  }, 300_000);
  afterAll(async () => {
    for (const member of [east, west]) await member?.stop('SIGKILL').then(member.link.cut);
    await zabbix?.stop();
  });

  const stored = (key: string) =>
    hosts.map((host) =>
      zabbix.sql(`select string_agg(value, ' ' order by clock) from history_text join items using (itemid)
        join hosts using (hostid) where host = '${host}' and key_ = '${key}'`),
    );
  const storedCount = (key: string) =>
    Number(zabbix.sql(`select count(*) from history_text join items using (itemid) where key_ = '${key}'`));

  async function expectStored(key: string, count: number) {
    await waitFor('every value', () => storedCount(key) >= hosts.length * count).catch(() => undefined);
    expect(stored(key)).toEqual(hosts.map(() => counting(count).join(' ')));
  }

  /** Sends a value of each host twice a second, from before the trouble until it is over. Returns how many of each. */
  async function sendThrough(spool: Spool, key: string, trouble: () => Promise<unknown>) {
    let count = 0;
    const tick = () => void (spool.commit(hosts.flatMap((host) => series(host, 1, count, key))), count++);
    tick();
    await expectStored(key, 1);
    const ticking = setInterval(tick, 500);
    await trouble().finally(() => clearInterval(ticking));
    return count;
  }

  it('gets each host at its own member, once, with a spool or without', async () => {
    const spool = spools.open({ zabbix: { trapper: east.trapper } });
    spool.commit(hosts.flatMap((host) => series(host, 20, 0, 'spread')));
    await expectStored('spread', 20);
    const direct = hosts.flatMap((host) => series(host, 3, 0, 'direct'));
    await sendValues(zabbixSchema.parse({ trapper: east.trapper }), direct);
    await expectStored('direct', 3);
    expect(zabbix.server.log()).not.toMatch(/duplicate key/);
  });

  it("takes a provisioned site's hosts", async () => {
    expect(await provision(site())).toEqual([]);
    await waitFor('the doctor to agree', async () => {
      const findings = (await examineSite(site())).filter(({ subject }) => /trapper|hosts|history/.test(subject));
      return expect(findings.map(({ verdict }) => verdict)).toEqual(['ok', 'ok', 'ok']) ?? true;
    });
  });

  it('loses nothing when the configured member is cut off from the server, and does not wait for it', async () => {
    const zabbixSettings = { trapper: east.trapper, proxyGroup: 'group' };
    const spool = spools.open({ zabbix: zabbixSettings, spool: { resendWindow: '1s' } });
    const count = await sendThrough(spool, 'cut', async () => {
      east.link.cut();
      await waitFor('the hosts to move', async () => (await hostsOf(east)) === 0);
    });
    await expectStored('cut', count);
    expect(spool.status()).toMatchObject({ depth: 0, dropped: 0, setAside: 0 });
    await east.link.mend();
    await untilOnline(east);
  });

  it('loses nothing when the only member that the agent knows is cut off, and the agent restarts', async () => {
    const open = () =>
      spools.open({ zabbix: { trapper: west.trapper, proxyGroup: 'group' }, spool: { resendWindow: '1s' } });
    const spool = open();
    const count = await sendThrough(spool, 'alone', async () => {
      west.link.cut();
      await waitFor('the hosts to move', async () => (await hostsOf(west)) === 0);
    });
    await waitFor('the reset', () => /cut off/.test(spools.messages()));
    await spool.close();
    await open().drained();
    expect(storedCount('alone')).toBeLessThan(hosts.length * count);
    await west.link.mend();
    await expectStored('alone', count);
    await untilOnline(west);
  });

  it('loses nothing when a member is cut off behind a tunnel, and so never answers reset', async () => {
    const spool = spools.open({ zabbix: { trapper: west.trapper } });
    const count = await sendThrough(spool, 'tunnel', async () => {
      east.link.cutFarSide();
      await waitFor('the hosts to move', async () => (await hostsOf(east)) === 0);
    });
    await expectStored('tunnel', count);
    await east.link.mend();
    await untilOnline(east);
  });

  it('loses nothing when a member dies with values that it has not passed on', async () => {
    const spool = spools.open({ zabbix: { trapper: west.trapper, standby: [east.trapper] } });
    const count = await sendThrough(spool, 'killed', async () => {
      west.link.cut();
      await sleep(2000);
      await west.stop('SIGKILL');
      await waitFor('the hosts to move', async () => (await hostsOf(west)) === 0);
    });
    await expectStored('killed', count);
  });
});
