import type { GrafanaTheme2 } from '@grafana/data';
import { focus, platformModifierKeyOnly } from 'ol/events/condition';
import type { Extent } from 'ol/extent';
import {
  DoubleClickZoom,
  DragPan,
  KeyboardPan,
  KeyboardZoom,
  MouseWheelZoom,
  PinchZoom,
  Pointer,
} from 'ol/interaction';
import type BaseLayer from 'ol/layer/Base';
import LayerGroup from 'ol/layer/Group';
import OlMap from 'ol/Map';
import type MapBrowserEvent from 'ol/MapBrowserEvent';
import View from 'ol/View';
import { METRE_PLANE } from '@remora/core/geo/plane';
import type { Point } from '@remora/core/geo/point';
import type { Drawing } from '../model/drawing';
import type { Transmitter } from '../model/plan';
import { Camera } from './camera';
import { CanvasLayer } from './canvas-layer';
import { fromExtent, fromMap, metresPerMapUnit } from './coordinates';
import { hitAt, transmitterAt, type Hit, type Targets } from './hit';
import { contourLinesOf, linesPainter, type Contour } from './lines';
import { marksPainter, type Marks } from './marks';
import { gridPainter, samplesPainter, surfacePainter } from './painters';

export interface Viewport {
  extent: Extent;
  metresPerPixel: number;
}

/** `client` is the pointer's place in the window. */
export interface MapHandlers {
  onHover?(hover: { hit: Hit; client: Point } | null): void;
  onClick?(hit: Hit, client: Point): void;
  onViewport?(viewport: Viewport): void;
  /** Transmitters can be dragged while this is set. */
  onDrag?(transmitter: Transmitter, to: Point): void;
}

export interface DrawSettings {
  theme: GrafanaTheme2;
  opacity: number;
  showNodes: boolean;
  showPoints: boolean;
}

/** The OpenLayers map. It draws what it is given and reports what the pointer does; it holds no state of the panel's. */
export class MapView {
  readonly handlers: MapHandlers = {};
  readonly camera: Camera;
  private readonly map: OlMap;
  private readonly easel = { frameIndex: -1 };
  private readonly layers = {
    grid: new CanvasLayer(this.easel),
    base: new LayerGroup(),
    surface: new CanvasLayer(this.easel),
    samples: new CanvasLayer(this.easel),
    marks: new CanvasLayer(this.easel),
  };
  private readonly targets: Targets = { nodes: [], transmitters: [], points: [] };
  private plane = METRE_PLANE;
  private nodesDrawnFrom: unknown[] = [];
  private contours: Contour[] = [];
  private drawings = 0;
  private pointer: { pixel: number[]; client: Point } | null = null;

  constructor(readonly element: HTMLElement) {
    // The wheel scrolls the dashboard until the map is clicked or Ctrl is held.
    const wheel = new MouseWheelZoom({ condition: (event) => focus(event) || platformModifierKeyOnly(event) });
    const keys = [new KeyboardPan(), new KeyboardZoom()];
    this.map = new OlMap({
      target: element,
      controls: [],
      interactions: [new DragPan(), new PinchZoom(), new DoubleClickZoom(), wheel, ...keys, this.dragInteraction()],
      layers: Object.values(this.layers),
      view: new View({ enableRotation: false, multiWorld: true, maxZoom: 25 }),
    });
    this.camera = new Camera(this.map);
    this.listen();
  }

  draw(drawing: Drawing, settings: DrawSettings): void {
    const { layers, targets } = this;
    const { theme, showNodes, showPoints } = settings;
    this.plane = drawing.scene.site.plane;
    targets.points = showPoints ? drawing.scene.points : [];
    this.contours = contourLinesOf(drawing);
    const painters = [surfacePainter(drawing, settings.opacity / 100), linesPainter(drawing, this.contours, theme)];
    layers.surface.setPainter((sheet) => painters.forEach((painter) => painter(sheet)));
    // While a repeater is dragged, only the surface changes.
    const { min, max, table } = drawing.look.scale;
    const drawnFrom = [drawing.nodes, drawing.source, min, max, table.join(), theme, showNodes, showPoints];
    if (drawnFrom.some((part, i) => part !== this.nodesDrawnFrom[i])) {
      this.nodesDrawnFrom = drawnFrom;
      layers.grid.setPainter(gridPainter(this.plane, theme));
      layers.samples.setPainter(samplesPainter(drawing, settings), targets.points.length + drawing.nodes.length);
    }
    this.drawings++;
  }

  /** After `draw`, whose contours it names. */
  mark(drawing: Drawing, marks: Marks, theme: GrafanaTheme2): void {
    Object.assign(this.targets, { nodes: marks.nodes, transmitters: marks.transmitters });
    this.layers.marks.setPainter(marksPainter(drawing, marks, this.contours, theme), marks.nodes.length);
    this.reportHover();
  }

  setBaseMap(layer: BaseLayer | null): void {
    const layers = this.layers.base.getLayers();
    layers.pop()?.dispose();
    if (layer) layers.push(layer);
  }

  dispose(): void {
    this.setBaseMap(null);
    this.map.dispose();
  }

  get metresPerPixel(): number {
    return (this.map.getView().getResolution() ?? 1) * metresPerMapUnit(this.plane);
  }

  private listen(): void {
    const { map, handlers } = this;
    const clientOf = ({ originalEvent }: MapBrowserEvent): Point => {
      const { clientX, clientY } = originalEvent as PointerEvent;
      return { x: clientX, y: clientY };
    };
    map.on('pointermove', (event) => {
      this.pointer = event.dragging ? null : { pixel: event.pixel, client: clientOf(event) };
      this.reportHover();
    });
    this.element.addEventListener('pointerleave', () => {
      this.pointer = null;
      this.reportHover();
    });
    map.on('click', (event) => handlers.onClick?.(this.hitAt(event.coordinate), clientOf(event)));
    map.on('moveend', ({ frameState }) => {
      if (frameState?.extent) handlers.onViewport?.({ extent: frameState.extent, metresPerPixel: this.metresPerPixel });
      this.reportHover();
    });
    map.on('postrender', ({ frameState }) => frameState?.extent && this.publishView(frameState.extent));
  }

  /** A canvas says nothing of what it shows, so tests and benchmarks read the corners of the view from the element. */
  private publishView(extent: Extent): void {
    const { minX, minY, maxX, maxY } = fromExtent(this.plane, extent);
    const [low, high] = [this.plane.toPosition({ x: minX, y: minY }), this.plane.toPosition({ x: maxX, y: maxY })];
    this.element.dataset.view = [low.x, low.y, high.x, high.y].join();
    this.element.dataset.coordinates = this.plane.origin ? 'degrees' : 'metres';
    if (!this.layers.samples.isDue && !this.layers.marks.isDue) this.element.dataset.drawings = String(this.drawings);
  }

  private hitAt(coordinate: number[]): Hit {
    return hitAt(this.targets, fromMap(this.plane, coordinate), this.metresPerPixel);
  }

  /** Also after a refresh, so that a resting pointer's tooltip stays true. */
  private reportHover(): void {
    const coordinate = this.pointer && this.map.getCoordinateFromPixel(this.pointer.pixel);
    this.handlers.onHover?.(this.pointer && coordinate && { hit: this.hitAt(coordinate), client: this.pointer.client });
  }

  private dragInteraction(): Pointer {
    let dragged: Transmitter | undefined;
    return new Pointer({
      handleDownEvent: ({ coordinate }) => {
        const point = fromMap(this.plane, coordinate);
        dragged = this.handlers.onDrag && transmitterAt(this.targets, point, this.metresPerPixel);
        return dragged !== undefined;
      },
      handleDragEvent: ({ coordinate }) => dragged && this.handlers.onDrag?.(dragged, fromMap(this.plane, coordinate)),
      handleUpEvent: () => false,
    });
  }
}
