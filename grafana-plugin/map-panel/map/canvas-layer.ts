import type { Coordinate } from 'ol/coordinate';
import type { Extent } from 'ol/extent';
import Layer from 'ol/layer/Layer';
import type { FrameState } from 'ol/Map';

/** A canvas in CSS pixels, and where the map lies on it. */
export interface Sheet {
  context: CanvasRenderingContext2D;
  width: number;
  height: number;
  /** Map units per pixel. */
  resolution: number;
  toPixel(coordinate: Coordinate): [number, number];
  /** As x, y, width and height. */
  toBox(extent: Extent): [number, number, number, number];
}

export type Painter = (sheet: Sheet) => void;

/** Without a GPU, this many markers take a few milliseconds. */
const MANY_MARKERS = 400;

/** What the layers of one map share. */
export interface Easel {
  /** The last frame in which any of them was painted. */
  frameIndex: number;
}

/** A layer drawn by a function, which costs far less than a feature for each point. The map never rotates. */
export class CanvasLayer extends Layer {
  private readonly canvas = document.createElement('canvas');
  /** Given a bare canvas, OpenLayers would draw the next layer onto it. */
  private readonly container = Object.assign(document.createElement('div'), { className: 'remora-canvas' });
  private painter: Painter = () => {};
  private hasManyMarkers = false;
  private paintedView = '';
  /** Its painter has changed, and its canvas has not yet. */
  isDue = false;

  constructor(private readonly easel: Easel = { frameIndex: -1 }) {
    super({ render: (frame) => this.paint(frame) });
    this.container.style.cssText = this.canvas.style.cssText = 'position: absolute; width: 100%; height: 100%';
    this.container.append(this.canvas);
  }

  setPainter(painter: Painter, markers = 0): void {
    this.painter = painter;
    this.hasManyMarkers = markers > MANY_MARKERS;
    this.isDue = true;
    this.changed();
  }

  private paint(frame: FrameState): HTMLElement {
    const {
      size: [width, height],
      pixelRatio,
      viewState: { center, resolution },
    } = frame;
    const view = [width, height, pixelRatio, center, resolution].join();
    const isSameView = view === this.paintedView;
    // Many markers wait for a frame of their own, so that the page can answer in between.
    if (isSameView && this.isDue && this.hasManyMarkers && this.easel.frameIndex === frame.index) {
      frame.animate = true;
      return this.container;
    }
    const context = (this.isDue || !isSameView) && this.canvas.getContext('2d');
    if (!context) return this.container;
    [this.paintedView, this.isDue, this.easel.frameIndex] = [view, false, frame.index];
    // Setting the size clears the canvas and its state.
    this.canvas.width = Math.round(width * pixelRatio);
    this.canvas.height = Math.round(height * pixelRatio);
    context.scale(pixelRatio, pixelRatio);
    const toPixel: Sheet['toPixel'] = (coordinate) => [
      width / 2 + (coordinate[0] - center[0]) / resolution,
      height / 2 - (coordinate[1] - center[1]) / resolution,
    ];
    const toBox: Sheet['toBox'] = ([west, south, east, north]) => [
      ...toPixel([west, north]),
      (east - west) / resolution,
      (north - south) / resolution,
    ];
    this.painter({ context, width, height, resolution, toPixel, toBox });
    return this.container;
  }
}
