import type { JsonRecord, RawRecord } from '@remora/core/records/record';
import { timeParser } from '@remora/core/text/times';
import { isJson } from '../sources/discovery/json';
import type { Message } from '../sources/discovery/message';
import { parsedOrRaw } from '../sources/discovery/message-reader';
import type { Entry, OnUnreadable } from './entry';
import { TableFrames } from './table-frames';

const parseTime = timeParser([]);
const LEADING_TIME = /^\[?(\d{4}-\d\d-\d\d[T ][\d:.]+(?:Z|[+-]\d\d:?\d\d)?|\d{10,13}(?:\.\d+)?)\b/;

function timeOf(value: unknown): number | undefined {
  if (typeof value === 'string' && value.endsWith('Z') && value[10] === 'T') return Date.parse(value) || undefined;
  // Mosquitto writes a Z before the zone.
  return typeof value === 'string' || typeof value === 'number'
    ? parseTime(String(value).replace(/Z(?=[+-])/, ''))
    : undefined;
}

type OwnTime = (message: Message) => number | undefined;

function entryOf({ value, topic, prefix }: JsonRecord, ownTimeOf: OwnTime): Entry | string {
  if (!isJson(value)) return 'not a JSON object';
  const stamp = value.t ?? value.tst;
  const isEnvelope = 'payload' in value && (typeof value.topic === 'string' || stamp !== undefined);
  if (!isEnvelope && !(stamp !== undefined && Object.keys(value).length === 1)) {
    const message = { topic, payload: value };
    return { timeMs: timeOf(LEADING_TIME.exec(prefix ?? '')?.[1]) ?? ownTimeOf(message), message };
  }
  const timeMs = timeOf(stamp ?? value.time ?? value.timestamp);
  if (stamp !== undefined && timeMs === undefined) return 'bad time';
  if (!isEnvelope) return { timeMs };
  const message: Message = {
    topic: typeof value.topic === 'string' ? value.topic : undefined,
    payload: parsedOrRaw(value.payload),
    isRetained: Boolean(value.retain),
  };
  return { timeMs: timeMs ?? ownTimeOf(message), message };
}

/** What a log's records hold, in their order. */
export function* logEntries(
  records: Iterable<RawRecord>,
  ownTimeOf: OwnTime,
  onUnreadable: OnUnreadable,
): Generator<Entry> {
  let table: TableFrames | undefined;
  for (const record of records) {
    if (record.kind === 'unreadable') {
      onUnreadable(record.reason, record.line);
      continue;
    }
    if (table && (record.kind !== 'row' || record.header !== table.header)) {
      yield* table.finish();
      table = undefined;
    }
    if (record.kind === 'row') {
      yield* (table ??= new TableFrames(record.header, onUnreadable)).add(record);
      continue;
    }
    const entry = entryOf(record, ownTimeOf);
    if (typeof entry === 'string') onUnreadable(entry, record.line);
    else yield entry;
  }
  if (table) yield* table.finish();
}
