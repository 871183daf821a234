/** A JSON value as it was written, unflattened. */
export interface JsonRecord {
  kind: 'json';
  /** Where it starts, from 1. */
  line: number;
  value: unknown;
  /** What stood before it on its line: a logger's time, an MQTT topic, or both. */
  prefix?: string;
  /** The MQTT topic in the prefix, as `mosquitto_sub -v` writes it. */
  topic?: string;
  /** The key of the list that it was found in, if a list under a key. */
  list?: string;
}

/** A row of delimited text or of a sheet. The rows of one table share one `header` array. */
export interface RowRecord {
  kind: 'row';
  line: number;
  header: string[];
  cells: string[];
}

export interface Unreadable {
  kind: 'unreadable';
  line: number;
  /** One of a few fixed phrases, so that they can be counted. It holds nothing from the file. */
  reason: string;
}

export type RawRecord = JsonRecord | RowRecord | Unreadable;
