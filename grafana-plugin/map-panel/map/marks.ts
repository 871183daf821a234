import type { GrafanaTheme2 } from '@grafana/data';
import { isTroubled, NODE_STATES } from '@remora/core/alarms/node-state';
import { STATION_STATE_NAMES } from '@remora/core/alarms/station-state';
import type { Point } from '@remora/core/geo/point';
import { ownProblemOf, type Focus } from '../../data/focus';
import { symbolOf, type Drawing, type RatedNode } from '../model/drawing';
import type { Transmitter } from '../model/plan';
import type { Painter, Sheet } from './canvas-layer';
import { toMap } from './coordinates';
import { Labels, type Lettering } from './labels';
import { strokeDashed, type Contour } from './lines';
import { nodeScale, spacingPixels } from './painters';
import { symbolDrawer } from './sprites';

/** What stands on the map besides the drawing. */
export interface Marks {
  nodes: RatedNode[];
  transmitters: Transmitter[];
  ringed: Point[];
  focus?: Focus;
}

interface Placed {
  node: RatedNode;
  pixel: number[];
  scale: number;
  isLit: boolean;
}

/** Nodes are named once they are this far apart. Those in trouble are spaced among themselves, so they come first. */
const NAMED_SPACING_PIXELS = 110;
/** So many nodes with a problem of their own are named at any zoom. */
const ALWAYS_NAMED = 12;
const DIMMED_OPACITY = 0.3;
const TRANSMITTER_RADIUS_PX = 11;
const SHORTEST_NAMED_CONTOUR_PX = 140;

const radiusPx = ({ node, scale }: Placed): number => (isTroubled(node.state) ? 9 : 4) * scale;

function letteringOf({
  typography: { fontFamily },
  isDark,
}: GrafanaTheme2): Record<'station' | 'node' | 'contour', Lettering> {
  const onAnyColour = { fill: '#ffffff', edge: 'rgba(17, 18, 23, 0.85)' };
  const faint = isDark
    ? { fill: '#ffffff', edge: 'rgba(17, 18, 23, 0.5)' }
    : { fill: '#111217', edge: 'rgba(255, 255, 255, 0.6)' };
  return {
    station: { ...onAnyColour, font: `500 12px ${fontFamily}` },
    node: { ...onAnyColour, font: `11px ${fontFamily}` },
    contour: { ...faint, font: `10px ${fontFamily}` },
  };
}

function drawRing({ context }: Sheet, [x, y]: number[]): void {
  for (const [strokeStyle, lineWidth] of [
    ['#ffffff', 4.5],
    ['#3d71d9', 2.5],
  ] as const) {
    Object.assign(context, { strokeStyle, lineWidth });
    context.beginPath();
    context.arc(x, y, 14, 0, 2 * Math.PI);
    context.stroke();
  }
}

/** The worst first. */
function namedNodes(lit: Placed[], count: number, spacingPx: number): Placed[] {
  const hasRoom = (some: Placed[]): boolean => spacingPx > NAMED_SPACING_PIXELS * Math.sqrt(some.length / count);
  const troubled = lit.filter(({ node }) => isTroubled(node.state));
  if (hasRoom(lit)) return lit;
  return hasRoom(troubled) ? troubled : troubled.filter(({ node }) => ownProblemOf(node)).slice(0, ALWAYS_NAMED);
}

function nameContours(sheet: Sheet, labels: Labels, contours: Contour[], lettering: Lettering): void {
  for (const { label, line } of contours) {
    const pixels = line.map(sheet.toPixel);
    const lengthPx = pixels.reduce(
      (sum, [x, y], i) => sum + (i && Math.hypot(x - pixels[i - 1][0], y - pixels[i - 1][1])),
      0,
    );
    const spots = [0.5, 0.3, 0.7, 0.15, 0.85].map((share) => pixels[Math.floor(share * pixels.length)]);
    if (lengthPx >= SHORTEST_NAMED_CONTOUR_PX) labels.on(label, spots, lettering);
  }
}

/** Markers, and every name on the map: written by one hand, none covers another or a marker. */
export function marksPainter(drawing: Drawing, marks: Marks, contours: Contour[], theme: GrafanaTheme2): Painter {
  const { transmitters, focus } = marks;
  const onMap = (point: Point): number[] => toMap(drawing.scene.site.plane, point);
  const lettering = letteringOf(theme);
  const worstFirst = NODE_STATES.flatMap((state) => marks.nodes.filter((node) => node.state === state));
  const nodes = worstFirst.map((node) => ({ node, coordinate: onMap(node), isLit: focus?.has(node) ?? true }));

  return (sheet) => {
    const { context, width, height, toPixel } = sheet;
    const labels = new Labels(sheet);
    const drawSymbol = symbolDrawer(context);
    const spacingPx = spacingPixels(drawing, nodes.length, sheet.resolution);
    const placed = nodes.flatMap(({ node, coordinate, isLit }): Placed | [] => {
      const pixel = toPixel(coordinate);
      const isInView =
        Math.abs(pixel[0] - width / 2) < width / 2 + 10 && Math.abs(pixel[1] - height / 2) < height / 2 + 10;
      const least = isLit && focus ? 1 : isTroubled(node.state) ? 0.7 : 0;
      return isInView ? { node, pixel, isLit, scale: Math.max(least, nodeScale(spacingPx)) } : [];
    });
    const lit = placed.filter(({ isLit }) => isLit);
    for (const [some, opacity] of [
      [placed.filter(({ isLit }) => !isLit), DIMMED_OPACITY],
      [lit, 1],
    ] as const) {
      context.globalAlpha = opacity;
      for (const { node, pixel, scale } of some.toReversed()) drawSymbol(node.state, pixel, scale);
    }
    for (const point of marks.ringed) drawRing(sheet, toPixel(onMap(point)));

    const standing = transmitters.map((transmitter) => {
      const { kind, from } = transmitter;
      const [symbol, pixel] = [symbolOf(transmitter, drawing), toPixel(onMap(transmitter))];
      if (from) strokeDashed(sheet, [[onMap(from), onMap(transmitter)]], 1.5);
      if (from && kind === 'station') drawSymbol('ghost', toPixel(onMap(from)));
      labels.block(pixel[0], pixel[1], TRANSMITTER_RADIUS_PX);
      return { symbol, pixel, name: transmitter.name };
    });
    for (const { symbol, pixel } of standing) drawSymbol(symbol, pixel);

    const block = (some: Placed[]): void =>
      some.forEach((each) => labels.block(each.pixel[0], each.pixel[1], radiusPx(each)));
    block(lit.filter(({ node }) => isTroubled(node.state)));
    for (const { symbol, pixel, name } of standing) {
      const text =
        symbol === 'down' || symbol === 'impaired' ? `${name}: ${STATION_STATE_NAMES[symbol].toLowerCase()}` : name;
      labels.beside(text, pixel, TRANSMITTER_RADIUS_PX, lettering.station, true);
    }
    const named = namedNodes(lit, nodes.length, spacingPx);
    for (const each of named) labels.beside(each.node.name, each.pixel, radiusPx(each), lettering.node);
    if (contours.length > 0) block(lit);
    nameContours(sheet, labels, contours, lettering.contour);
  };
}
