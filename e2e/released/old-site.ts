// The simulated site of the fixtures. The release and today's agent are both run through it, on a clock of its own.
import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { join } from 'node:path';
import mqtt from 'mqtt';
import { startAgent } from '@remora/agent/agent/start-agent';
import { loadConfig } from '@remora/agent/config/load';
import { createLogger } from '@remora/agent/log';
import { SimulatedBase } from '@remora/agent/sources/radiuino/simulated-base';
import { startMosquitto } from '../support/mosquitto';
import { waitFor } from '../support/wait';

export const START_MS = Date.UTC(2026, 2, 2, 6);
export const STEP_MS = 20_000;
export const STEPS_A_MINUTE = 3;
/** The release is killed three minutes after a report, so its journal holds packets that no report has. */
export const KILLED_AT_STEP = 203 * STEPS_A_MINUTE;
export const KILLED_MS = START_MS + KILLED_AT_STEP * STEP_MS;

export const POLLED = ['n1', 'n2', 'n3', 'n4', 'n5', 'n6'];
/** By the last digit of their EUIs. The two pumps have one name, so their ids tell which was heard first. */
export const DEVICE_NAMES = { 1: 'meter-1', 2: 'meter-2', 3: 'pump', 4: 'pump', 5: 'Tank sensor', 6: 'meter-6' };
const CHANNELS_MHZ = [868.1, 868.3, 868.5, 867.1, 867.3, 867.5, 867.7, 867.9];

interface Stretch {
  toStep: number;
  /** The devices that send, in their order. */
  devices: number[];
  /** How far a link is down, by `n1` or `device-1`. */
  dropDb?: Record<string, number>;
}

/** Between -1 and 1, and the same in every run. */
function noise(...keys: number[]) {
  const value = Math.sin(keys.reduce((sum, key, at) => sum + key * (12.9898 + 65.243 * at), 0)) * 43758.5453;
  return 2 * (value - Math.floor(value)) - 1;
}

function uplink(device: number, step: number, dropDb: number) {
  const fCnt = step / STEPS_A_MINUTE;
  const channel = Math.floor(4 * (1 + noise(device, step)));
  const devEui = `70b3d5000000000${device}`;
  const rxInfo = [1, 2].map((gateway) => {
    const levelDbm = -70 - 2 * device - 6 * gateway + noise(device, gateway, channel) - dropDb;
    return {
      gatewayId: `b827eb000000000${gateway}`,
      rssi: Math.round(levelDbm + 1.5 * noise(step, device, gateway)),
      snr: 9,
      location: { latitude: -22.82 + gateway / 200, longitude: -47.06 },
    };
  });
  const message = {
    time: new Date(START_MS + step * STEP_MS).toISOString(),
    deviceInfo: { applicationId: '7', deviceName: DEVICE_NAMES[device], devEui },
    devAddr: `26011f2${device}`,
    fCnt,
    fPort: 10,
    object: fCnt % 10 === 0 ? { litres: 1000 * device + fCnt } : undefined,
    rxInfo,
    txInfo: {
      frequency: Math.round(CHANNELS_MHZ[channel] * 1e6),
      modulation: { lora: { bandwidth: 125_000, spreadingFactor: 7, codeRate: 'CR_4_5' } },
    },
  };
  return [`application/7/device/${devEui}/event/up`, JSON.stringify(message)] as const;
}

/** Starts the agent on the folder's remora.yaml. `Date.now` follows the site's clock until `stop`. */
export async function startOldSite(folder: string, trapper: string, firstStep: number) {
  let step = firstStep;
  let dropDb: Record<string, number> = {};
  const realNow = Date.now;
  const nowMs = (Date.now = () => START_MS + step * STEP_MS + 1000);

  // The base is deaf between steps, so each step has one poll of each node however busy the machine is.
  let line: Socket | undefined;
  let endTurn: () => void;
  const base = new SimulatedBase(({ node }) => {
    if (node === POLLED.length) {
      line.pause();
      endTurn?.();
    }
    const levelDbm = -60 - 2 * node - (dropDb[`n${node}`] ?? 0);
    return { downDbm: levelDbm + noise(step, node), upDbm: levelDbm - 2 + noise(node, step), adc: [400] };
  });
  const server = createServer({ noDelay: true }, (socket) => base.attach((line = socket.pause())));
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const broker = await startMosquitto(folder);
  const client = await mqtt.connectAsync(broker.url);
  (client.stream as Socket).setNoDelay(true);
  const BASE_PORT = `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const config = loadConfig(join(folder, 'remora.yaml'), { env: { TRAPPER: trapper, BROKER: broker.url, BASE_PORT } });
  const log = createLogger('silent');
  const connected = new Set<string>();
  log.info = ((details: { station?: string }) => connected.add(details.station)) as never;
  const agent = await startAgent(config, log, { wallMs: nowMs, steadyMs: () => nowMs() - START_MS });
  await waitFor('the base and the broker', () => line && connected.has('chirpstack'));

  return {
    async run(stretch: Stretch) {
      dropDb = stretch.dropDb ?? {};
      for (; step < stretch.toStep; step++) {
        for (const device of step % STEPS_A_MINUTE === 0 ? stretch.devices : []) {
          if (device === 2 && step % 60 === 30) continue;
          await client.publishAsync(...uplink(device, step, dropDb[`device-${device}`] ?? 0), { qos: 1 });
        }
        await new Promise<void>((resolve) => {
          endTurn = resolve;
          line.resume();
        });
      }
    },
    async stop() {
      line.destroy();
      server.close();
      await agent.stop();
      await client.endAsync();
      await broker.stop();
      Date.now = realNow;
    },
  };
}
