interface Band {
  fromKhz: number;
  toKhz: number;
  limitPercent: number;
}

/** The European short-range bands that LoRaWAN uses, with the share of an hour that a device may send in each. */
const BANDS: Band[] = [
  { fromKhz: 433_050, toKhz: 434_790, limitPercent: 10 },
  { fromKhz: 863_000, toKhz: 865_000, limitPercent: 0.1 },
  { fromKhz: 865_000, toKhz: 868_000, limitPercent: 1 },
  { fromKhz: 868_000, toKhz: 868_600, limitPercent: 1 },
  { fromKhz: 868_700, toKhz: 869_200, limitPercent: 0.1 },
  { fromKhz: 869_400, toKhz: 869_650, limitPercent: 10 },
  { fromKhz: 869_700, toKhz: 870_000, limitPercent: 1 },
];

export const NO_BAND = -1;

/** The band's number, or `NO_BAND` where no limit is known. Other plans share some of Europe's frequencies. */
export function bandOf(khz: number, region: string | undefined): number {
  // With no region named, only Europe's own channels are taken as European: India's lie in 865-867 MHz, Russia's around them.
  const isEuropean = region ? /^eu/i.test(region) : khz < 435_000 || (khz >= 867_000 && khz <= 868_600);
  return isEuropean ? BANDS.findIndex(({ fromKhz, toKhz }) => khz >= fromKhz && khz < toKhz) : NO_BAND;
}

export const limitPercentOf = (band: number): number | undefined => BANDS[band]?.limitPercent;
