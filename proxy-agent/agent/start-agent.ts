import { isDeepStrictEqual } from 'node:util';
import { UserError } from '@remora/core/user-error';
import type { Config } from '../config/schema';
import type { Logger } from '../log';
import { RADIO_LIST, radioOf } from '../sources/registry';
import { openSpool } from '../spool/open-spool';
import type { Spool } from '../spool/spool';
import { SYSTEM_TIME, type TimeSources } from './clock';
import { recordingListener, storedTogether, warnSparingly } from './listener';
import { Recorder } from './recorder';
import { startRegistration } from './registration';
import { RunningSources } from './running-sources';
import { Timeline } from './timeline';

export interface Agent {
  /** Takes on new nodes, stations and report settings. If it rejects, the agent goes on as before. */
  reload(config: Config): Promise<void>;
  /** Reports all that was measured, and gives the spool a moment to drain. */
  stop(): Promise<void>;
}

const TICK_MS = 100;
const CHECKPOINT_MS = 500;
const NEED_RESTART = ['site', 'stateDir', 'zabbix', 'spool'] as const;

function requireSource({ stations }: Config): void {
  if (stations.some(radioOf)) return;
  const sections = RADIO_LIST.map(([name]) => name).join(', ');
  throw new UserError(
    `There is nothing to listen to: add a station with one of these sections to the config: ${sections}.`,
  );
}

function withFixedSettings(next: Config, running: Config, log: Logger): Config {
  const keys = NEED_RESTART.filter((key) => !isDeepStrictEqual(next[key], running[key]));
  if (keys.length > 0) log.warn({ keys }, 'These settings change only with a restart.');
  return { ...next, ...Object.fromEntries(keys.map((key) => [key, running[key]])) };
}

async function run(config: Config, spool: Spool, log: Logger, time: TimeSources): Promise<Agent> {
  const recorder = new Recorder(config, spool, log, setImmediate);
  const timeline = new Timeline(recorder, config.report.every, time, log);
  const warn = warnSparingly(log);
  const listener = recordingListener(recorder, timeline, log, warn);
  const sources = new RunningSources(recorder.directory, listener, warn, storedTogether(recorder, timeline, spool));
  await sources.apply(config, () => timeline.tick());
  const registration = startRegistration(config, recorder.directory, spool, log);
  const timers = [setInterval(() => timeline.tick(), TICK_MS), setInterval(() => recorder.checkpoint(), CHECKPOINT_MS)];

  async function reload(wanted: Config): Promise<void> {
    requireSource(wanted);
    const next = withFixedSettings(wanted, config, log);
    await sources.apply(next, () => {
      recorder.directory.configure(next);
      timeline.at((nowMs) => recorder.reconfigure(next, nowMs), true);
      timeline.everyMs = next.report.every;
      registration?.reload(next);
    });
  }

  async function stop(): Promise<void> {
    await sources.stop();
    timers.forEach(clearInterval);
    timeline.finish();
    await Promise.all([registration?.stop(), spool.close()]);
  }

  // One change at a time, and none after the stop.
  let changing: Promise<unknown> = Promise.resolve();
  let stopping: Promise<void> | undefined;
  return {
    reload(next) {
      const reloading = stopping ?? changing.then(() => reload(next));
      changing = reloading.catch(() => undefined);
      return reloading;
    },
    stop: () => (stopping ??= changing.then(stop)),
  };
}

/** Resumes from the state folder and monitors until it is stopped. Ports, brokers and Zabbix may come and go. */
export async function startAgent(config: Config, log: Logger, time: TimeSources = SYSTEM_TIME): Promise<Agent> {
  requireSource(config);
  const spool = openSpool(config, log);
  try {
    return await run(config, spool, log, time);
  } catch (error) {
    await spool.close();
    throw error;
  }
}
