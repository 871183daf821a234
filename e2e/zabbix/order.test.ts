import { zabbixSchema } from '@remora/agent/config/zabbix';
import { valueSender } from '@remora/agent/zabbix/send-values';
import { CLEAR_MS } from '@remora/agent/zabbix/spacing';
import { describeWith } from '../support/tools';
import { createTrapperHosts, VALUE_TYPES } from '../support/trapper-hosts';
import { sleep } from '../support/wait';
import { startZabbix, type ZabbixStack } from '../support/zabbix';

const SIMPLE_CHANGE = { type: 9, params: '', error_handler: 0, error_handler_params: '' };

describeWith(['zabbix'], 'a server whose preprocessing keeps stalling for less than the pause', () => {
  let zabbix: ZabbixStack;
  beforeAll(async () => void (zabbix = await startZabbix()));
  afterAll(() => zabbix?.stop());

  async function whileStalling(work: () => Promise<void>) {
    const pid = Number(/(\d+):\S+ server #\d+ started \[preprocessing manager/.exec(zabbix.server.log())?.[1]);
    let isDone = false;
    const working = work().finally(() => (isDone = true));
    while (!isDone) {
      process.kill(pid, 'SIGSTOP');
      await sleep(CLEAR_MS / 5);
      process.kill(pid, 'SIGCONT');
      await sleep(CLEAR_MS / 5);
    }
    await working;
  }

  test.each([
    { name: 'small', hosts: 2, batches: 12, rounds: 150 },
    { name: 'large', hosts: 40, batches: 4, rounds: 200 },
  ])('takes $name requests in their order', async ({ name, hosts: count, batches, rounds }) => {
    const hosts = Array.from({ length: count }, (_, at) => `${name}.${at}`);
    const hostids = await createTrapperHosts(zabbix, hosts, { valueType: VALUE_TYPES.float });
    const items: { itemid: string }[] = await zabbix.api('item.get', { hostids, output: ['itemid'] });
    // Each value is stored as its step from the one that Zabbix took before it.
    await zabbix.api(
      'item.update',
      items.map(({ itemid }) => ({ itemid, preprocessing: [SIMPLE_CHANGE] })),
    );
    await zabbix.reloadConfig();

    const send = valueSender(zabbixSchema.parse({ trapper: zabbix.trapper }));
    const startMs = Date.now() - 3_600_000;
    await whileStalling(async () => {
      for (let batch = 0; batch < batches; batch++) {
        const counts = Array.from({ length: rounds }, (_, at) => batch * rounds + at);
        await send(
          counts.flatMap((value) => hosts.map((host) => ({ host, key: 'k', value, timeMs: startMs + value }))),
        );
      }
    });
    await zabbix.settle();
    const ids = items.map(({ itemid }) => itemid).join();
    expect(zabbix.sql(`select min(value), max(value), count(*) from history where itemid in (${ids})`)).toBe(
      `1|1|${count * (batches * rounds - 1)}`,
    );
  });
});
