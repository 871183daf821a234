import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import type { SimulatedNetwork } from '@remora/core/simulation/network';
import { Recorder } from '@remora/agent/agent/recorder';
import type { Config } from '@remora/agent/config/schema';
import type { Logger } from '@remora/agent/log';
import { openSpool } from '@remora/agent/spool/open-spool';
import { instantPoller } from './simulated-site';

const PAST_HOURS = 7;

/** Coarse at first and finer towards the present, which keeps the start quick. Each period divides the one before. */
const STRETCHES = [
  { untilAgoMs: HOUR_MS, reportEveryMs: 15 * MINUTE_MS, polls: 20 },
  { untilAgoMs: 10 * MINUTE_MS, reportEveryMs: 2.5 * MINUTE_MS, polls: 20 },
  { untilAgoMs: 0, reportEveryMs: MINUTE_MS / 2, polls: 20 },
  { untilAgoMs: 0, reportEveryMs: 5000, polls: 10 },
];

/** Gives a new state folder some hours of history, with one fade that came and went, so that no panel starts empty. */
export async function simulatePast(network: SimulatedNetwork, config: Config, log: Logger): Promise<void> {
  const spool = openSpool(config, log);
  try {
    const recorder = new Recorder(config, spool, log);
    if (recorder.savedMs !== undefined) return;
    const nowMs = Date.now();
    const fade = { startMs: nowMs - 4 * HOUR_MS, endMs: nowMs - 2 * HOUR_MS };
    const pollAll = instantPoller(network);
    network.faults = [{ cause: 'area-fade', startMs: fade.startMs, centre: { x: 60, y: 60 }, radiusM: 50, dropDb: 12 }];
    // From a full hour, so that a report falls on every hour and closes its roll-up.
    let startMs = (Math.floor(nowMs / HOUR_MS) - PAST_HOURS) * HOUR_MS;
    recorder.start(startMs);
    for (const { untilAgoMs, reportEveryMs, polls } of STRETCHES) {
      for (; startMs + reportEveryMs <= nowMs - untilAgoMs; startMs += reportEveryMs) {
        if (startMs >= fade.endMs) network.faults = [];
        for (let poll = 0; poll < polls; poll++) {
          for (const outcome of pollAll(startMs + (poll * reportEveryMs) / polls)) recorder.record(outcome);
        }
        recorder.round(startMs + reportEveryMs);
      }
    }
  } finally {
    await spool.close();
  }
}
