import type { GrafanaTheme2 } from '@grafana/data';
import { shareAlong } from '@remora/core/render/axis';
import { colourOf } from '@remora/core/render/colour-scale';
import { formatDistance } from '@remora/core/render/format';
import { roundLengthM } from '../map/coordinates';
import type { MapView } from '../map/map-view';
import type { Look } from '../model/look';

const HEADER_PIXELS = 48;
const FOOTER_PIXELS = 44;
const MARGIN = 12;

interface Caption {
  title: string;
  subtitle: string;
  credit: string;
}

/** The view as it is, with a title above and a legend and scale bar below. */
export function toPng(view: MapView, look: Look, caption: Caption, theme: GrafanaTheme2): Promise<Blob | null> {
  const { clientWidth: width, clientHeight: height } = view.element;
  const ratio = window.devicePixelRatio;
  const canvas = document.createElement('canvas');
  canvas.width = width * ratio;
  canvas.height = (HEADER_PIXELS + height + FOOTER_PIXELS) * ratio;
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = theme.colors.background.primary;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(ratio, ratio);
  const write: Write = (text, x, y, align = 'left', sizePixels = 11) => {
    const font = `${sizePixels}px ${theme.typography.fontFamily}`;
    Object.assign(context, { font, textAlign: align, fillStyle: theme.colors.text.primary });
    context.fillText(text, x, y, width - 2 * MARGIN);
  };

  write(caption.title, MARGIN, 21, 'left', 15);
  write(caption.subtitle, MARGIN, 39, 'left', 12);
  context.translate(0, HEADER_PIXELS);
  drawLayers(context, view.element);
  context.translate(0, height);
  drawLegend(context, look, Math.min(280, width / 2), write);
  const barM = roundLengthM(100 * view.metresPerPixel);
  const barPixels = barM / view.metresPerPixel;
  write(formatDistance(barM), width - MARGIN - barPixels - 6, 18, 'right');
  context.fillRect(width - MARGIN - barPixels, 13, barPixels, 2);
  write(caption.credit, width - MARGIN, 35, 'right', 10);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

type Write = (text: string, x: number, y: number, align?: CanvasTextAlign, sizePixels?: number) => void;

function drawLayers(context: CanvasRenderingContext2D, element: HTMLElement): void {
  const origin = element.getBoundingClientRect();
  context.save();
  context.rect(0, 0, origin.width, origin.height);
  context.clip();
  for (const layer of element.querySelectorAll('canvas')) {
    if (layer.width === 0 || isTainted(layer)) continue;
    const { x, y, width, height } = layer.getBoundingClientRect();
    context.filter = getComputedStyle(layer).filter;
    context.drawImage(layer, x - origin.x, y - origin.y, width, height);
  }
  context.restore();
}

/** A browser refuses to export tiles that came without a CORS header. */
function isTainted(layer: HTMLCanvasElement): boolean {
  try {
    layer.getContext('2d')?.getImageData(0, 0, 1, 1);
    return false;
  } catch {
    return true;
  }
}

function drawLegend(context: CanvasRenderingContext2D, look: Look, width: number, write: Write): void {
  const { scale } = look;
  const margin = scale.discrete ? 0.5 : 0;
  const axis = { label: '', min: scale.min - margin, max: scale.max + margin };
  for (let x = 0; x < width; x++) {
    context.fillStyle = colourOf(scale, axis.min + ((axis.max - axis.min) * (x + 0.5)) / width);
    context.fillRect(MARGIN + x, 10, 1.5, 10);
  }
  for (const tick of scale.ticks) write(look.formatShort(tick), MARGIN + width * shareAlong(axis, tick), 35, 'center');
  write(look.suffix, MARGIN + width + 6, 19);
}
