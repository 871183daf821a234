import {
  dateTimeFormat,
  type DataQueryRequest,
  type DataQueryResponse,
  type InterpolateFunction,
  type MetricFindValue,
} from '@grafana/data';
import { getTemplateSrv } from '@grafana/runtime';
import { answer, type Context } from './answer';
import type { Catalogue } from './catalogue';
import { fillFilter } from './filter';
import type { HistoryQuery, Hosts } from './query';

export type Scope = Partial<Pick<DataQueryRequest, 'scopedVars'>>;

function fillOf({ scopedVars }: Scope): InterpolateFunction {
  return (text, more, format) => getTemplateSrv().replace(text, { ...scopedVars, ...more }, format);
}

export function contextOf({ range, scopedVars, timezone }: Omit<DataQueryRequest, 'targets'>): Context {
  const fill = fillOf({ scopedVars });
  const timeText = (timeMs: number): string =>
    dateTimeFormat(timeMs, { timeZone: timezone, format: 'YYYY-MM-DD HH:mm' });
  return { range: { fromMs: range.from.valueOf(), toMs: range.to.valueOf() }, fill, timeText };
}

/** A catalogue must hold at least the hosts of the groups that the filter matches. */
export async function answerAll(
  request: DataQueryRequest<HistoryQuery>,
  catalogueOf: (groupFilter: string) => Catalogue,
): Promise<DataQueryResponse> {
  const context = contextOf(request);
  const answers = request.targets
    .filter(({ hide, group }) => group && !hide)
    .map((target) => answer(catalogueOf(fillFilter(target.group, context.fill)), target, context));
  return { data: (await Promise.all(answers)).flat() };
}

export type ItemsQuery = Hosts & { item: string };

/** For a variable: the names of the numeric items that match. */
export async function listItems(
  query: ItemsQuery,
  scope: Scope,
  catalogueOf: (groupFilter: string) => Catalogue,
): Promise<MetricFindValue[]> {
  const fill = fillOf(scope);
  const items = await catalogueOf(fillFilter(query.group, fill)).items(query, query.item, 'number', fill);
  return items.map(({ name }) => ({ text: name }));
}
