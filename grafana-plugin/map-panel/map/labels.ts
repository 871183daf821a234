import { clamp } from '@remora/core/statistics';
import type { Sheet } from './canvas-layer';

export interface Lettering {
  font: string;
  fill: string;
  edge: string;
}

const CELL_PX = 4;
const HEIGHT_PX = 13;
const MOST_CHARACTERS = 28;

/** Writes names where nothing else stands, first come first served. */
export class Labels {
  private readonly columns: number;
  private readonly taken: Uint8Array;
  private font = '';

  constructor(private readonly sheet: Sheet) {
    this.columns = Math.ceil(sheet.width / CELL_PX);
    this.taken = new Uint8Array(this.columns * Math.ceil(sheet.height / CELL_PX));
  }

  /** Keeps names off a marker. */
  block(x: number, y: number, radiusPx: number): void {
    for (const cell of this.cellsOf(x, y, 2 * radiusPx, 2 * radiusPx)) this.taken[cell] = 1;
  }

  /** Below, above, or beside a marker of this radius. One that must be written goes below if no side is free. */
  beside(name: string, [x, y]: number[], radiusPx: number, lettering: Lettering, mustShow = false): void {
    const text = name.length > MOST_CHARACTERS ? `${name.slice(0, MOST_CHARACTERS - 1)}…` : name;
    const widthPx = this.widthOf(text, lettering);
    const [across, down] = [radiusPx + CELL_PX + widthPx / 2, radiusPx + CELL_PX + HEIGHT_PX / 2];
    const spots = [
      [x, y + down],
      [x, y - down],
      [x + across, y],
      [x - across, y],
    ];
    const spot =
      spots.find((each) => this.isFree(each, widthPx)) ??
      (mustShow ? [this.keptInside(x, widthPx), y + down] : undefined);
    if (spot) this.write(text, spot, widthPx, lettering);
  }

  /** On the first of the spots that is free. */
  on(text: string, spots: number[][], lettering: Lettering): void {
    const widthPx = this.widthOf(text, lettering);
    const spot = spots.find((each) => this.isFree(each, widthPx));
    if (spot) this.write(text, spot, widthPx, lettering);
  }

  /** A marker out of view takes its name with it. */
  private keptInside(x: number, widthPx: number): number {
    const { width } = this.sheet;
    return x < 0 || x > width ? x : clamp(x, widthPx / 2, width - widthPx / 2);
  }

  private widthOf(text: string, { font }: Lettering): number {
    // Setting a font parses it, even if it is the same.
    if (font !== this.font) this.sheet.context.font = this.font = font;
    return this.sheet.context.measureText(text).width + 2;
  }

  private isFree([x, y]: number[], widthPx: number): boolean {
    const { width, height } = this.sheet;
    const isInside =
      Math.abs(x - width / 2) <= (width - widthPx) / 2 && Math.abs(y - height / 2) <= (height - HEIGHT_PX) / 2;
    return isInside && this.cellsOf(x, y, widthPx, HEIGHT_PX).every((cell) => !this.taken[cell]);
  }

  private write(text: string, [x, y]: number[], widthPx: number, { fill, edge }: Lettering): void {
    const { context } = this.sheet;
    for (const cell of this.cellsOf(x, y, widthPx, HEIGHT_PX)) this.taken[cell] = 1;
    Object.assign(context, { textAlign: 'center', textBaseline: 'middle', lineJoin: 'round', lineWidth: 3 });
    Object.assign(context, { fillStyle: fill, strokeStyle: edge });
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }

  private cellsOf(x: number, y: number, widthPx: number, heightPx: number): number[] {
    const cell = (px: number): number => Math.floor(px / CELL_PX);
    const [left, right] = [Math.max(0, cell(x - widthPx / 2)), Math.min(this.columns - 1, cell(x + widthPx / 2))];
    const bottom = Math.min(this.taken.length / this.columns - 1, cell(y + heightPx / 2));
    const cells: number[] = [];
    for (let row = Math.max(0, cell(y - heightPx / 2)); row <= bottom; row++) {
      for (let column = left; column <= right; column++) cells.push(row * this.columns + column);
    }
    return cells;
  }
}
