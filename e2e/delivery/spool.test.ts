import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { summarizeSpool, withSpool } from '@remora/agent/spool/inspect';
import { counting, series, useSpools } from '@remora/agent/spool/testing/spools';
import { readTotals } from '@remora/agent/spool/totals';
import { ZabbixApi } from '@remora/agent/zabbix/api';
import { runRemora } from '../support/process';
import { describeWith } from '../support/tools';
import { createTrapperHosts, VALUE_TYPES, waitUntilTaken } from '../support/trapper-hosts';
import { waitFor } from '../support/wait';
import { startZabbix, type ZabbixStack } from '../support/zabbix';

describeWith(['zabbix'], 'the spool and a real Zabbix', () => {
  let zabbix: ZabbixStack;
  const spools = useSpools();
  const week = counting(2).map((at) => `week${at}`);

  beforeAll(async () => {
    zabbix = await startZabbix({ CacheUpdateFrequency: 1 });
    await createTrapperHosts(zabbix, [...week, 'hour', 'killed', 'away', 'quiet', 'good', 'partial']);
    await waitUntilTaken(zabbix.trapper, { host: 'partial', key: 'k' });
  });
  afterAll(() => zabbix.stop());

  /** No API is configured in any of these. */
  const open = (spool = {}) => spools.open({ zabbix: { trapper: zabbix.trapper }, spool });

  const keptCount = () => withSpool(spools.stateDir, 'ro', (database) => readTotals(database).sent.count);

  async function expectStored(host: string, expected: string[], key = 'k') {
    const stored = async () => (await zabbix.history(host, key)).map(({ value }) => value);
    await waitFor(`the values of ${host}`, async () => (await stored()).length >= expected.length);
    expect(await stored()).toEqual(expected);
  }

  /** Zabbix writes an item's values in the order that they came, and a database trigger notes each. */
  const arrivalOrder = (host: string) =>
    zabbix
      .sql(
        `select value from arrivals join items using (itemid) join hosts using (hostid) where host = '${host}' order by n`,
      )
      .split('\n');

  beforeAll(() => {
    zabbix.sql(`create table arrivals (n serial, itemid bigint, value text);
      create function note() returns trigger language plpgsql as
        'begin insert into arrivals (itemid, value) values (new.itemid, new.value); return new; end';
      create trigger note after insert on history_text for each row execute function note();`);
  });

  /** Makes sure that values acknowledged from now on are not in the database when the server is killed. */
  function withholdWrites(isWithheld: boolean) {
    zabbix.sql(`create or replace function withhold() returns trigger language plpgsql as
        'begin ${isWithheld ? 'return null' : 'return new'}; end';
      create or replace trigger withhold before insert on history_text for each row execute function withhold();`);
  }

  it("drains an hour's outage and a week's backlog in order, before live data", async () => {
    await zabbix.server.stop();
    const minutes = 7 * 24 * 60;
    const report = (host: string, minute: number) => ({
      host,
      key: 'k',
      value: minute,
      timeMs: start + minute * 60_000,
    });
    const start = Date.now() - (minutes + 1) * 60_000;
    const before = open();
    for (let minute = 0; minute < minutes; minute += 30) {
      const hosts = minute < minutes - 60 ? week : [...week, 'hour'];
      before.commit(counting(30, minute).flatMap((at) => hosts.map((host) => report(host, Number(at)))));
    }
    await before.close();

    const spool = open();
    expect(spool.status().depth).toBe(week.length * minutes + 60);
    await zabbix.server.start();
    await waitFor('the drain to start', () => spool.status().depth < week.length * minutes);
    spool.commit([...week, 'hour'].map((host) => report(host, minutes)));
    await waitFor(
      'every value',
      () => Number(zabbix.sql('select count(*) from arrivals')) >= week.length * (minutes + 1) + 61,
    );
    for (const host of week) await expectStored(host, counting(minutes + 1));
    await expectStored('hour', counting(61, minutes - 60));
    expect(arrivalOrder('week0')).toEqual(counting(minutes + 1));
    expect(zabbix.server.log()).not.toMatch(/duplicate key/);
  });

  it('resends what a killed server had acknowledged and not written, ahead of newer values', async () => {
    const spool = open();
    spool.commit(series('killed', 50));
    await expectStored('killed', counting(50));
    withholdWrites(true);
    spool.commit(series('killed', 50, 50));
    await waitFor('the acknowledgement', () => spool.status().depth === 0);
    await zabbix.server.stop('SIGKILL');
    withholdWrites(false);
    expect(await zabbix.history('killed', 'k')).toHaveLength(50);

    await zabbix.server.start();
    spool.commit(series('killed', 50, 100));
    await expectStored('killed', counting(150));
    expect(arrivalOrder('killed')).toEqual(counting(150));
  });

  it('notices a restart that happened while the agent was stopped', async () => {
    withholdWrites(true);
    const first = open();
    first.commit(series('away', 50));
    await waitFor('the acknowledgement', () => first.status().depth === 0);
    await first.close();
    await zabbix.server.stop('SIGKILL');
    withholdWrites(false);
    await zabbix.server.start();
    expect(await zabbix.history('away', 'k')).toEqual([]);
    open();
    await expectStored('away', counting(50));
  });

  it('lets go of what it kept, and sends nothing twice to a server that shows that it stayed up', async () => {
    const first = open();
    first.commit(series('quiet', 20));
    await expectStored('quiet', counting(20));
    await first.close();
    expect(keptCount()).toBe(20);
    open({ resendWindow: '1s' });
    await waitFor('the window to pass', () => keptCount() === 0);
    // 7.0 cannot show it for the time when the agent was stopped.
    expect(spools.messages()).toMatch(zabbix.version === '6.0' ? /^$/ : /may have restarted/);
    await expectStored('quiet', counting(20));
  });

  it("holds a new device's values until Zabbix takes them, in order, while others flow", async () => {
    const spool = open();
    let count = 0;
    const ticking = setInterval(() => spool.commit([...series('new', 1, count), ...series('good', 1, count++)]), 20);
    try {
      await waitFor('the other host', async () => (await zabbix.history('good', 'k')).length > 20);
      expect(summarizeSpool(spools.stateDir).refused).toMatchObject([{ stage: 'held', host: 'new' }]);
      await createTrapperHosts(zabbix, ['new']);
      await waitFor('the new host', async () => (await zabbix.history('new', 'k')).length > 0);
    } finally {
      clearInterval(ticking);
    }
    await expectStored('new', counting(count));
    await expectStored('good', counting(count));
    expect(arrivalOrder('new')).toEqual(counting(count));
  });

  it("leaves an item's unsupported state as it is, while it watches the server", async () => {
    await createTrapperHosts(zabbix, ['wrong'], { valueType: VALUE_TYPES.float });
    const spool = open({ resendWindow: '3s' });
    spool.commit([{ host: 'wrong', key: 'k', value: 'wet', timeMs: Date.now() }]);
    await waitFor('the acknowledgement', () => spool.status().depth === 0);
    await waitFor('the window to pass', () => keptCount() === 0);
    await zabbix.settle();
    expect(await zabbix.api('item.get', { host: 'wrong', output: ['state'] })).toMatchObject([{ state: '1' }]);
  });

  it('sets aside what Zabbix keeps refusing, with the likely cause, until an operator retries it', async () => {
    const [hostid] = await createTrapperHosts(zabbix, ['disabled']);
    const spool = open({ setAsideAfter: '2s' });
    await waitUntilTaken(zabbix.trapper, { host: 'disabled', key: 'k' });
    spool.commit([...series('partial', 1), ...series('disabled', 2)]);
    await expectStored('disabled', counting(2));
    await zabbix.api('host.update', { hostid, status: 1 });
    await waitUntilTaken(zabbix.trapper, { host: 'disabled', key: 'k' }, false);

    spool.commit([...series('disabled', 3, 2), ...series('partial', 3, 1), ...series('partial', 1, 0, 'app[typo]')]);
    await expectStored('partial', counting(4));
    await waitFor('values to be set aside', () => spool.status().setAside === 4);
    expect(spools.logged).toContainEqual(expect.objectContaining({ level: 50, host: 'disabled', key: 'k' }));

    const config = join(spools.stateDir, 'remora.yaml');
    writeFileSync(config, 'site: s\nstateDir: .\n');
    const command = async (...args: string[]) => (await runRemora(['spool', ...args, '--config', config])).stdout;
    const listing = await command('list');
    expect(listing).toMatch(/^0 values waiting, 0 held, 4 set aside, 0 dropped/);
    expect(listing).toMatch(/set aside +disabled +k +3 .* the host is missing, disabled/);
    expect(listing).toMatch(/set aside +partial +app\[typo\] +1 .* the item is missing/);

    await zabbix.api('host.update', { hostid, status: 0 });
    await waitUntilTaken(zabbix.trapper, { host: 'disabled', key: 'k' });
    expect(await command('retry', '--host', 'dis*')).toMatch(/will retry 3 values/);
    await expectStored('disabled', counting(5));
    expect(await command('discard', '--key', 'app[typo]')).toMatch(/Discarded 1 value\./);
    expect(JSON.parse(await command('list', '--json'))).toMatchObject({ setAside: 0, refused: [] });
  });

  describe('the API adapter', () => {
    it('logs in again when its session was ended', async () => {
      const api = new ZabbixApi({ url: zabbix.apiUrl, username: 'Admin', password: 'zabbix' });
      const names = () => api.call('host.get', { output: ['host'], filter: { host: 'hour' } });
      await names();
      zabbix.sql('delete from sessions');
      expect(await names()).toMatchObject([{ host: 'hour' }]);
      await api.close();
      expect(zabbix.sql('select count(*) from sessions where status = 0')).toBe('0');
    });

    it('names an expired token, a wrong password and a wrong URL', async () => {
      const { tokenids } = await zabbix.api('token.create', { name: 'old', userid: '1', expires_at: 1000 });
      const [{ token }] = await zabbix.api('token.generate', tokenids);
      const url = zabbix.apiUrl;
      await expect(new ZabbixApi({ url, token }).call('host.get')).rejects.toThrow(/expired.*zabbix.api.token/);
      const login = new ZabbixApi({ url, username: 'Admin', password: 'mistyped' });
      await expect(login.call('host.get')).rejects.toMatchObject({ kind: 'auth' });
      const page = new ZabbixApi({ url: url.replace('api_jsonrpc', 'index'), token });
      await expect(page.call('host.get')).rejects.toMatchObject({ kind: 'unreachable' });
    });
  });
});
