import mqtt from 'mqtt';
import { countOf } from '@remora/core/render/format';
import type { NodeConfig } from '../config/nodes';
import type { LorawanConfig, RadiuinoConfig } from '../config/stations';
import { clientOptions, shownUrl, topicsOf } from '../sources/lorawan/broker';
import { RadiuinoBase } from '../sources/radiuino/base';
import { outputLevels } from '../sources/radiuino/radiuino-source';
import { reasonOf } from '../zabbix/api-transport';
import { someOf, type Result } from './finding';

const POLLS_PER_NODE = 3;
const POLLING_MS = 20_000;
const SUBSCRIBING_MS = 10_000;

/** Polls as the agent would, so each node's outputs are set as configured. */
async function answers(base: RadiuinoBase, node: NodeConfig): Promise<boolean> {
  for (let poll = 0; poll < POLLS_PER_NODE; poll++) {
    if (await base.poll(node.address ?? 0, outputLevels(node))) return true;
  }
  return false;
}

export async function checkPort(config: RadiuinoConfig, nodes: NodeConfig[]): Promise<Result[]> {
  const base = await RadiuinoBase.open(config);
  const deadline = performance.now() + POLLING_MS;
  const silent: string[] = [];
  let asked = 0;
  try {
    for (; asked < nodes.length && performance.now() < deadline; asked++) {
      if (!(await answers(base, nodes[asked]))) silent.push(nodes[asked].id);
    }
  } finally {
    await base.close();
  }
  const facts = `${config.port} is open; ${asked - silent.length} of ${countOf(asked, 'node')} polled answered.`;
  if (silent.length === 0) return [['ok', facts]];
  if (silent.length < asked) return [['warn', `${facts} Check the power and address of ${someOf(silent)}.`]];
  return [['fail', `${facts} Check baud, timeout, the addresses, and that the base runs Radiuino firmware.`]];
}

export async function checkBroker(config: LorawanConfig): Promise<Result[]> {
  // With the agent's client id, the broker would throw the agent off.
  const client = mqtt.connect(config.url, { ...clientOptions({ ...config, clientId: undefined }), reconnectPeriod: 0 });
  const url = shownUrl(config);
  const topics = topicsOf(config);
  let deadline: NodeJS.Timeout | undefined;
  try {
    const results = await new Promise<PromiseSettledResult<unknown>[]>((resolve, reject) => {
      deadline = setTimeout(() => reject(new Error('it does not answer')), SUBSCRIBING_MS);
      client.on('error', reject).on('close', () => reject(new Error('it closed the connection')));
      client.on(
        'connect',
        () => void Promise.allSettled(topics.map((topic) => client.subscribeAsync(topic))).then(resolve),
      );
    });
    const granted = results.filter(({ status }) => status === 'fulfilled').length;
    if (granted > 0) return [['ok', `${url} allows ${granted} of ${countOf(topics.length, 'topic')}.`]];
    return [['fail', `${url} refuses ${someOf(topics)}. Check lorawan.topics and the user's rights.`]];
  } catch (error) {
    return [['fail', `Cannot listen to ${url}: ${reasonOf(error)}. Check url, username, password and tls.`]];
  } finally {
    clearTimeout(deadline);
    client.end(true);
  }
}
