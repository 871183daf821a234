import type { DeviceMessage, Message } from '../sources/discovery/message';

/** A line of a log, or the rows of one frame. With neither a message nor a frame, it only moves the clock. */
export interface Entry {
  /** Undefined where the log does not say. */
  timeMs: number | undefined;
  message?: Message;
  frame?: DeviceMessage;
}

export interface DatedEntry extends Entry {
  timeMs: number;
}

/** Told of each line that cannot be read, with a short fixed phrase. */
export type OnUnreadable = (reason: string, line: number) => void;
