import { radioOf } from '@remora/core/coverage/fit-psr';
import type { FitOptions } from '@remora/core/coverage/types';
import type { Radio } from '@remora/core/psr/theory';
import type { Survey } from '@remora/core/survey/survey';
import { UserError } from '@remora/core/user-error';
import type { SiteOptions } from './options';

export function fitOptionsOf(flags: SiteOptions, survey: Survey): FitOptions {
  const { method, p0, beta, height, variogram, alpha, sill, range, nugget, psr } = flags;
  if (psr && psr !== 'theory' && !survey.points.some((point) => point.psr !== undefined)) {
    throw new UserError(`--psr ${psr} needs measured PSR: a psr column, or sent and received. This file has neither.`);
  }
  const quantity = survey.metric.isPower ? 'power' : 'other';
  return {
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
    radio: typedRadio(flags, survey),
  };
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
