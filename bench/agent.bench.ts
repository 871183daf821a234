// The built agent as a process, between a real Mosquitto and a stand-in trapper that only counts. The uplinks are
// simulated. Linux only: CPU time and memory come from /proc. REMORA_BENCH_MINUTES shortens the main run.
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { join } from 'node:path';
import { chirpStackTopic, chirpStackUplink, rxInfo } from '@remora/agent/sources/lorawan/testing/messages';
import { countsReply, serveRequests } from '@remora/agent/zabbix/testing/fake-trapper';
import { encodeFrame } from '@remora/agent/zabbix/frame';
import { ITEMS } from '@remora/core/report/items';
import type { Report } from '@remora/core/report/report';
import { startMosquitto } from '../e2e/support/mosquitto';
import { startRemora, tempFolder } from '../e2e/support/process';
import { findProgram } from '../e2e/support/programs';
import { sleep, waitFor } from '../e2e/support/wait';

const UPLINKS_PER_SECOND = 5000;
const TARGETS_MB: Record<number, number | undefined> = { 10_000: 300, 100_000: 800 };
const GATEWAYS = 50;
const TICKS_PER_SECOND = 100;

function usage(pid: number): { rssMb: number; peakMb: number; cpuSeconds: number } {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  const megabytes = (name: string): number => Number(new RegExp(`${name}:\\s+(\\d+)`).exec(status)?.[1]) * 0.001024;
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ').slice(13, 15).map(Number);
  return { rssMb: megabytes('VmRSS'), peakMb: megabytes('VmHWM'), cpuSeconds: (user + system) / TICKS_PER_SECOND };
}

/** The publisher writes MQTT itself, a batch at a time, to leave the cores to the broker and the agent. */
function mqttPacket(type: number, name: string, rest: string): Buffer {
  const length = 2 + name.length + rest.length;
  const size = length < 128 ? [length] : [(length % 128) | 0x80, length >> 7];
  return Buffer.from(String.fromCharCode(type, ...size, 0, name.length) + name + rest, 'latin1');
}

async function connectPublisher(url: string): Promise<Socket> {
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  // Version 3.1.1, a clean session, no keep-alive, no client id.
  socket.write(mqttPacket(0x10, 'MQTT', '\x04\x02\0\0\0\0'));
  await once(socket, 'data');
  return socket;
}

/** Every device in turn, heard by two gateways, with one reading. */
function uplinkPacket(index: number, devices: number): Buffer {
  const [device, counter] = [index % devices, Math.floor(index / devices)];
  const heard = [rxInfo(device % GATEWAYS, -80 - (index % 17)), rxInfo((device + 1) % GATEWAYS, -100 - (index % 13))];
  const uplink = chirpStackUplink(device, counter, { rxInfo: heard, object: { temperature: 15 + (index % 97) / 10 } });
  return mqttPacket(0x30, chirpStackTopic(device), JSON.stringify(uplink));
}

/** Returns how many were published, and the highest memory of each minute. */
async function publish(client: Socket, devices: number, minutes: number, pid: number): Promise<[number, number[]]> {
  const total = Math.round(minutes * 60 * UPLINKS_PER_SECOND);
  const highestMb: number[] = [];
  const startMs = performance.now();
  for (let index = 0; index < total; await sleep(20)) {
    const due = Math.min(total, ((performance.now() - startMs) / 1000) * UPLINKS_PER_SECOND, index + 500);
    const minute = Math.floor(index / UPLINKS_PER_SECOND / 60);
    const batch: Buffer[] = [];
    while (index < due) batch.push(uplinkPacket(index++, devices));
    // Waiting for the broker keeps the printed rate true.
    if (!client.write(Buffer.concat(batch))) await once(client, 'drain');
    highestMb[minute] = Math.max(highestMb[minute] ?? 0, usage(pid).rssMb);
  }
  return [total, highestMb];
}

async function countingTrapper(): Promise<{ address: string; close(): unknown; counts: Record<string, number> }> {
  const counts = { sent: 0, received: 0, readings: 0 };
  const server = await serveRequests(({ data }, socket) => {
    // Rows without a value are the sender's checks for a restart of the server.
    for (const { key, value } of data.filter((row) => 'value' in row)) {
      if (key.startsWith('remora.app')) counts.readings++;
      if (key !== ITEMS.report.key) continue;
      const { interval } = JSON.parse(String(value)) as Report;
      counts.sent += interval.sent;
      counts.received += interval.received;
    }
    socket.end(encodeFrame(JSON.stringify(countsReply(data.length, data.length)), false));
  });
  return { ...server, counts };
}

async function measure(devices: number, minutes: number): Promise<void> {
  const folder = tempFolder();
  const [broker, trapper] = await Promise.all([startMosquitto(folder), countingTrapper()]);
  const config = {
    site: 'bench',
    simulated: true,
    zabbix: { trapper: trapper.address },
    stations: [{ id: 'server', lorawan: { url: broker.url, maxDevices: devices } }],
  };
  writeFileSync(join(folder, 'remora.yaml'), JSON.stringify(config));
  const agent = startRemora(['agent', '--config', join(folder, 'remora.yaml')]);
  const client = await connectPublisher(broker.url);
  try {
    await agent.waitForOutput(/Connected/);
    const pid = agent.child.pid ?? 0;
    const startMs = performance.now();
    const [published, highestMb] = await publish(client, devices, minutes, pid);
    const seconds = (performance.now() - startMs) / 1000;
    const busySeconds = usage(pid).cpuSeconds;
    await waitFor('the last reports', () => trapper.counts.received >= published, 300_000).catch(() => undefined);
    const lagSeconds = (performance.now() - startMs) / 1000 - seconds;
    const { peakMb, cpuSeconds } = usage(pid);
    await agent.stop();
    const { sent, received, readings } = trapper.counts;
    const targetMb = TARGETS_MB[devices];
    if (peakMb >= (targetMb ?? Infinity) || received !== published || readings !== published) process.exitCode = 1;
    console.log(
      [
        `${devices} devices, ${minutes} min at ${Math.round(published / seconds)} uplinks/s`,
        `peak memory ${peakMb.toFixed(0)} MB${targetMb ? ` (target: under ${targetMb})` : ''}`,
        `highest of each minute: ${highestMb.map((mb) => mb.toFixed(0)).join(' ')} MB`,
        `CPU ${((100 * busySeconds) / seconds).toFixed(0)}% of a core, ${((1e6 * cpuSeconds) / readings).toFixed(0)} us an uplink`,
        `published ${published}; reported received ${received}, lost ${sent - received}; readings ${readings}`,
        `the last report came ${lagSeconds.toFixed(0)} s after the last uplink`,
      ].join('\n  '),
    );
  } finally {
    client.destroy();
    await Promise.all([agent.stop(), broker.stop(), trapper.close()]);
    rmSync(folder, { recursive: true });
  }
}

async function main(): Promise<void> {
  if (!findProgram('mosquitto')) return console.log('Skipped: it needs Mosquitto (sudo apt-get install mosquitto).');
  await measure(10_000, Number(process.env.REMORA_BENCH_MINUTES ?? 10));
  for (const devices of [1000, 100_000]) await measure(devices, 1);
}

void main();
