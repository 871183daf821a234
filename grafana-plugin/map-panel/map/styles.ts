import type { GrafanaTheme2 } from '@grafana/data';
import { Circle, Fill, Icon, Stroke, Style, Text } from 'ol/style';
import { drawSymbol, SYMBOL_SIZE, type SymbolName } from './symbols';

const SHARPNESS = 2;
const LABEL_CHARACTERS = 24;
const symbolStyles = new Map<string, Style>();

export function symbolStyle(name: SymbolName, zIndex: number, scale = 1): Style {
  const key = [name, zIndex, scale].join();
  let style = symbolStyles.get(key);
  if (style) return style;
  const side = SYMBOL_SIZE * SHARPNESS;
  const img = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const context = img.getContext('2d') as CanvasRenderingContext2D;
  context.setTransform(SHARPNESS, 0, 0, SHARPNESS, side / 2, side / 2);
  drawSymbol(context, name);
  style = new Style({ image: new Icon({ img, scale: scale / SHARPNESS, declutterMode: 'obstacle' }), zIndex });
  symbolStyles.set(key, style);
  return style;
}

/** White on a dark edge reads on every colour of every ramp. */
export function labelStyle(name: string, offsetY: number, zIndex: number, theme: GrafanaTheme2): Style {
  const text = new Text({
    text: name.length > LABEL_CHARACTERS ? `${name.slice(0, LABEL_CHARACTERS - 1)}…` : name,
    font: `500 11px ${theme.typography.fontFamily}`,
    offsetY,
    fill: new Fill({ color: '#ffffff' }),
    stroke: new Stroke({ color: 'rgba(17, 18, 23, 0.85)', width: 3 }),
  });
  return new Style({ text, zIndex });
}

export function contourStyle(label: string, theme: GrafanaTheme2): Style {
  return new Style({
    stroke: new Stroke({ color: theme.isDark ? 'rgba(255, 255, 255, 0.3)' : 'rgba(17, 18, 23, 0.28)', width: 1 }),
    text: new Text({
      text: label,
      font: `10px ${theme.typography.fontFamily}`,
      placement: 'line',
      maxAngle: 0.35,
      padding: [2, 2, 2, 2],
      fill: new Fill({ color: theme.isDark ? '#ffffff' : '#111217' }),
      stroke: new Stroke({ color: theme.isDark ? 'rgba(17, 18, 23, 0.5)' : 'rgba(255, 255, 255, 0.6)', width: 2.5 }),
    }),
  });
}

export function dashedLine(color: string, width: number): Style[] {
  return [
    new Style({ stroke: new Stroke({ color: 'rgba(17, 18, 23, 0.45)', width: width + 1.5 }) }),
    new Style({ stroke: new Stroke({ color, width, lineDash: [5, 5] }) }),
  ];
}

export const RING = [
  new Style({ image: new Circle({ radius: 14, stroke: new Stroke({ color: '#ffffff', width: 4.5 }) }) }),
  new Style({ image: new Circle({ radius: 14, stroke: new Stroke({ color: '#3d71d9', width: 2.5 }) }) }),
];
