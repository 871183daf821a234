import type { DataFrame, InterpolateFunction } from '@grafana/data';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '@remora/core/durations';
import type { Catalogue } from './catalogue';
import { itemFrames, problemFrame, seriesOf, textTable } from './frames';
import { readNewestFirst } from './newest-first';
import { DEFAULTS, type HistoryQuery } from './query';
import { MAX_PROBLEMS, type ItemHistory, type RangeMs, type ValueType } from './source';

export interface Context {
  range: RangeMs;
  fill: InterpolateFunction;
  /** In the dashboard's time zone. */
  timeText(timeMs: number): string;
}

/** What item.get says of one item. */
const LOOKUP_BYTES = 120;

const UNIT_MS: Record<string, number> = { s: SECOND_MS, m: MINUTE_MS, h: HOUR_MS, d: DAY_MS };

function lengthMs(text: string): number {
  const [, amount, unit] = /^(\d+)([smhd])$/.exec(text.trim()) ?? [];
  if (!unit) throw new Error(`“${text}” is not a length of time. Write it as 90m, 3h or 7d.`);
  return Number(amount) * UNIT_MS[unit];
}

export function answer(catalogue: Catalogue, saved: HistoryQuery, context: Context): Promise<DataFrame[]> {
  const query = { ...DEFAULTS, ...saved };
  const { queryType } = query;
  return queryType === 'problems' ? problems(catalogue, query, context) : values(catalogue, query, queryType, context);
}

async function problems(catalogue: Catalogue, query: HistoryQuery, { range, fill }: Context): Promise<DataFrame[]> {
  const hostIds = (await catalogue.hosts(query, fill)).map(({ id }) => id);
  const found = (await catalogue.source.problems?.({ hostIds, range })) ?? [];
  const frame = problemFrame(found, query.refId);
  const text = `Only the newest ${MAX_PROBLEMS} problems are shown. Choose a shorter time range for the others.`;
  return [found.length < MAX_PROBLEMS ? frame : { ...frame, meta: { notices: [{ severity: 'warning', text }] } }];
}

async function values(
  catalogue: Catalogue,
  query: HistoryQuery & { megabytes: number; lookBack: string },
  type: ValueType,
  { range, fill, timeText }: Context,
): Promise<DataFrame[]> {
  const { source } = catalogue;
  const items = await catalogue.items(query, query.item ?? '', type, fill);
  const request = { itemIds: items.map(({ id }) => id), type, ...range };
  const framesOf = (histories: ItemHistory[]): DataFrame[] =>
    query.asTable && type === 'text'
      ? textTable(seriesOf(items, histories), query.refId)
      : itemFrames(seriesOf(items, histories), type === 'text' ? 'string' : 'number', query.refId);
  if (source.isFile) return framesOf(await source.history(request));

  const lookBackMs = lengthMs(query.lookBack);
  if (query.span) {
    const { histories } = await readNewestFirst(source, request, { bytes: 0, lookBackMs });
    if (histories.length === 0) return [];
    request.fromMs = Math.max(...histories.map(({ times }) => times[0])) - lengthMs(query.span);
  }
  // More of the past would only make a panel of the present slow.
  const factor = query.forPresent ? 1 : (source.budgetFactor ?? 1);
  const bytes = query.megabytes * 1e6 * factor - items.length * LOOKUP_BYTES;
  const { histories, completeFromMs } = await readNewestFirst(source, request, { bytes, lookBackMs });
  const frames = framesOf(histories);
  if (completeFromMs === undefined || frames.length === 0) return frames;

  const shown =
    completeFromMs < range.toMs ? `only from ${timeText(completeFromMs)} on` : 'only by each host’s latest value';
  const text = `“${items[0].name}” is shown ${shown}: the time range holds too much to read.`;
  frames[0].meta = { notices: [{ severity: query.forPresent ? 'info' : 'warning', text }], custom: { completeFromMs } };
  return frames;
}
