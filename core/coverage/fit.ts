import { boundsOf, padBounds, type Bounds, type Point } from '../geo/point';
import { snrFloorDb } from '../radio/signal';
import { UserError } from '../user-error';
import { checkInput } from './check-input';
import { fitField } from './fit-field';
import { fitPsr } from './fit-psr';
import { groupSamples, type Group } from './group-samples';
import { mergeSamples, type Place, weighPlaces } from './merge-samples';
import { isSpreadingFactor, listenTo, radioOf } from './receiver';
import type { CoverageModel, FitOptions, PsrModel, Receiver, Sample, Station, StationMap } from './types';
import { withUnheard } from './unheard';
import { confineUnplaced } from './unplaced';
import { sampledDistances } from './unwalked';
import { strayStationM, warningsFor } from './warnings';

type StationOptions = FitOptions & Required<Pick<FitOptions, 'radio'>>;

const MARGIN = 0.05;
const LONE_MARGIN_M = 50;

/** Under what level a place must be to stay unheard. Without the SNR, levels may be on a scale of their own. */
function floorsOf({ radio, sensitivityDbm, noise }: Receiver, heard: Place[]): (place: Place) => number {
  const weakestDbm = heard.reduce((min, { value }) => Math.min(min, value), Infinity);
  if (radio.kind !== 'lora' || !noise) return () => weakestDbm;
  return ({ sf }) => sensitivityDbm + (isSpreadingFactor(sf) ? snrFloorDb(sf) - snrFloorDb(radio.sf) : 0);
}

/** Another station's curve, moved by the difference in their noise. */
function borrowedPsr({ psr, receiver }: StationMap, { radio, sensitivityDbm }: Receiver): PsrModel | null {
  if (psr?.curve.kind !== 'calibrated') return psr && { ...psr, curve: { kind: 'theory', radio } };
  const curve = { ...psr.curve, midDbm: psr.curve.midDbm + sensitivityDbm - receiver.sensitivityDbm };
  return { method: 'calibrated', curve, field: null };
}

function fitStation(samples: readonly Sample[], group: Group, options: StationOptions, like?: StationMap): StationMap {
  const isPower = options.quantity !== 'other';
  const own = isPower ? group.members.map((member) => samples[member]) : [];
  const { receiver, signalIn } = listenTo(own, options.radio);
  const places = mergeSamples(samples, group.members, signalIn);
  const [heard, silent] = [places.filter(({ packets }) => packets > 0), places.filter(({ packets }) => packets === 0)];
  const fitted = fitField(weighPlaces(heard, samples), group.centre, { ...options, like });
  const floorAt = floorsOf(receiver, heard);
  const silences = isPower && options.method !== 'thesis' ? silent : [];
  const { field, beliefs } = withUnheard(
    fitted,
    silences.map((place) => ({ x: place.x, y: place.y, floorDbm: samples[place.sample].underDbm ?? floorAt(place) })),
  );
  return {
    ...field,
    id: group.id,
    sampleIndex: Uint32Array.from(heard, ({ sample }) => sample),
    labels: heard.map(({ sample }) => samples[sample].label),
    receiver,
    sampledM: sampledDistances(places, group.centre, options),
    psr: like
      ? borrowedPsr(like, receiver)
      : fitPsr({ places: [...heard, ...silent], field, radio: receiver.radio, beliefs }, options),
  };
}

function fitStations(samples: readonly Sample[], groups: Group[], options: StationOptions): StationMap[] {
  if (!options.alike) return groups.map((group) => fitStation(samples, group, options));
  const placed = groups.some(({ centre }) => centre) ? groups.filter(({ centre }) => centre) : groups;
  const heardCounts = placed.map(({ members }) => members.filter((member) => samples[member].value !== null).length);
  const first = placed[heardCounts.indexOf(Math.max(...heardCounts))];
  const like = fitStation(samples, first, options);
  return groups.map((group) => (group === first ? like : fitStation(samples, group, options, like)));
}

function mapBounds(samples: readonly Sample[], groups: Group[], maps: StationMap[]): Bounds {
  const places: Point[] = maps.flatMap((map) => (map.centre && !strayStationM(map) ? [map.centre] : []));
  for (const { members } of groups) for (const member of members) places.push(samples[member]);
  const bounds = boundsOf(places);
  const sideM = Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY);
  const { minX, minY, maxX, maxY } = padBounds(bounds, MARGIN * sideM || LONE_MARGIN_M);
  // One street still gets a map with some width.
  const widening = (lengthM: number): number => Math.max(0, sideM / 3 - lengthM) / 2;
  const [eastM, northM] = [widening(maxX - minX), widening(maxY - minY)];
  return { minX: minX - eastM, minY: minY - northM, maxX: maxX + eastM, maxY: maxY + northM };
}

/** Fits a map for each station. With no stations, the trend is a constant. */
export function fitCoverage(
  samples: readonly Sample[],
  stations: readonly Station[],
  options: FitOptions = {},
): CoverageModel {
  checkInput(samples.length, stations, options);
  const { groups, excluded, warnings } = groupSamples(samples, stations);
  if (groups.length === 0) throw new UserError('There is nothing to map: no sample has both a position and a value.');
  const maps = fitStations(samples, groups, { ...options, radio: options.radio ?? radioOf(samples) });
  for (const map of maps) {
    warnings.push(...warningsFor(map, options).map((text) => (maps.length > 1 ? `Station ${map.id}: ${text}` : text)));
  }
  const { method = 'auto', quantity = 'power' } = options;
  const bounds = mapBounds(samples, groups, maps);
  if (maps.length > 1 && quantity === 'power') confineUnplaced(maps, bounds);
  return { method, quantity, maps, bounds, excluded, warnings };
}
