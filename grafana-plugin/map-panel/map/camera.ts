import { equals, getCenter, intersects, type Extent } from 'ol/extent';
import type OlMap from 'ol/Map';

const ZOOM_MS = 150;

/** Keeps the data in view until the user moves the map, and from then on leaves the view alone. */
export class Camera {
  private home: Extent | null = null;
  private coveredPixels = 0;
  private fitted = '';

  constructor(private readonly map: OlMap) {
    map.on('change:size', () => this.isAtHome() && this.goHome());
  }

  /** `coveredPixels` at the right lie under a pane. */
  setHome(home: Extent, coveredPixels: number): void {
    if (this.home && equals(home, this.home) && coveredPixels === this.coveredPixels) return;
    // Data from another site altogether is worth losing the user's zoom for.
    const follows = this.isAtHome() || !this.home || !intersects(home, this.home);
    this.home = home;
    this.coveredPixels = coveredPixels;
    if (follows) this.goHome();
  }

  goHome(): void {
    const [width, height] = this.map.getSize() ?? [];
    if (!this.home || !width || !height) return;
    const margin = 0.04 * Math.min(width, height);
    this.map
      .getView()
      .fit(this.home, { size: [width, height], padding: [margin, margin + this.coveredPixels, margin, margin] });
    this.fitted = this.viewKey();
  }

  zoomBy(levels: number): void {
    const view = this.map.getView();
    const anchor = this.isAtHome() && this.home ? getCenter(this.home) : undefined;
    view.animate({ zoom: (view.getZoom() ?? 0) + levels, anchor, duration: ZOOM_MS });
  }

  private isAtHome(): boolean {
    return this.fitted === '' || this.fitted === this.viewKey();
  }

  private viewKey(): string {
    const view = this.map.getView();
    return [view.getCenter(), view.getResolution()].join();
  }
}
