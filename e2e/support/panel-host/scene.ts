import type { DataFrameDTO, FieldConfigSource } from '@grafana/data';

/** What the test page shows. Plain values, so that it can cross into the browser. */
export interface PanelScene {
  /** A plugin id, such as `remora-map-panel`. */
  panel: string;
  frames: DataFrameDTO[];
  options?: object;
  fieldConfig?: Partial<FieldConfigSource>;
  /** Of the panel's content, in pixels: 900 by 600 unless given. */
  width?: number;
  height?: number;
  theme?: 'dark' | 'light';
  /** In ms since 1970. Unless given, it ends at the frames' last time and starts an hour before their first. */
  range?: { from: number; to: number };
  variables?: Record<string, string>;
  /** Grafana's `LoadingState`: `Done` unless given. */
  state?: 'Done' | 'Loading' | 'Error';
  errors?: { message?: string }[];
  /** Shows the option editors beside the panel. */
  editor?: boolean;
}

export interface PanelHost {
  /** Resolves once React has committed the change. Options given here replace those that the panel saved. */
  update(change: Partial<PanelScene>): Promise<void>;
  /** Moves the shared crosshair, as another panel would; null clears it. */
  hover(timeMs: number | null): void;
  /** The crosshair times that the panel published, null for a clearing. */
  hovers: (number | null)[];
  /** The time ranges that the panel asked for. */
  zooms: { from: number; to: number }[];
  /** The panel's present options. */
  options: Record<string, unknown>;
  reactVersion: string;
}

declare global {
  interface Window {
    panelHost: PanelHost;
  }
}
