import { toObservations, type Observations } from '../kriging/observations';
import { median } from '../statistics';
import type { Point } from '../geo/point';
import type { Sample } from './types';

/** All the samples taken at one spot. */
export interface Place extends Point {
  /** Its first sample's index in the input. */
  sample: number;
  /** The mean over its packets; 0 with none. */
  value: number;
  packets: number;
  /** Over the packets sent by samples with a PSR; 0 with none. */
  psr: number;
  sent: number;
  sf: number | undefined;
}

const DEFAULT_SENT = 100;
/** The share of one packet's noise that is multipath fixed to the spot, which more packets do not average away. */
const FIXED_NOISE_SHARE = 0.3;

const positive = (count: number | undefined): number | undefined =>
  count !== undefined && count > 0 && count < Infinity ? count : undefined;
const packetsOf = (sample: Sample): number => positive(sample.packets) ?? 1;

function addTo(place: Place, sample: Sample, value: number | null): void {
  const { psr } = sample;
  if (value !== null) {
    place.packets += packetsOf(sample);
    place.value += ((value - place.value) * packetsOf(sample)) / place.packets;
  }
  if (sample.underDbm === undefined && typeof psr === 'number' && psr >= 0 && psr <= 1) {
    const sent = positive(sample.sent) ?? positive((sample.packets ?? 0) / psr) ?? DEFAULT_SENT;
    place.sent += sent;
    place.psr += (psr - place.psr) * (sent / place.sent);
  }
}

/** One place for each distinct position, in the order of first appearance. */
export function mergeSamples(
  samples: readonly Sample[],
  members: number[],
  valueOf = ({ value }: Sample) => value,
): Place[] {
  const places: Place[] = [];
  // An open hash table on the position: a Map with text keys would take most of the fit's time.
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(members.length * 2))).fill(-1);
  const position = new Float64Array(2);
  const words = new Int32Array(position.buffer);
  for (const member of members) {
    const { x, y, sf } = samples[member];
    position[0] = x + 0;
    position[1] = y + 0;
    let hash = 0;
    for (const word of words) hash = Math.imul(hash ^ word ^ (hash >>> 15) ^ (word >>> 16), 0x9e3779b1);
    let slot = (hash >>> 8) % slots.length;
    while (slots[slot] >= 0 && (places[slots[slot]].x !== x || places[slots[slot]].y !== y))
      slot = (slot + 1) % slots.length;
    if (slots[slot] < 0)
      slots[slot] = places.push({ x, y, sample: member, value: 0, packets: 0, psr: 0, sent: 0, sf }) - 1;
    addTo(places[slots[slot]], samples[member], valueOf(samples[member]));
  }
  return places;
}

/** Places with a value, weighted by their packets. A noise of 1 is that of the typical sample. */
export function weighPlaces(heard: Place[], samples: readonly Sample[]): Observations {
  const noiseOf = (packets: number): number => FIXED_NOISE_SHARE + (1 - FIXED_NOISE_SHARE) / packets;
  const typical = noiseOf(median(heard.map(({ sample }) => packetsOf(samples[sample]))));
  const observations = toObservations(heard);
  heard.forEach(({ packets }, i) => (observations.noise[i] = noiseOf(packets) / typical));
  return observations;
}
