// Zabbix answers a request before its preprocessing has read it, and each of its trappers hands values on by a socket of
// its own. On a busy server the next request can therefore overtake, and triggers then judge an old value as news.
import { sizeOf, type TrapperValue } from './trapper-value';

/** More than such a socket holds, so the earlier value has been read. */
const CLEAR_BYTES = 256_000;
export const CLEAR_MS = 500;

const byHost = ({ host: a }: TrapperValue, { host: b }: TrapperValue): number => (a < b ? -1 : a > b ? 1 : 0);

/** Host by host, each in its order: a host then has the same place in every large request, far from its last. */
export function spaced(values: TrapperValue[]): TrapperValue[] {
  return values.reduce((bytes, value) => bytes + sizeOf(value), 0) > CLEAR_BYTES ? values.toSorted(byHost) : values;
}

/** Keeps a host's values in one request apart from those in the next, by other values or else by time. */
export class Spacing {
  /** The hosts of the last bytes sent, oldest first, each with where its last value ended. */
  private readonly recent = new Map<string, { endByte: number; sentMs: number }>();
  private sentBytes = 0;

  /** How long this request must wait. */
  waitMs(values: TrapperValue[], nowMs: number): number {
    let untilMs = nowMs;
    for (let at = 0, byte = this.sentBytes; at < values.length && byte < this.sentBytes + CLEAR_BYTES; at++) {
      const last = this.recent.get(values[at].host);
      if (last && byte - last.endByte < CLEAR_BYTES) untilMs = Math.max(untilMs, last.sentMs + CLEAR_MS);
      byte += sizeOf(values[at]);
    }
    return untilMs - nowMs;
  }

  noteSent(values: TrapperValue[], sentMs: number): void {
    for (const [at, value] of values.entries()) {
      this.sentBytes += sizeOf(value);
      if (values[at + 1]?.host === value.host) continue;
      this.recent.delete(value.host);
      this.recent.set(value.host, { endByte: this.sentBytes, sentMs });
    }
    for (const [host, { endByte }] of this.recent) {
      if (this.sentBytes - endByte < CLEAR_BYTES) break;
      this.recent.delete(host);
    }
  }
}
