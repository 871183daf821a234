import { toColumns } from '../geo/point';
import { toObservations } from '../kriging/observations';
import { median } from '../statistics';
import { calibrateCurve, effectivePackets } from '../psr/calibrate';
import { expectedPsr, powerForPsr } from '../psr/curve';
import type { Radio } from '../psr/theory';
import { predictField } from './field';
import { fitField } from './fit-field';
import type { Place } from './merge-samples';
import type { Field, FitOptions, PsrModel } from './types';

const isSpreadingFactor = (sf: number | undefined): sf is number => sf !== undefined && sf >= 5 && sf <= 12;

export function radioOf(places: readonly { sf?: number }[]): Radio {
  const counts = new Map<number, number>();
  for (const { sf } of places) if (isSpreadingFactor(sf)) counts.set(sf, (counts.get(sf) ?? 0) + 1);
  const [commonest] = [...counts].sort((a, b) => b[1] - a[1]);
  return commonest ? { kind: 'lora', sf: commonest[0] } : { kind: 'fsk' };
}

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

/** How one station's PSR follows from its fitted power, and from the PSR that was measured. */
export function fitPsr(places: Place[], power: Field, options: FitOptions): PsrModel | null {
  const radio = options.radio ?? radioOf(places);
  const theory = { kind: 'theory', radio } as const;
  const measured = places.filter(({ sent }) => sent > 0);
  const measuredPsr = measured.map(({ psr }) => psr);
  if (options.quantity === 'other') {
    return measured.length > 0
      ? { method: 'kriged', curve: theory, field: fieldOver(measured, measuredPsr, options) }
      : null;
  }
  if (measured.length === 0 || options.psr === 'theory') return { method: 'theory', curve: theory, field: null };

  const unheard = measured.filter(({ packets }) => packets === 0);
  const guessed = predictField(power, toColumns(unheard));
  const gainDb = sensitivityGains(radio);
  let next = 0;
  const measurements = measured.map(({ value, packets, psr, sent, sf }) =>
    packets > 0
      ? { powerDbm: value + gainDb(sf), sdDb: 0, psr, sent }
      : { powerDbm: guessed.estimate[next] + gainDb(sf), sdDb: guessed.sd[next++], psr, sent },
  );
  const curve = calibrateCurve(measurements, radio);
  if (options.psr === 'kriged') return { method: 'kriged', curve, field: fieldOver(measured, measuredPsr, options) };
  const left = measurements.map(({ powerDbm, sdDb, psr }) => psr - expectedPsr(curve, powerDbm, sdDb));
  // With a known mean of 0, the map returns to the curve away from the samples.
  return { method: 'calibrated', curve, field: fieldOver(measured, left, { kernel: 'exponential' }, 0) };
}
