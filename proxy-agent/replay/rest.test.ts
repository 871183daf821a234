import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { SimulatedTown } from '@remora/core/simulation/town/town';
import { parseConfig } from '../config/load';
import { Replay } from './replay';
import { T0 } from './testing/logs';

const FAULTS = [
  ['gateway-dead', 7, 8],
  ['node-dead', 8, 12],
  ['area-fade', 9, 12],
  ['backhaul-loss', 14, 17],
] as const;

/** All that the agent would send for a simulated town. */
function valuesOf(mayRest: boolean) {
  const town = new SimulatedTown({ seed: 2, startMs: T0, devices: 30, gateways: 3, periodsMs: [10 * MINUTE_MS] });
  for (const [kind, from, to] of FAULTS) town.inject(kind, T0 + from * HOUR_MS, T0 + to * HOUR_MS);
  const output = { values: [], detailFromMs: 0 };
  const replay = new Replay(parseConfig({ site: 's' }), output);
  const { monitor } = replay.watch;
  const judge = monitor.judge.bind(monitor);
  let rested = 0;
  monitor.judge = (nowMs, isLast) => {
    for (const node of monitor.network.nodes.values()) {
      if (!mayRest) node.restsUntilMs = 0;
      if (node.restsUntilMs > nowMs) rested++;
    }
    judge(nowMs, isLast);
  };
  for (const { t, topic, payload } of town.messagesUntil(T0 + 19 * HOUR_MS)) {
    replay.take({ timeMs: Date.parse(t), message: { topic, payload } });
  }
  return { rested, problems: replay.finish(0).problems, values: output.values.map(({ value }) => value) };
}

test('passing over the devices that rest changes nothing that is sent', () => {
  const [quick, thorough] = [valuesOf(true), valuesOf(false)];
  expect(quick.rested).toBeGreaterThan(10_000);
  expect(quick.problems.length).toBeGreaterThanOrEqual(3);
  expect(quick.values).toEqual(thorough.values);
});
