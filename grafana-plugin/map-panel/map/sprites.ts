import { SYMBOL_SIZE, SYMBOLS, type SymbolName } from '../../components/symbols';

interface Sprite {
  picture: HTMLCanvasElement;
  side: number;
}

const sprites: Partial<Record<SymbolName, Map<number, Sprite>>> = {};

function spriteOf(name: SymbolName, zoom: number): Sprite {
  const side = 2 * Math.ceil((SYMBOL_SIZE * zoom) / 2);
  const sprite = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const context = sprite.getContext('2d') as CanvasRenderingContext2D;
  context.setTransform(zoom, 0, 0, zoom, side / 2, side / 2);
  context.lineJoin = context.lineCap = 'round';
  for (const { path, fill, stroke, width = 1 } of SYMBOLS[name]) {
    const shape = new Path2D(path);
    Object.assign(context, { fillStyle: fill, strokeStyle: stroke, lineWidth: width });
    if (fill) context.fill(shape);
    if (stroke) context.stroke(shape);
  }
  return { picture: sprite, side };
}

export type DrawSymbol = (name: SymbolName, pixel: number[], scale?: number) => void;

/** Copies a picture of each symbol onto whole pixels, which is quick enough for thousands. */
export function symbolDrawer(context: CanvasRenderingContext2D): DrawSymbol {
  const ratio = window.devicePixelRatio;
  return (name, pixel, scale = 1) => {
    const byZoom = (sprites[name] ??= new Map());
    const zoom = scale * ratio;
    if (!byZoom.has(zoom)) byZoom.set(zoom, spriteOf(name, zoom));
    const { picture, side } = byZoom.get(zoom) as Sprite;
    const corner = (centre: number): number => Math.round(centre * ratio - side / 2) / ratio;
    context.drawImage(picture, corner(pixel[0]), corner(pixel[1]), side / ratio, side / ratio);
  };
}
