import { radioOf } from '@remora/core/coverage/receiver';
import { describeGuess, recogniseLora } from '@remora/core/coverage/recognise-lora';
import type { FitOptions } from '@remora/core/coverage/types';
import type { LoraRadio, Radio } from '@remora/core/psr/theory';
import type { Survey } from '@remora/core/survey/survey';
import { UserError } from '@remora/core/user-error';
import type { SiteOptions } from './options';

export function fitOptionsOf(flags: SiteOptions, survey: Survey): { options: FitOptions; warnings: string[] } {
  const { method, p0, beta, height, variogram, alpha, sill, range, nugget, psr } = flags;
  if (psr && psr !== 'theory' && !survey.points.some((point) => point.psr !== undefined)) {
    throw new UserError(`--psr ${psr} needs measured PSR: a psr column, or sent and received. This file has neither.`);
  }
  const quantity = survey.metric.isPower ? 'power' : 'other';
  const guess = guessedLora(flags, survey);
  const options: FitOptions = {
    method,
    quantity,
    p0Dbm: p0,
    beta,
    heightM: height,
    kernel: variogram,
    alpha,
    sill,
    rangeM: range,
    nugget,
    psr,
    radio: typedRadio({ ...flags, sf: flags.sf ?? guess?.sf }, survey),
  };
  return {
    options,
    warnings: guess ? [`${describeGuess(guess)} Give --sf, or --bit-rate if the radio is 2-FSK.`] : [],
  };
}

/** A simulator writes levels that no radio hears, and a cellular network's go as low as LoRa's. */
function guessedLora({ sf, bitRate }: SiteOptions, { metric, points, simulated }: Survey): LoraRadio | null {
  const isOpen = (sf ?? bitRate) === undefined && metric.isPower && !simulated && !/rs[rc]p|rxlev/i.test(metric.name);
  return isOpen ? recogniseLora(points) : null;
}

/** Undefined leaves the choice to the fit, which makes it for each station. */
function typedRadio(
  { sf, bandwidth, bitRate, packetBits, noiseFigure }: SiteOptions,
  { points }: Survey,
): Radio | undefined {
  if ([sf, bandwidth, bitRate, packetBits, noiseFigure].every((flag) => flag === undefined)) return undefined;
  const shared = { packetBits, noiseFigureDb: noiseFigure };
  const radio = radioOf(sf === undefined ? points : [{ sf }]);
  if (radio.kind === 'lora' && bitRate === undefined)
    return { ...radio, bandwidthHz: bandwidth && bandwidth * 1000, ...shared };
  if (bandwidth !== undefined) throw new UserError('--bandwidth is for LoRa. Give --sf too.');
  return { kind: 'fsk', bitRate, ...shared };
}
