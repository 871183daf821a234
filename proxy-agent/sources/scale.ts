export interface Scaling {
  scale: number;
  offset: number;
}

/** Twelve digits keep 3 * 0.1 from being sent as 0.30000000000000004. */
export function scaled(raw: number, { scale, offset }: Scaling): number {
  return scale === 1 && offset === 0 ? raw : Number((raw * scale + offset).toPrecision(12));
}
