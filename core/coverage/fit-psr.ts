import { toColumns } from '../geo/point';
import { toObservations } from '../kriging/observations';
import { median } from '../statistics';
import { calibrateCurve, effectivePackets, type PsrMeasurement } from '../psr/calibrate';
import { expectedPsr, powerForPsr } from '../psr/curve';
import type { Radio } from '../psr/theory';
import { predictField } from './field';
import { fitField } from './fit-field';
import type { Place } from './merge-samples';
import { isSpreadingFactor } from './receiver';
import type { Field, FitOptions, PsrModel } from './types';
import type { Belief } from './unheard';

/** The power of a few packets is that of the lucky ones, so it would explain their arrival too well. */
const FEW_PACKETS = 5;

/** How many dB a sample's spreading factor gains over the radio that the map is for. */
function sensitivityGains(radio: Radio): (sf: number | undefined) => number {
  if (radio.kind !== 'lora') return () => 0;
  const kneeDbm = (sf: number): number => powerForPsr({ kind: 'theory', radio: { ...radio, sf } }, 0.5);
  const gains = Array.from({ length: 13 }, (_, sf) => (isSpreadingFactor(sf) ? kneeDbm(radio.sf) - kneeDbm(sf) : 0));
  return (sf) => gains[sf ?? 0] ?? 0;
}

function fieldOver(places: Place[], values: number[], options: FitOptions, knownMean?: number): Field {
  const typical = effectivePackets(median(places.map(({ sent }) => sent)));
  const rows = places.map(({ x, y, sent }, i) => ({ x, y, value: values[i], noise: typical / effectivePackets(sent) }));
  return fitField(toObservations(rows), null, {
    method: options.method,
    kernel: options.kernel,
    quantity: 'other',
    knownMean,
  });
}

/** One station's signal, as the PSR is fitted to it. The places that were heard come first. */
export interface Signal {
  places: Place[];
  field: Field;
  radio: Radio;
  /** One for each place. */
  beliefs: Belief[] | null;
}

function measurementsOf({ places, field, radio, beliefs }: Signal): PsrMeasurement[] {
  const guessed = predictField(field, toColumns(beliefs ? [] : places.filter(({ packets }) => packets === 0)));
  const gainDb = sensitivityGains(radio);
  let next = 0;
  return places.flatMap(({ value, packets, psr, sent, sf }, i) => {
    const { meanDbm, sdDb } =
      packets > 0 && (!beliefs || sent >= FEW_PACKETS)
        ? { meanDbm: value, sdDb: 0 }
        : (beliefs?.[i] ?? { meanDbm: guessed.estimate[next], sdDb: guessed.sd[next++] });
    return sent > 0 ? { powerDbm: meanDbm + gainDb(sf), sdDb, psr, sent } : [];
  });
}

/** How one station's PSR follows from its fitted signal, and from the PSR that was measured. */
export function fitPsr(signal: Signal, options: FitOptions): PsrModel | null {
  const { places, radio } = signal;
  const theory = { kind: 'theory', radio } as const;
  const measured = places.filter(({ sent }) => sent > 0);
  const measuredPsr = measured.map(({ psr }) => psr);
  if (options.quantity === 'other') {
    return measured.length > 0
      ? { method: 'kriged', curve: theory, field: fieldOver(measured, measuredPsr, options) }
      : null;
  }
  if (measured.length === 0 || options.psr === 'theory') return { method: 'theory', curve: theory, field: null };

  const measurements = measurementsOf(signal);
  const curve = calibrateCurve(measurements, radio);
  if (options.psr === 'kriged') return { method: 'kriged', curve, field: fieldOver(measured, measuredPsr, options) };
  if (options.alike) return { method: 'calibrated', curve, field: null };
  const left = measurements.map(({ powerDbm, sdDb, psr }) => psr - expectedPsr(curve, powerDbm, sdDb));
  // With a known mean of 0, the map returns to the curve away from the samples.
  return { method: 'calibrated', curve, field: fieldOver(measured, left, { kernel: 'exponential' }, 0) };
}
