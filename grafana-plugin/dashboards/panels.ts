import type { Dashboard, Panel, RowPanel } from '@grafana/schema';

export const isRow = (panel: Panel | RowPanel): panel is RowPanel => panel.type === 'row';

/** Those of closed rows too. */
export function allPanels({ panels = [] }: Dashboard): Panel[] {
  return panels.flatMap((panel) => (isRow(panel) ? panel.panels : [panel]));
}
