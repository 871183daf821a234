export function round(value: number, decimals: number): number {
  // Adding zero turns -0 into 0.
  return Number(value.toFixed(decimals)) + 0;
}

export function withUnit(value: number, unit: string, decimals = 1): string {
  return `${round(value, decimals).toFixed(decimals)} ${unit}`.trim();
}

/** A share of 0..1 as a percentage. Only none and all print as 0% and 100%. */
export function formatPercent(share: number, decimals = 0): string {
  const step = 10 ** -decimals;
  const percent = round(share * 100, decimals);
  if (percent === 100 && share < 1) return `>${(100 - step).toFixed(decimals)}%`;
  if (percent === 0 && share > 0) return `<${step.toFixed(decimals)}%`;
  return `${percent.toFixed(decimals)}%`;
}

export function formatDistance(metres: number): string {
  const short = (value: number): number => Number(value.toPrecision(3));
  return short(metres) < 1000 ? `${short(metres)} m` : `${short(metres / 1000)} km`;
}

export function formatArea(squareMetres: number): string {
  const short = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en-US');
  if (squareMetres < 1e4) return `${short(squareMetres)} m²`;
  return squareMetres < 1e6 ? `${short(squareMetres / 1e4)} ha` : `${short(squareMetres / 1e6)} km²`;
}

/** "1 sample", "2 samples". */
export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
