// Zabbix cannot be asked for each item's latest value before a time, nor for so many bytes. It can be asked for the
// newest N values of a stretch, which is enough to walk back from the end of a range.
import { MINUTE_MS } from '@remora/core/durations';
import { byItem, type HistoryRequest, type HistorySource, type ItemHistory, type StoredValue } from './source';

export interface Budget {
  bytes: number;
  /** How far before the range's end an item's latest value is looked for. */
  lookBackMs: number;
}

export interface Answer {
  histories: ItemHistory[];
  /** Set when the budget ran out. Of the time before it, there is at most each item's latest value. */
  completeFromMs?: number;
}

/** What history.get wraps each value in. */
const ROW_BYTES = 72;
/** Until a value has been seen. */
const GUESSED_BYTES = { text: 2000, number: ROW_BYTES + 10 };
/** A stock frontend runs out of memory at about 50,000 reports. */
const MAX_PAGE = 10_000;
/** The database sorts a whole stretch to find its newest values, so the first holds about this many, at one a minute. */
const SORTED_VALUES = 20_000;
const FEW_ITEMS = 100;

const wholeSecond = (ms: number): number => Math.floor(ms / 1000) * 1000;

/** Reads backwards in time, a page after another, and keeps count of the cost. */
class Walk {
  /** All that is later has been read. */
  endMs: number;
  spentBytes = 0;
  count = 0;

  constructor(
    private readonly source: HistorySource,
    private readonly request: HistoryRequest,
  ) {
    this.endMs = request.toMs;
  }

  get bytesEach(): number {
    return this.count > 0 ? this.spentBytes / this.count : GUESSED_BYTES[this.request.type];
  }

  get walkedMs(): number {
    return this.request.toMs - this.endMs;
  }

  longStepMs(items: number): number {
    return Math.max((SORTED_VALUES / items) * MINUTE_MS, 3 * this.walkedMs);
  }

  /** Zabbix sorts by whole seconds, so the last second of a full page may lack values: the next page starts with it. */
  async page(itemIds: string[], stepMs: number, earliestMs: number, limit: number): Promise<StoredValue[]> {
    const fromMs = Math.max(earliestMs, wholeSecond(this.endMs - stepMs));
    const histories = await this.source.history({ ...this.request, itemIds, fromMs, toMs: this.endMs, limit });
    const page = histories.flatMap(({ itemId, times, values }) =>
      values.map((value, at) => ({ itemId, timeMs: times[at], value })),
    );
    this.count += page.length;
    for (const { value } of page) this.spentBytes += ROW_BYTES + JSON.stringify(value).length;
    const oldestMs = histories.reduce((oldest, { times }) => Math.min(oldest, times[0] ?? oldest), this.endMs);
    this.endMs = page.length < limit ? fromMs - 1 : Math.min(this.endMs, wholeSecond(oldestMs) + 999);
    return page;
  }
}

/** Every item's latest value, whatever that costs, and as much of the range before it as the budget allows. */
export async function readNewestFirst(source: HistorySource, request: HistoryRequest, budget: Budget): Promise<Answer> {
  const { itemIds, fromMs, toMs } = request;
  const walk = new Walk(source, request);
  const kept: StoredValue[] = [];
  const unseen = new Set(itemIds);
  const keep = (value: StoredValue): void => {
    kept.push(value);
    unseen.delete(value.itemId);
  };

  while (walk.endMs >= fromMs && itemIds.length > 0) {
    const affordable = Math.floor((budget.bytes - walk.spentBytes) / walk.bytesEach) - unseen.size;
    // A round of reports shares one second, and a page that cannot hold a round gets nowhere.
    if (affordable <= itemIds.length) break;
    const wanted = walk.count > 0 ? affordable : Math.max(itemIds.length + 1, Math.floor(affordable / 4));
    const page = await walk.page(itemIds, walk.longStepMs(itemIds.length), fromMs, Math.min(wanted, MAX_PAGE));
    page.filter(({ timeMs }) => timeMs > walk.endMs).forEach(keep);
  }
  const completeFromMs = walk.endMs >= fromMs && itemIds.length > 0 ? Math.min(toMs, walk.endMs + 1) : undefined;

  const earliestMs = Math.min(fromMs, toMs - budget.lookBackMs);
  while (walk.endMs >= earliestMs && unseen.size > 0) {
    // An item that has been quiet so far is unlikely to have two values in as long again.
    const stepMs = unseen.size > FEW_ITEMS ? Math.max(MINUTE_MS, walk.walkedMs) : walk.longStepMs(unseen.size);
    const limit = Math.min(unseen.size, Math.max(FEW_ITEMS, Math.ceil(unseen.size / 2)), MAX_PAGE);
    const page = await walk.page([...unseen], stepMs, earliestMs, limit);
    for (const value of page.reverse()) if (unseen.has(value.itemId)) keep(value);
  }
  return { histories: byItem(kept), completeFromMs };
}
