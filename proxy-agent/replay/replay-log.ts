import { UserError } from '@remora/core/user-error';
import { parseConfig } from '../config/load';
import type { Config } from '../config/schema';
import { RecordFiles } from '../files/record-files';
import type { Entry } from '../sources/discovery/directory';
import type { ItemValue } from '../zabbix/item-value';
import type { DatedEntry } from './entry';
import { logEntries } from './log-entries';
import { Replay, type Output, type ReplayResult } from './replay';
import { isFrameHeader } from './table-frames';
import { dated, inOrder, OutOfOrder, sorted } from './time-order';

export interface LogOptions {
  config?: Config;
  encoding?: string;
  /** Told now and then how much of the log has been read, from 0 to 1. It starts again if the log has to be read again. */
  onProgress?(share: number): void;
}

export interface ReplayedLog {
  result: ReplayResult;
  /** With the servers that the log needed. */
  config: Config;
  discovered: Entry[];
  /** Runs it again for what the agent would have sent, in batches. See `Output` for `detailFromMs`. */
  values(detailFromMs?: number): Generator<ItemValue[]>;
}

const PROGRESS_ENTRIES = 2000;
const READ_AHEAD_ITEMS = 128;
const BATCH_VALUES = 5000;

/** A step that does many items in a row finds its code still in the processor's cache, which saves a tenth of the time. */
function* readAhead<T>(items: Iterable<T>): Generator<T> {
  const batch: T[] = [];
  for (const item of items) if (batch.push(item) === READ_AHEAD_ITEMS) yield* batch.splice(0);
  yield* batch;
}

function refusal(paths: string[], { reasons }: ReplayResult): UserError {
  const counts = Object.entries({ ...reasons.malformed, ...reasons.ignored }).map(
    ([reason, count]) => `${reason}: ${count}`,
  );
  const found = counts.length > 0 ? ` (${counts.join('; ')})` : '';
  return new UserError(
    `No device's message was found in ${paths.join(', ')}${found}. A log holds a network server's messages as JSON, or a table with the columns time and device.`,
  );
}

/** Replays log files as one log. One that is not in time order is read again, and sorted in memory. */
export function replayLog(paths: string[], { config: given, encoding, onProgress }: LogOptions = {}): ReplayedLog {
  const settings = given ?? parseConfig({ site: 'log' });
  const config: Config = { ...settings, report: { ...settings.report, readings: 'each' } };
  const files = new RecordFiles(paths, { encoding, isHeader: isFrameHeader });
  // A pipe can be read only once.
  const records = files.totalBytes === undefined ? [...files] : files;
  let mustSort = false;

  function* run(replay: Replay, output?: Output): Generator<ItemValue[], ReplayResult> {
    let [undated, count] = [0, 0];
    const read = logEntries(
      readAhead(records),
      (message) => replay.servers.timeOf(message),
      (reason) => replay.drop('malformed', reason),
    );
    const timed = dated(read, () => undated++);
    const entries: Iterable<DatedEntry> = mustSort ? sorted(timed) : readAhead(inOrder(timed));
    for (const entry of entries) {
      replay.take(entry);
      if (output && output.values.length >= BATCH_VALUES) yield output.values.splice(0);
      if (++count % PROGRESS_ENTRIES > 0) continue;
      onProgress?.(
        Array.isArray(entries) ? count / entries.length : files.bytesRead / (files.totalBytes ?? files.bytesRead),
      );
    }
    const result = replay.finish(undated);
    if (output) yield output.values.splice(0);
    return result;
  }

  function judge(): [Replay, ReplayResult] {
    const replay = new Replay(config);
    try {
      return [replay, run(replay).next().value as ReplayResult];
    } catch (error) {
      if (!(error instanceof OutOfOrder)) throw error;
      mustSort = true;
      return judge();
    }
  }

  const [replay, result] = judge();
  if (Object.keys(result.nodes).length === 0) throw refusal(paths, result);
  return {
    result,
    config: replay.servers.active,
    discovered: replay.watch.directory.entries(),
    *values(detailFromMs = -Infinity) {
      const output = { values: [], detailFromMs };
      yield* run(new Replay(config, output), output);
    },
  };
}
