import { powerForPsr } from '../psr/curve';
import { loraNoiseDbm, type LoraRadio } from '../psr/theory';
import { snrFloorDb } from '../radio/signal';
import { quantile } from '../statistics';
import { isSpreadingFactor } from './receiver';
import type { Sample } from './types';

export const SPREADING_FACTORS = [7, 8, 9, 10, 11, 12];

/** A LoRa receiver's SNR stops near +10 dB. Those of Wi-Fi and cellular radios go far higher. */
const HIGHEST_SNR_DB = 16;
/** No common 2-FSK radio hears this, even at its slowest. */
const FAR_UNDER_FSK_DBM = -120;
/** A few packets arrive under the floor of their spreading factor. */
const WEAKEST_SHARE = 0.05;

function isLora(levels: number[], snrs: number[]): boolean {
  if (snrs.length > 0) {
    if (quantile(snrs, 0.99) > HIGHEST_SNR_DB) return false;
    const isInQuarters = snrs.every((db) => Number.isInteger(4 * db)) && !snrs.every(Number.isInteger);
    if (isInQuarters || snrs.some((db) => db < 0)) return true;
  }
  // LoRa radios report whole dB.
  const fskLimitDbm = powerForPsr({ kind: 'theory', radio: { kind: 'fsk' } }, 0.001);
  return quantile(levels, 0.1) < (levels.every(Number.isInteger) ? fskLimitDbm : FAR_UNDER_FSK_DBM);
}

/**
 * For samples of power that name no spreading factor but must be LoRa: the fastest spreading factor that could have
 * heard them, which promises the least. Otherwise null.
 */
export function recogniseLora(samples: readonly Sample[]): LoraRadio | null {
  const [levels, snrs]: number[][] = [[], []];
  for (const { value, snrDb, sf } of samples) {
    if (isSpreadingFactor(sf)) return null;
    if (value !== null) levels.push(value);
    if (value !== null && snrDb !== undefined) snrs.push(snrDb);
  }
  if (levels.length === 0 || !isLora(levels, snrs)) return null;
  const weakestDb =
    snrs.length > 0
      ? quantile(snrs, WEAKEST_SHARE)
      : quantile(levels, WEAKEST_SHARE) - loraNoiseDbm({ kind: 'lora', sf: 7 });
  return { kind: 'lora', sf: SPREADING_FACTORS.find((sf) => snrFloorDb(sf) <= weakestDb) ?? 12 };
}

export const describeGuess = ({ sf }: LoraRadio): string =>
  `This looks like LoRa, but the spreading factor is unknown. The map assumes SF${sf}, the fastest that could have heard these packets.`;
