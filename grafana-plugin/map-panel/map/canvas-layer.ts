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

/** A layer drawn by a function, which costs far less than a feature for each point. The map never rotates. */
export class CanvasLayer extends Layer {
  private readonly canvas = document.createElement('canvas');
  /** Given a bare canvas, OpenLayers would draw the next layer onto it. */
  private readonly container = Object.assign(document.createElement('div'), { className: 'remora-canvas' });
  private painter: Painter = () => {};
  private paintedFor = '';

  constructor() {
    super({ render: (frame) => this.paint(frame) });
    this.container.style.cssText = this.canvas.style.cssText = 'position: absolute; width: 100%; height: 100%';
    this.container.append(this.canvas);
  }

  setPainter(painter: Painter): void {
    this.painter = painter;
    this.changed();
  }

  private paint({ size: [width, height], pixelRatio, viewState: { center, resolution } }: FrameState): HTMLElement {
    const key = [width, height, pixelRatio, center, resolution, this.getRevision()].join();
    const context = key !== this.paintedFor && this.canvas.getContext('2d');
    if (!context) return this.container;
    this.paintedFor = key;
    // Setting the size clears the canvas and its state.
    this.canvas.width = Math.round(width * pixelRatio);
    this.canvas.height = Math.round(height * pixelRatio);
    context.scale(pixelRatio, pixelRatio);
    const toPixel: Sheet['toPixel'] = ([x, y]) => [
      width / 2 + (x - center[0]) / resolution,
      height / 2 - (y - center[1]) / resolution,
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
