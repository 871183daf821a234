// How fast a backlog drains, against zabbix_sender with the same values on the same server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { spoolSchema } from '@remora/agent/config/spool';
import { zabbixSchema } from '@remora/agent/config/zabbix';
import { createLogger } from '@remora/agent/log';
import { openSpool } from '@remora/agent/spool/open-spool';
import { median } from '@remora/core/statistics';
import type { ItemValue } from '@remora/agent/zabbix/item-value';
import { freePort } from '../e2e/support/ports';
import { findProgram, program } from '../e2e/support/programs';
import { createTrapperHosts, VALUE_TYPES, waitUntilTaken } from '../e2e/support/trapper-hosts';
import { sleep, waitFor } from '../e2e/support/wait';
import { startZabbix, type ZabbixStack } from '../e2e/support/zabbix';

const TARGET_RATIO = 1.5;
const RUNS = 5;
const HOSTS = Array.from({ length: 200 }, (_, at) => `campus.n${at}`);
const KEYS = Array.from({ length: 10 }, (_, at) => `remora.app[metric${at}]`);
const ROUNDS = 100;
const COUNT = HOSTS.length * KEYS.length * ROUNDS;

function* rounds(startMs: number): Generator<ItemValue[]> {
  for (let round = 0; round < ROUNDS; round++) {
    const timeMs = startMs + round * 1000;
    yield HOSTS.flatMap((host, at) =>
      KEYS.map((key) => ({ host, key, value: -60 - ((at * 7 + round) % 97) / 2, timeMs })),
    );
  }
}

/** Fills the spool while its trapper is down. Returns the drain, which includes opening the spool. */
async function prepareRemora(zabbix: ZabbixStack, startMs: number): Promise<() => Promise<void>> {
  const base = { stateDir: join(zabbix.folder, `state-${startMs}`), spool: spoolSchema.parse({ historySize: '0MB' }) };
  const open = (trapper: string): ReturnType<typeof openSpool> =>
    openSpool({ ...base, zabbix: zabbixSchema.parse({ trapper }) }, createLogger('error'));
  const offline = open(`127.0.0.1:${await freePort()}`);
  for (const values of rounds(startMs)) offline.commit(values);
  await offline.close();
  return async () => {
    const spool = open(zabbix.trapper);
    while (spool.status().depth > 0) await sleep(20);
    await spool.close();
  };
}

async function prepareSender(zabbix: ZabbixStack, startMs: number): Promise<() => Promise<void>> {
  const file = join(zabbix.folder, 'values.txt');
  const lines = [...rounds(startMs)]
    .flat()
    .map(({ host, key, value, timeMs }) => `${host} ${key} ${timeMs / 1000} 0 ${value}\n`);
  writeFileSync(file, lines.join(''));
  const args = ['-z', '127.0.0.1', '-p', `${zabbix.trapperPort}`, '-T', '-N', '-i', file];
  return async () => void (await once(spawn(program('zabbix_sender'), args, { stdio: 'ignore' }), 'close'));
}

/** Seconds until the last reply, and until the last value is in the database. */
async function time(zabbix: ZabbixStack, send: () => Promise<void>): Promise<{ replied: number; stored: number }> {
  zabbix.sql('truncate history');
  const start = performance.now();
  await send();
  const replied = (performance.now() - start) / 1000;
  await waitFor('every value', () => Number(zabbix.sql('select count(*) from history')) === COUNT);
  return { replied, stored: (performance.now() - start) / 1000 };
}

async function compare(zabbix: ZabbixStack): Promise<void> {
  await createTrapperHosts(zabbix, HOSTS, { keys: KEYS, valueType: VALUE_TYPES.float });
  await zabbix.reloadConfig();
  await waitUntilTaken(zabbix.trapper, { host: HOSTS[HOSTS.length - 1], key: KEYS[KEYS.length - 1] });
  const clients = [
    { name: 'zabbix_sender', prepare: prepareSender, runs: [] as { replied: number; stored: number }[] },
    { name: 'Remora', prepare: prepareRemora, runs: [] },
  ];
  let startMs = Math.floor(Date.now() / 1000 - 2 * RUNS * ROUNDS) * 1000;
  for (let run = 0; run < RUNS; run++) {
    for (const { prepare, runs } of run % 2 ? clients.toReversed() : clients) {
      runs.push(await time(zabbix, await prepare(zabbix, startMs)));
      startMs += ROUNDS * 1000;
    }
  }
  console.log(`${COUNT} values of ${HOSTS.length * KEYS.length} items, median of ${RUNS} runs, all stored`);
  const [theirs, ours] = clients.map(({ name, runs }) => {
    const [replied, stored] = [median(runs.map((run) => run.replied)), median(runs.map((run) => run.stored))];
    console.log(
      `${name}: last reply after ${replied.toFixed(1)} s (${Math.round(COUNT / replied)} values/s), stored after ${stored.toFixed(1)} s`,
    );
    return replied;
  });
  console.log(`Remora is ${(theirs / ours).toFixed(2)} times as fast (target: at least ${TARGET_RATIO})`);
  if (theirs / ours < TARGET_RATIO) process.exitCode = 1;
}

async function main(): Promise<void> {
  if (!findProgram('zabbix_sender')) return console.log('Skipped: sudo .ci/install-debian-packages');
  const zabbix = await startZabbix({ CacheUpdateFrequency: 3600 });
  await compare(zabbix).finally(() => zabbix.stop());
}

void main();
