import type { Dashboard, Graph, Template, Widget } from './template';

/** Those of Zabbix's stock graphs. */
const COLOURS = ['1A7C11', '2774A4', 'F63100'];
const COLUMNS = 24;

export function exportGraph({ name: host }: Template, { name, left, right = [], range }: Graph): object {
  return {
    name,
    ...(range && { ymin_type_1: 'FIXED', yaxismin: `${range[0]}`, ymax_type_1: 'FIXED', yaxismax: `${range[1]}` }),
    graph_items: [...left, ...right].map((key, at) => ({
      sortorder: `${at}`,
      drawtype: 'BOLD_LINE',
      color: COLOURS[at],
      yaxisside: at < left.length ? 'LEFT' : 'RIGHT',
      item: { host, key },
    })),
  };
}

const integer = (name: string, value: number): object => ({ type: 'INTEGER', name, value: `${value}` });

function widgetOf({ name: host, items }: Template, widget: Widget): { height: number; [setting: string]: unknown } {
  if ('graph' in widget) {
    const fields = [{ type: 'GRAPH', name: 'graphid', value: { host, name: widget.graph } }];
    return { type: 'GRAPH_CLASSIC', name: widget.graph, height: 5, fields };
  }
  const key = 'value' in widget ? widget.value : widget.texts;
  const { name, type } = items.find((item) => item.key === key) ?? {};
  const item = { type: 'ITEM', value: { host, key } };
  if ('texts' in widget) return { type: 'PLAIN_TEXT', name, height: 3, fields: [{ ...item, name: 'itemids' }] };
  const [value, time] = [2, 3];
  const look = [
    integer('show', value),
    integer('show', time),
    integer('decimal_places', type ? 0 : 1),
    integer('value_size', 35),
  ];
  return { type: 'ITEM', name: widget.title ?? name, height: 2, fields: [{ ...item, name: 'itemid' }, ...look] };
}

export function exportDashboard(template: Template, { name, rows }: Dashboard): object {
  let y = 0;
  const widgets = rows.flatMap((row) => {
    const [top, width] = [y, COLUMNS / row.length];
    return row.map((widget, at) => {
      const { height, ...settings } = widgetOf(template, widget);
      y = Math.max(y, top + height);
      return { ...settings, x: `${at * width}`, y: `${top}`, width: `${width}`, height: `${height}` };
    });
  });
  return { name, pages: [{ widgets }] };
}
