import { type ColourScale, tableOffset } from './colour-scale';

/** RGBA bytes for the values, in their order. NaN is transparent; `opacity` gives each cell 0..1. */
export function paint(
  values: ArrayLike<number>,
  scale: ColourScale,
  opacity?: ArrayLike<number>,
): Uint8ClampedArray<ArrayBuffer> {
  const { table } = scale;
  const pixels = new Uint8ClampedArray(4 * values.length);
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    const at = tableOffset(scale, values[i]);
    pixels[4 * i] = table[at];
    pixels[4 * i + 1] = table[at + 1];
    pixels[4 * i + 2] = table[at + 2];
    pixels[4 * i + 3] = opacity ? 255 * opacity[i] : 255;
  }
  return pixels;
}
