import { readFile } from 'node:fs/promises';
import { setFlagsFromString } from 'node:v8';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { PNG } from 'pngjs';
import { type Tag, toMarkup } from '@remora/core/render/markup';
import { distPath } from '@remora/agent/dist-path';
import type { Raster } from './figure/raster';

const FONTS = ['DejaVuSans.ttf', 'DejaVuSans-Bold.ttf'];
const ZOOM = 1.5;
const UP_FILTER = 2;

let started: Promise<void> | undefined;

async function startRenderer(): Promise<void> {
  // Optimising the renderer's code would take V8 longer than drawing a picture does.
  setFlagsFromString('--wasm-tiering-budget=2000000000');
  await initWasm(await readFile(distPath('assets', 'index_bg.wasm')));
}

/** Lays pixels that are premultiplied by their opacity over opaque ones. */
function layOver(under: Uint8ClampedArray, over: Uint8Array): void {
  for (let at = 0; at < over.length; at += 4) {
    if (over[at + 3] === 0) continue;
    const through = 1 - over[at + 3] / 255;
    for (let channel = at; channel < at + 3; channel++) under[channel] = over[channel] + through * under[channel];
  }
}

/**
 * Draws on white, with fonts of our own, so that a server with none installed gives the same picture. `underlay` may
 * paint on the white first.
 */
export async function svgToPng(picture: Tag, underlay?: (raster: Raster) => void): Promise<Uint8Array> {
  // The WebAssembly module may be started only once.
  await (started ??= startRenderer());
  const fontBuffers = await Promise.all(FONTS.map((font) => readFile(distPath('assets', font))));
  const { width, height, pixels } = new Resvg(toMarkup(picture), {
    fitTo: { mode: 'zoom', value: ZOOM },
    font: { fontBuffers, defaultFontFamily: 'DejaVu Sans' },
  }).render();
  const raster = { width, height, zoom: ZOOM, pixels: new Uint8ClampedArray(pixels.length).fill(255) };
  underlay?.(raster);
  layOver(raster.pixels, pixels);
  const png = Object.assign(new PNG(), { width, height, data: Buffer.from(raster.pixels.buffer) });
  return PNG.sync.write(png, { filterType: UP_FILTER, deflateLevel: 3, deflateStrategy: 0 });
}
