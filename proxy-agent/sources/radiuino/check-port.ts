import { countOf } from '@remora/core/render/format';
import { someOf, type Result } from '../../check-result';
import { RadiuinoBase } from './base';
import { outputLevels, type PolledNode, type RadiuinoConfig } from './config';

const POLLS_PER_NODE = 3;
const POLLING_MS = 20_000;

/** Polls as the agent would, so each node's outputs are set as configured. */
async function answers(base: RadiuinoBase, node: PolledNode): Promise<boolean> {
  for (let poll = 0; poll < POLLS_PER_NODE; poll++) {
    if (await base.poll(node.address ?? 0, outputLevels(node))) return true;
  }
  return false;
}

export async function checkPort(config: RadiuinoConfig, nodes: PolledNode[]): Promise<Result[]> {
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
