import {
  arrayToDataFrame,
  LoadingState,
  rangeUtil,
  type DataFrame,
  type InterpolateFunction,
  type PanelData,
  type RawTimeRange,
  type TimeRange,
} from '@grafana/data';
import type { Dashboard, Panel } from '@grafana/schema';
import { messageOf } from '@remora/core/user-error';
import type { HistorySource } from '../../protocol/protocol';
import type { ZabbixQuery } from '@remora/plugin/dashboards/zabbix-query';
import { interpolator } from '../host/interpolate';
import { ZabbixStandIn, type RangeMs } from '../zabbix/data-source';
import { allPanels } from './layout';
import { resolveVariables, valuesOf, type Variable } from './variables';

/** One round of queries, on one time range and one set of variables. */
export interface Refresh {
  range: TimeRange;
  variables: Variable[];
  replaceVariables: InterpolateFunction;
  /** Asks once for each panel and value of its repeat variable. It never rejects: a failure is in the data. */
  dataOf(panel: Panel, fill: InterpolateFunction): Promise<PanelData>;
  /** Resolves when every query made so far has its answer. */
  settled(): Promise<unknown>;
}

const inMs = ({ from, to }: TimeRange): RangeMs => ({ fromMs: from.valueOf(), toMs: to.valueOf() });

/** The address gives times as `now-6h` or as ms since 1970. What cannot be read gives way to the dashboard's own. */
function rangeOf(dashboard: Dashboard, query: URLSearchParams): TimeRange {
  const fallback = dashboard.time ?? { from: 'now-6h', to: 'now' };
  const [from, to] = (['from', 'to'] as const).map((end) => {
    const text = query.get(end) ?? fallback[end];
    return /^\d+$/.test(text) ? (new Date(Number(text)).toJSON() ?? '') : text;
  });
  const range = rangeUtil.convertRawToRange({ from, to }, undefined, undefined, 'YYYY-MM-DDTHH:mm:ss.SSSZ');
  return range.from?.valueOf() < range.to?.valueOf() ? range : rangeUtil.convertRawToRange(fallback);
}

export function rangeParameters({ from, to }: RawTimeRange): Record<'from' | 'to', string> {
  return { from: String(from.valueOf()), to: String(to.valueOf()) };
}

/** Grafana lets a panel's own time apply only while the dashboard's range is relative to now. */
export function timeOverride(panel: Panel, range: TimeRange, fill: InterpolateFunction): TimeRange | undefined {
  if (!panel.timeFrom || !rangeUtil.isRelativeTimeRange(range.raw)) return undefined;
  const override = rangeUtil.convertRawToRange({ from: `now-${fill(panel.timeFrom)}`, to: 'now' });
  return override.from?.isValid() ? override : undefined;
}

async function annotationsOf(
  dashboard: Dashboard,
  zabbix: ZabbixStandIn,
  range: TimeRange,
  fill: InterpolateFunction,
): Promise<DataFrame[]> {
  const frames = (dashboard.annotations?.list ?? []).map(async ({ target, iconColor }) => {
    const problems = await zabbix.problems(target as ZabbixQuery, inMs(range), fill);
    return arrayToDataFrame(
      problems.map(({ timeMs, name, host }) => ({
        time: timeMs,
        title: 'Problem',
        text: name,
        tags: [host],
        color: iconColor,
      })),
    );
  });
  return Promise.all(frames);
}

export async function startRefresh(
  dashboard: Dashboard,
  query: URLSearchParams,
  source: HistorySource,
): Promise<Refresh> {
  const zabbix = new ZabbixStandIn(source);
  const range = rangeOf(dashboard, query);
  const variables = await resolveVariables(dashboard.templating?.list ?? [], query, zabbix);
  const replaceVariables = interpolator({
    ...valuesOf(variables),
    __url: { params: `?${new URLSearchParams(rangeParameters(range.raw))}` } as never,
  });
  // As in Grafana, panels are drawn even when the annotations fail.
  const annotations = annotationsOf(dashboard, zabbix, range, replaceVariables).catch(() => []);
  const answers = new Map<string, Promise<PanelData>>();

  async function ask(panel: Panel, fill: InterpolateFunction): Promise<PanelData> {
    const timeRange = timeOverride(panel, range, fill) ?? range;
    try {
      const series = await zabbix.query(panel.targets as ZabbixQuery[], inMs(timeRange), fill);
      return { state: LoadingState.Done, series, timeRange, annotations: await annotations };
    } catch (error) {
      return { state: LoadingState.Error, series: [], timeRange, errors: [{ message: messageOf(error) }] };
    }
  }

  function dataOf(panel: Panel, fill: InterpolateFunction): Promise<PanelData> {
    const asker = allPanels(dashboard).find(({ id }) => id === panel.targets?.[0]?.panelId) ?? panel;
    const key = `${asker.id} ${asker.repeat ? fill(`$${asker.repeat}`) : ''}`;
    const answer = answers.get(key) ?? ask(asker, fill);
    answers.set(key, answer);
    return answer;
  }

  return { range, variables, replaceVariables, dataOf, settled: () => Promise.all(answers.values()) };
}
