import { setImmediate } from 'node:timers/promises';
import type { Logger } from '../log';
import type { MonitorEvent } from '../monitor/monitor';
import type { SourceListener } from '../sources/source';
import type { Spool } from '../spool/spool';
import type { Recorder } from './recorder';
import type { Timeline } from './timeline';

const REPEAT_MS = 60_000;

export type Warn = (station: string, message: string, reason?: string) => void;

/** A flood of bad input must not become a flood of log lines. */
export function warnSparingly(log: Logger): Warn {
  const warnedMs = new Map<string, number>();
  return (station, message, reason) => {
    const key = `${station} ${message}`;
    if (performance.now() - (warnedMs.get(key) ?? -Infinity) < REPEAT_MS) return;
    warnedMs.set(key, performance.now());
    log.warn({ station, reason }, message);
  };
}

function dated(event: MonitorEvent, timeMs: number): MonitorEvent {
  if ('sentMs' in event && event.sentMs !== undefined) event.sentMs = Math.min(event.sentMs, timeMs);
  return Object.assign(event, { timeMs });
}

/** A source's `stored`. Those that ask in one turn of the event loop share one write. */
export function storedTogether(
  recorder: Pick<Recorder, 'checkpoint'>,
  timeline: Pick<Timeline, 'at'>,
  spool: Pick<Spool, 'sync'>,
): () => Promise<void> {
  let next: Promise<void> | undefined;
  async function store(): Promise<void> {
    await setImmediate();
    next = undefined;
    // While the clock is in doubt the timeline holds what was told, and so this too.
    await new Promise((resolve) => timeline.at(resolve, true));
    recorder.checkpoint();
    if (!spool.sync()) throw new Error('The spool cannot be written.');
  }
  return () => (next ??= store());
}

/** Passes on what the sources tell, under the timeline's time instead of the system clock's. */
export function recordingListener(recorder: Recorder, timeline: Timeline, log: Logger, warn: Warn): SourceListener {
  const states = new Map<string, string | boolean>();
  const record = (event: MonitorEvent): void =>
    timeline.at((timeMs) => recorder.record(dated(event, timeMs)), event.kind === 'connection');
  return {
    outcome: record,
    gateway: record,
    connection(station, connected, reason) {
      // Every failed attempt to reconnect is told again.
      if (states.get(station) === (reason ?? connected)) return;
      states.set(station, reason ?? connected);
      if (connected) log.info({ station }, 'Connected.');
      else if (reason) log.warn({ station, reason }, 'Not connected; trying again.');
      record({ kind: 'connection', station, connected, reason, timeMs: 0 });
    },
    malformed(station, detail, reason = 'unreadable') {
      warn(station, 'Unreadable input was dropped.', detail);
      timeline.at(() => recorder.countDropped(station, 'malformed', reason));
    },
    ignored: (station, reason) => timeline.at(() => recorder.countDropped(station, 'ignored', reason)),
  };
}
