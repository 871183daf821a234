import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig } from '@remora/agent/config/load';
import { provision } from '@remora/agent/provision/provision';
import { SimulatedBase } from '@remora/agent/sources/radiuino/simulated-base';
import { openHistory } from '@remora/agent/spool/history';
import { ITEMS, readingItem } from '@remora/core/report/items';
import type { Report } from '@remora/core/report/report';
import { startRemora, type Running } from '../support/process';
import { waitFor } from '../support/wait';
import type { ZabbixStack } from '../support/zabbix';
import { siteFile } from '../zabbix/site';

export const POLL_EVERY_MS = 100;

export type PolledSite = Awaited<ReturnType<typeof startPolledSite>>;

/** A provisioned site with one simulated node, whose reading numbers its replies, for real agent processes to poll. */
export async function startPolledSite(zabbix: ZabbixStack, name: string, zabbixSettings = {}) {
  let polls = 0;
  const base = await new SimulatedBase(({ index }) => {
    polls = index + 1;
    return { downDbm: -70, upDbm: -71, adc: [index] };
  }).listen();
  const file = join(zabbix.folder, `${name}.yaml`);
  const settings = siteFile(zabbix, name, [{ id: 'n1', metrics: { serial: { adc: 0 } } }], {
    zabbix: zabbixSettings,
    report: { every: '1s', window: 2000, readings: 'each' },
    stations: [{ id: 'base', radiuino: { port: base.port, pollEvery: `${POLL_EVERY_MS}ms`, timeout: '30s' } }],
  });
  writeFileSync(file, JSON.stringify(settings));
  await provision(loadConfig(file));
  // The agents run without the API.
  writeFileSync(file, JSON.stringify({ ...settings, zabbix: { ...settings.zabbix, api: undefined } }));

  const host = `${name}.n1`;
  const agents: Running[] = [];
  const inZabbix = async (key: string) => (await zabbix.history(host, key)).map(({ value }) => value);
  function spooled(key: string) {
    const history = openHistory(settings.stateDir);
    const values = history.read(host, key, 0, Infinity).map(({ value }) => value);
    history.close();
    return values;
  }

  return {
    file,
    host,
    polls: () => polls,
    morePolls(count: number) {
      const wanted = polls + count;
      return waitFor(`${count} more polls`, () => polls >= wanted);
    },
    startAgent: () => agents[agents.push(startRemora(['agent', '--config', file])) - 1],
    /** Checks that Zabbix holds exactly what the stopped agent had spooled, and returns it. */
    async stored() {
      const [readings, reports] = await Promise.all(
        [readingItem('serial').key, ITEMS.report.key].map(async (key) => {
          const expected = spooled(key);
          await waitFor(`${key} of ${host}`, async () => (await inZabbix(key)).length >= expected.length);
          expect(await inZabbix(key)).toEqual(expected);
          return expected;
        }),
      );
      return { serials: readings.map(Number), reports: reports.map((text): Report => JSON.parse(text)) };
    },
    async stop() {
      await Promise.all(agents.map((agent) => agent.stop('SIGKILL')));
      await base.close();
    },
  };
}
