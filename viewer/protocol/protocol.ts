// What the viewer's page and its server say to each other.

export type * from '@remora/plugin/history-datasource/source';

export interface ActionState {
  label: string;
  site?: string;
  /** Absent for a button that is no switch. */
  isOn?: boolean;
}

/** How the page is set up. */
export interface ViewerSetup<Dashboard = unknown> {
  /** The first is the home page. */
  dashboards: Dashboard[];
  /** Names the source in the page's header. */
  sourceName: string;
  hasProblems: boolean;
  isFile: boolean;
  budgetFactor?: number;
  /** Shown above every dashboard. */
  notice?: string;
  /** Sites that the notice bar switches between, each with a notice of its own. */
  sites?: { id: string; title: string; notice: string }[];
  /** Labels of the buttons beside the notice. */
  actions: string[];
  /** Replaces the dashboards' own refresh interval; empty for none. */
  refresh?: string;
  /** Nothing may be asked of another host, map tiles included. */
  offline: boolean;
}
