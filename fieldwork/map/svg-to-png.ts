import { readFile } from 'node:fs/promises';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { type Tag, toMarkup } from '@remora/core/render/markup';
import { distPath } from '@remora/agent/dist-path';

const FONTS = ['DejaVuSans.ttf', 'DejaVuSans-Bold.ttf'];

let started: Promise<void> | undefined;

/** Draws on white, with fonts of our own, so that a server with none installed gives the same picture. */
export async function svgToPng(picture: Tag, zoom = 1.5): Promise<Uint8Array> {
  // The WebAssembly module may be started only once.
  await (started ??= readFile(distPath('assets', 'index_bg.wasm')).then(initWasm));
  const fontBuffers = await Promise.all(FONTS.map((font) => readFile(distPath('assets', font))));
  const renderer = new Resvg(toMarkup(picture), {
    background: 'white',
    fitTo: { mode: 'zoom', value: zoom },
    font: { fontBuffers, defaultFontFamily: 'DejaVu Sans' },
  });
  return renderer.render().asPng();
}
