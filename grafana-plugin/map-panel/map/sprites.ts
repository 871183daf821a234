import { SYMBOL_SIZE, SYMBOLS, type SymbolName } from '../../components/symbols';

const sprites = new Map<string, HTMLCanvasElement>();

function spriteOf(name: SymbolName, zoom: number): HTMLCanvasElement {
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
  return sprite;
}

/** Copies a picture of the symbol onto whole pixels, which is quick enough for thousands. */
export function drawSymbol(context: CanvasRenderingContext2D, name: SymbolName, [x, y]: number[], scale = 1): void {
  const ratio = window.devicePixelRatio;
  const key = `${name} ${scale * ratio}`;
  const sprite = sprites.get(key) ?? spriteOf(name, scale * ratio);
  sprites.set(key, sprite);
  const corner = (centre: number): number => Math.round(centre * ratio - sprite.width / 2) / ratio;
  context.drawImage(sprite, corner(x), corner(y), sprite.width / ratio, sprite.width / ratio);
}
