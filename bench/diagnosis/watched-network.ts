import { MINUTE_MS } from '@remora/core/durations';
import { parseConfig } from '@remora/agent/config/load';
import { instantPoller, siteSections } from '@remora/viewer/demo/simulated-site';
import { Monitor } from '@remora/agent/monitor/monitor';
import type { Report } from '@remora/core/report/report';
import type { SimulatedNetwork } from '@remora/core/simulation/network';

/** About as often as one base at 9,600 baud can poll each of 50 nodes. */
const POLL_EVERY_MS = 7500;

/** The agent's monitor and diagnosis on a simulated network. Each call runs one minute and returns its reports. */
export function watch(network: SimulatedNetwork, startMs: number): () => Report[] {
  const config = parseConfig({
    site: 'bench',
    report: { sparse: false },
    ...siteSections(network, { port: 'simulated' }),
  });
  const monitor = new Monitor(config);
  monitor.configure(config, startMs);
  const pollAll = instantPoller(network);
  let nowMs = startMs;
  return () => {
    for (const endMs = nowMs + MINUTE_MS; nowMs < endMs; nowMs += POLL_EVERY_MS) {
      for (const outcome of pollAll(nowMs)) monitor.record(outcome);
    }
    return monitor.round(nowMs).reports;
  };
}
