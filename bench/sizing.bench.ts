// What a day of each kind of host costs with default settings, in a real Zabbix's PostgreSQL and in the spool.
import { DAY_MS, HOUR_MS } from '@remora/core/durations';
import { SimulatedNetwork } from '@remora/core/simulation/network';
import { SimulatedTown } from '@remora/core/simulation/town/town';
import type { Config } from '@remora/agent/config/schema';
import { createLogger } from '@remora/agent/log';
import { provision } from '@remora/agent/provision/provision';
import { sendReplay } from '@remora/agent/replay/send';
import { summarizeSpool } from '@remora/agent/spool/inspect';
import { openSpool } from '@remora/agent/spool/open-spool';
import type { ItemValue } from '@remora/agent/zabbix/item-value';
import { findProgram } from '../e2e/support/programs';
import { startZabbix, type ZabbixStack } from '../e2e/support/zabbix';
import { onlyValues, replayTown } from '../e2e/zabbix/replayed-town';
import { agentValues, networkConfig } from '../e2e/zabbix/simulated-site';
import { backfill } from '../e2e/zabbix/site';

const TABLES = ['history', 'history_uint', 'history_str', 'history_text', 'trends', 'trends_uint'];
const POLLED_NODES = 5;
const DEVICES = 40;

const endMs = Math.floor(Date.now() / DAY_MS) * DAY_MS;
/** The first day, in which each link is learnt, is not counted. */
const startMs = endMs - 2 * DAY_MS;
const isCounted = ({ timeMs }: ItemValue): boolean => timeMs > endMs - DAY_MS && timeMs <= endMs;
const isReport = ({ key }: ItemValue): boolean => key.startsWith('remora.report');
const rounded = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en-US');

/** Zabbix's address is taken away, so that the values stay. */
async function spoolBytes(config: Config, values: ItemValue[]): Promise<number> {
  const stateDir = `${config.stateDir}-${values[0].key}`;
  const trapper = { host: '127.0.0.1', port: 1 };
  const spool = openSpool(
    { ...config, stateDir, zabbix: config.zabbix && { ...config.zabbix, trapper } },
    createLogger('fatal'),
  );
  for (const timeMs of new Set(values.map((value) => value.timeMs))) {
    spool.commit(values.filter((value) => value.timeMs === timeMs));
  }
  await spool.close();
  return summarizeSpool(stateDir).usedBytes;
}

async function measure(
  zabbix: ZabbixStack,
  name: string,
  config: Config,
  all: ItemValue[],
  targetMb?: number,
): Promise<void> {
  const values = all.filter(isCounted);
  const hosts = new Set(values.map(({ host }) => host)).size;
  const total = (expression: (table: string) => string): number =>
    Number(zabbix.sql(`select ${TABLES.map(expression).join(' + ')}`));
  const size = (): number => total((table) => `pg_total_relation_size('${table}')`);
  zabbix.sql(`truncate ${TABLES.join(', ')}`);
  const emptyBytes = size();
  await backfill(zabbix, config, values);
  // The last hour's trends are written as the server stops.
  await zabbix.server.stop();
  const megabytes = (size() - emptyBytes) / hosts / 1e6;
  const figures = [
    values.length / hosts,
    values.reduce((bytes, { value }) => bytes + String(value).length, 0) / values.length,
    total((table) => `(select count(*) from ${table})`) / hosts,
    megabytes,
    (await spoolBytes(config, values)) / hosts / 1e3,
  ];
  console.log(`| ${name} | ${figures.map(rounded).join(' | ')} | ${targetMb ?? ''} |`);
  if (megabytes >= (targetMb ?? Infinity) || !(megabytes > 0)) process.exitCode = 1;
  await zabbix.server.start();
}

async function measureAll(zabbix: ZabbixStack): Promise<void> {
  console.log(`A day of one simulated host on Zabbix ${zabbix.version}: history and trends, with their indexes.`);
  console.log('| Host | JSON values | Bytes in each | Rows | PostgreSQL, MB | Spool, KB | Target, MB |');
  const network = new SimulatedNetwork({ seed: 1, nodes: POLLED_NODES });
  const polled = networkConfig(zabbix, 'campus', network, 'radiuino');
  await provision(polled);
  await measure(
    zabbix,
    'Polled node',
    polled,
    [...agentValues(polled, network, { startMs, endMs })].filter(isReport),
    2,
  );

  const town = new SimulatedTown({ seed: 1, startMs, devices: DEVICES, gateways: 3, periodsMs: [HOUR_MS] });
  const log = await replayTown(zabbix, 'town', town, endMs);
  await sendReplay(
    onlyValues(log, () => false),
    console.error,
  );
  const values = [...log.values()].flat();
  // The town's one tracker speaks far more often.
  const hourly = values.filter((value) => isReport(value) && !value.host.startsWith('town.van-'));
  await measure(zabbix, 'Hourly LoRaWAN device', log.config, hourly, 0.15);
  const gateway = values.find(({ host }) => host.startsWith('town.gw-'))?.host;
  await measure(
    zabbix,
    'Gateway',
    log.config,
    values.filter(({ host }) => host === gateway),
  );
}

async function main(): Promise<void> {
  if (!findProgram('zabbix_server')) return console.log('Skipped: sudo .ci/install-debian-packages');
  const zabbix = await startZabbix({ HistoryCacheSize: '128M' });
  await measureAll(zabbix).finally(() => zabbix.stop());
}

void main();
