import { SimulatedNetwork } from './network';
import type { Fault } from './network-faults';

const POLLS = 3000;

function measure(fault?: (node: { id: string; x: number; y: number }) => Fault) {
  const network = new SimulatedNetwork({ seed: 3, marginDb: 30, nodes: 5 });
  const [node] = network.nodes;
  if (fault) network.faults.push(fault(node));
  const results = Array.from({ length: POLLS }, (_, at) => network.poll(node, 1 + at * 30_000));
  const replies = results.flatMap((result) => (typeof result === 'string' ? [] : [result]));
  const offsetDb = (side: 'downDbm' | 'upDbm') =>
    replies.reduce((sum, reply) => sum + reply[side], 0) / replies.length - network.meanPowerDbm(node);
  return { results, psr: replies.length / POLLS, downDb: offsetDb('downDbm'), upDb: offsetDb('upDbm') };
}

test('a seed gives the same 50 nodes, all on the campus', () => {
  const { nodes } = new SimulatedNetwork({ seed: 7 });
  expect(nodes).toEqual(new SimulatedNetwork({ seed: 7 }).nodes);
  expect(nodes.filter(({ x, y }) => x > 0 && x < 240 && y > 0 && y < 240)).toHaveLength(50);
});

test('a healthy link follows the true map and loses a few packets, in bursts', () => {
  const { results, psr, downDb } = measure();
  expect(Math.abs(downDb)).toBeLessThan(2);
  expect(psr).toBeGreaterThan(0.95);
  const afterLoss = results.filter((_, at) => typeof results[at - 1] === 'string');
  expect(afterLoss.filter((result) => typeof result === 'string').length / afterLoss.length).toBeGreaterThan(0.25);
});

test('a weak node transmitter lowers the uplink alone', () => {
  const healthy = measure();
  const weak = measure(({ id }) => ({ cause: 'weak-node-transmitter', startMs: 0, node: id, dropDb: 12 }));
  expect(weak.upDb - healthy.upDb).toBeCloseTo(-12, 0);
  expect(weak.downDb - healthy.downDb).toBeCloseTo(0, 0);
});

test('interference loses packets at unchanged power', () => {
  const jammed = measure((centre) => ({ cause: 'interference', startMs: 0, centre, radiusM: 1, lossRate: 0.4 }));
  expect(jammed.psr).toBeCloseTo(0.6, 1);
  expect(jammed.downDb - measure().downDb).toBeCloseTo(0, 0);
});
