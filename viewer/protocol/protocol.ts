// What the viewer's page and its server say to each other.

export type * from '@remora/plugin/history-datasource/source';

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
  /** Labels of the buttons beside the notice. */
  actions: string[];
  /** Replaces the dashboards' own refresh interval; empty for none. */
  refresh?: string;
  /** Nothing may be asked of another host, map tiles included. */
  offline: boolean;
}
