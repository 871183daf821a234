/** Apart from the layers themselves, so that `--help` loads no drawing code. */
export const LAYER_NAMES = [
  'power',
  'psr',
  'uncertainty',
  'probability',
  'best-server',
  'station-count',
  'change',
  'signal',
  'margin',
  'hearing',
] as const;

export type LayerName = (typeof LAYER_NAMES)[number];
