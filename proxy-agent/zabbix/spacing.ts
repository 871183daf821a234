// Zabbix answers a request before its preprocessing has queued the values, and that takes the trappers' messages in
// turns. On a busy server the next request can therefore overtake, and triggers then judge an old value as news.
import { inChunks, type TrapperValue } from './trapper-value';

export const CLEAR_MS = 500;
/** A host gets one request for each pause, so a batch must hold what Zabbix can take in that time. */
export const LARGEST_BATCH_BYTES = 4_000_000;
const REQUEST_BYTES = 512_000;

/** A batch as requests that share no host, and so need no pause between them. */
export function inRequests(batch: TrapperValue[]): Generator<TrapperValue[]> {
  const byHost = new Map<string, TrapperValue[]>();
  for (const value of batch) {
    const values = byHost.get(value.host);
    if (values) values.push(value);
    else byHost.set(value.host, [value]);
  }
  return inChunks([...byHost.values()].flat(), REQUEST_BYTES, (last, next) => last.host !== next.host);
}

/** Keeps a host's values in one request apart from those in the next. */
export class Spacing {
  /** The requests of the last pause, oldest first. */
  private recent: { hosts: Set<string>; sentMs: number }[] = [];

  /** How long this request must wait. */
  waitMs(values: TrapperValue[], nowMs: number): number {
    this.recent = this.recent.filter(({ sentMs }) => sentMs + CLEAR_MS > nowMs);
    const last = this.recent.findLast(({ hosts }) => values.some(({ host }) => hosts.has(host)));
    return last ? last.sentMs + CLEAR_MS - nowMs : 0;
  }

  noteSent(values: TrapperValue[], sentMs: number): void {
    this.recent.push({ hosts: new Set(values.map(({ host }) => host)), sentMs });
  }
}
