import type { Dashboard, Panel, RowPanel } from '@grafana/schema';
import type { VariableValues } from '../host/interpolate';

export const COLUMNS = 24;

/** A panel's place on the page. Rows follow from the order, so a panel that is left out leaves no hole. */
export interface Tile {
  key: string;
  panel: Panel | RowPanel;
  column: number;
  width: number;
  /** The value of the variable that the panel is repeated for. */
  repeatValue?: string;
}

export const isRow = (panel: Panel | RowPanel): panel is RowPanel => panel.type === 'row';

export function allPanels({ panels = [] }: Dashboard): Panel[] {
  return panels.flatMap((panel) => (isRow(panel) ? panel.panels : [panel]));
}

function tilesOfPanel(panel: Panel | RowPanel, variables: VariableValues): Tile[] {
  const { x = 0, w = COLUMNS } = panel.gridPos ?? {};
  if (isRow(panel) || !panel.repeat) return [{ key: `${panel.id}`, panel, column: x, width: w }];
  const values = [variables[panel.repeat] ?? []].flat();
  const perRow = Math.min(values.length, panel.maxPerRow ?? 4);
  const width = Math.floor(COLUMNS / perRow);
  return values.map((repeatValue, index) => {
    return { key: `${panel.id}-${repeatValue}`, panel, column: (index % perRow) * width, width, repeatValue };
  });
}

export function tilesOf(
  { panels = [] }: Dashboard,
  variables: VariableValues,
  isOpen: (row: RowPanel) => boolean,
): Tile[] {
  return panels
    .flatMap((panel) => (isRow(panel) && isOpen(panel) ? [panel, ...panel.panels] : [panel]))
    .flatMap((panel) => tilesOfPanel(panel, variables));
}
