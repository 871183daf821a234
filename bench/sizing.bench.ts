// What a report costs in the spool and in a real Zabbix with Remora's templates, and what that comes to for a fleet.
import { MINUTE_MS } from '@remora/core/durations';
import { parseConfig } from '@remora/agent/config/load';
import type { Config } from '@remora/agent/config/schema';
import { siteSections } from '@remora/viewer/demo/simulated-site';
import { createLogger } from '@remora/agent/log';
import { ItemValues } from '@remora/agent/provision/item-values';
import { provision } from '@remora/agent/provision/provision';
import { summarizeSpool } from '@remora/agent/spool/inspect';
import { openSpool } from '@remora/agent/spool/open-spool';
import { SimulatedNetwork } from '@remora/core/simulation/network';
import type { ItemValue } from '@remora/agent/zabbix/item-value';
import { findProgram } from '../e2e/support/programs';
import { waitUntilTaken } from '../e2e/support/trapper-hosts';
import { waitFor } from '../e2e/support/wait';
import { startZabbix, type ZabbixStack } from '../e2e/support/zabbix';
import { watch } from './diagnosis/watched-network';

const MINUTES = 180;
const HISTORY_TABLES = ['history', 'history_uint', 'history_str', 'history_text'];
const FLEETS = [100, 1000, 10_000, 100_000, 1_000_000];

const log = createLogger('error');
const rounded = (value: number): string => Number(value.toPrecision(2)).toLocaleString('en-US');

/** Spools the rounds while the server is stopped. */
async function measureSpool(config: Config, rounds: ItemValue[][]): Promise<number> {
  const spool = openSpool(config, log);
  for (const values of rounds) spool.commit(values);
  await spool.close();
  return summarizeSpool(config.stateDir).usedBytes;
}

async function measureZabbix(zabbix: ZabbixStack, config: Config, reports: number): Promise<Record<string, number>> {
  const total = (expression: (table: string) => string): number =>
    Number(zabbix.sql(`select ${HISTORY_TABLES.map(expression).join(' + ')}`));
  const storedReports = "select count(*) from history_text join items using (itemid) where key_ = 'remora.report'";
  const start = performance.now();
  const spool = openSpool(config, log);
  await waitFor('every report', () => Number(zabbix.sql(storedReports)) === reports, 900_000);
  await spool.close();
  await zabbix.server.stop();
  return {
    perSecond: reports / ((performance.now() - start) / 1000),
    values: total((table) => `(select count(*) from ${table})`) / reports,
    bytes: total((table) => `pg_total_relation_size('${table}')`) / reports,
  };
}

async function measure(zabbix: ZabbixStack): Promise<void> {
  const network = new SimulatedNetwork({ seed: 1 });
  const config = parseConfig({
    site: 'bench',
    stateDir: `${zabbix.folder}/state`,
    zabbix: { trapper: zabbix.trapper, api: { url: zabbix.apiUrl, token: zabbix.token } },
    ...siteSections(network, { port: 'simulated' }),
  });
  await provision(config);
  await zabbix.server.stop();

  const nextMinute = watch(network, Date.now() - MINUTES * MINUTE_MS);
  const items = new ItemValues(config.site);
  const rounds = Array.from({ length: MINUTES }, () => nextMinute().flatMap((report) => items.report(report)));
  const all = rounds.flat();
  const textBytes = all.reduce((bytes, { value }) => bytes + String(value).length, 0) / all.length;
  const spoolBytes = (await measureSpool(config, rounds)) / all.length;
  await zabbix.server.start();
  await waitUntilTaken(zabbix.trapper, { host: all[0].host, key: all[0].key });
  const { perSecond, values, bytes } = await measureZabbix(zabbix, config, all.length);

  console.log(`${all.length} reports of ${network.nodes.length} simulated polled nodes. One report is:`);
  console.log(`${rounded(textBytes)} bytes of JSON; ${rounded(spoolBytes)} bytes in the spool`);
  console.log(`${values.toFixed(1)} values and ${rounded(bytes)} bytes of history in PostgreSQL, indexes included`);
  console.log(`Zabbix stored ${rounded(perSecond)} reports a second, triggers included`);
  printFleets(values, bytes, spoolBytes);
}

function printFleets(values: number, bytes: number, spoolBytes: number): void {
  console.log('\n| Devices | A report every | Values a second | Zabbix, GB a day | Spool, MB a day of outage |');
  for (const minutes of [1, 15]) {
    for (const devices of FLEETS) {
      const perDay = (devices * 1440) / minutes;
      const figures = [(perDay * values) / 86_400, (perDay * bytes) / 1e9, (perDay * spoolBytes) / 1e6].map(rounded);
      console.log(`| ${rounded(devices)} | ${minutes} min | ${figures.join(' | ')} |`);
    }
  }
}

async function main(): Promise<void> {
  if (!findProgram('zabbix_server')) return console.log('Skipped: sudo .ci/install-debian-packages');
  const zabbix = await startZabbix({ CacheUpdateFrequency: 3600 });
  await measure(zabbix).finally(() => zabbix.stop());
}

void main();
