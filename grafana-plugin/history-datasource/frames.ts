import type { DataFrame, Field, FieldType } from '@grafana/data';
import type { HostItem } from './catalogue';
import { SEVERITIES, type ItemHistory, type Problem } from './source';

/** One item's history, oldest first. */
export interface ItemSeries extends Omit<ItemHistory, 'itemId'> {
  host: string;
  name: string;
  key: string;
  units?: string;
}

export function seriesOf(items: HostItem[], histories: ItemHistory[]): ItemSeries[] {
  const byId = new Map(histories.map((history) => [history.itemId, history]));
  return items.map((item) => ({ ...item, ...(byId.get(item.id) ?? { times: [], values: [] }) }));
}

/** As in the Zabbix data source: a frame for each item that has values, named by its host too when there are several. */
export function itemFrames(series: ItemSeries[], type: 'string' | 'number', refId: string): DataFrame[] {
  const hasManyHosts = new Set(series.map(({ host }) => host)).size > 1;
  return series
    .filter(({ times }) => times.length > 0)
    .map(({ host, name: item, key, units, times, values }) => {
      const name = hasManyHosts ? `${host}: ${item}` : item;
      const fields: Field[] = [
        { name: 'Time', type: 'time' as FieldType, config: {}, values: times },
        {
          name: 'Value',
          type: type as FieldType,
          labels: { host, item, item_key: key },
          config: { displayNameFromDS: name, custom: { units } },
          values,
        },
      ];
      return { name, refId, fields, length: times.length };
    });
}

/** The values of text items of one kind, in one frame. */
export function textTable(series: ItemSeries[], refId: string): DataFrame[] {
  const times = series.flatMap((each) => each.times);
  if (times.length === 0) return [];
  const [{ name: item, key }] = series;
  const text = { type: 'string' as FieldType, config: {} };
  const fields: Field[] = [
    { name: 'Time', type: 'time' as FieldType, config: {}, values: times },
    { name: 'Host', ...text, values: series.flatMap(({ host, values }) => values.map(() => host)) },
    { name: 'Value', ...text, labels: { item, item_key: key }, values: series.flatMap(({ values }) => values) },
  ];
  return [{ name: item, refId, fields, length: times.length }];
}

/** A row for each problem, with its own state. The Zabbix data source gives its trigger's present state instead. */
export function problemFrame(problems: Problem[], refId: string): DataFrame {
  const column = (name: string, type: string, read: (problem: Problem) => unknown): Field => {
    return { name, type: type as FieldType, config: {}, values: problems.map(read) };
  };
  const fields = [
    column('Status', 'string', ({ isOpen }) => (isOpen ? 'Open' : 'Resolved')),
    column('Severity', 'string', ({ severity }) => SEVERITIES[severity]),
    column('Host', 'string', ({ host }) => host),
    column('Problem', 'string', ({ name }) => name),
    column('Began', 'time', ({ timeMs }) => timeMs),
    column('Ended', 'time', ({ endMs }) => endMs ?? null),
  ];
  return { name: 'Problems', refId, fields, length: problems.length };
}
