import type { SimulatedNetwork } from '@remora/core/simulation/network';
import { Recorder } from '../agent/recorder';
import type { Config } from '../config/schema';
import type { Logger } from '../log';
import { openOutbox } from '../spool/open-outbox';
import { instantPoller } from './simulated-site';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;

/** Coarse at first and finer towards the present, which keeps the start quick. */
const STRETCHES = [
  { fromAgoMs: 7 * HOUR_MS, toAgoMs: HOUR_MS, reportEveryMs: 15 * MINUTE_MS, polls: 20 },
  { fromAgoMs: HOUR_MS, toAgoMs: 10 * MINUTE_MS, reportEveryMs: 2 * MINUTE_MS, polls: 20 },
  { fromAgoMs: 10 * MINUTE_MS, toAgoMs: 0, reportEveryMs: MINUTE_MS / 2, polls: 20 },
];

/** Gives a new state folder some hours of history, with one fade that came and went, so that no panel starts empty. */
export async function simulatePast(network: SimulatedNetwork, config: Config, log: Logger): Promise<void> {
  const outbox = openOutbox(config, log);
  try {
    const recorder = new Recorder(config, outbox, log);
    if (recorder.savedMs !== undefined) return;
    const nowMs = Date.now();
    const fade = { startMs: nowMs - 4 * HOUR_MS, endMs: nowMs - 2 * HOUR_MS };
    const pollAll = instantPoller(network);
    network.faults = [{ cause: 'area-fade', startMs: fade.startMs, centre: { x: 60, y: 60 }, radiusM: 50, dropDb: 12 }];
    recorder.start(nowMs - STRETCHES[0].fromAgoMs);
    for (const { fromAgoMs, toAgoMs, reportEveryMs, polls } of STRETCHES) {
      for (let startMs = nowMs - fromAgoMs; startMs < nowMs - toAgoMs; startMs += reportEveryMs) {
        if (startMs >= fade.endMs) network.faults = [];
        for (let poll = 0; poll < polls; poll++) {
          for (const outcome of pollAll(startMs + (poll * reportEveryMs) / polls)) recorder.record(outcome);
        }
        recorder.round(startMs + reportEveryMs);
      }
    }
  } finally {
    await outbox.close();
  }
}
