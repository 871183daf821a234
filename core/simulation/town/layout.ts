import { distanceM, type Bounds, type Point } from '../../geo/point';
import { localProjection, type LatLon } from '../../geo/projection';
import type { Random } from '../../random';
import { shadowingField } from '../shadowing';

export const CHANNELS_MHZ = [868.1, 868.3, 868.5, 867.1, 867.3, 867.5, 867.7, 867.9];

export interface TownGateway extends Point, LatLon {
  eui: string;
  name: string;
  /** On each channel. */
  noiseDbm: number[];
}

export interface TownDevice extends Point, LatLon {
  eui: string;
  name: string;
  /** A tracker drives a circle about its place. */
  kind: 'meter' | 'tracker';
  /** What walls and lids take from every one of its paths. */
  housingDb: number;
  /** The steady offset of each channel, for each gateway: a fixed device sits in a different standing wave on each. */
  channelOffsetsDb: number[][];
}

export interface TownSize {
  devices: number;
  gateways: number;
}

const CORNER = { lat: 47.31, lon: 5.01 };
const GATEWAY_SPACING_M = 2400;
const PATH_LOSS = { p0Dbm: -2, beta: 3.5 };
const SHADOWING = { sigmaDb: 5, decorrelationM: 500 };
const NOISE_DBM = -117;
const CHANNEL_OFFSET_SD_DB = 2;
/** Devices go only where SF12 has some margin. */
const LOWEST_SIGNAL_DBM = -129;
const DEVICES_PER_TRACKER = 250;
const GATEWAY_NAMES = ['water-tower', 'town-hall', 'hospital', 'silo', 'stadium', 'depot', 'school', 'harbour'];

const euiOf = (prefix: string, number: number): string => prefix + number.toString(16).padStart(10, '0');

/** Where a simulated town's radios stand, and the mean signal between them. */
export class TownLayout {
  readonly projection = localProjection(CORNER);
  readonly bounds: Bounds;
  readonly gateways: TownGateway[];
  readonly devices: TownDevice[] = [];
  private readonly shadowingDb: ((point: Point) => number)[];

  constructor(size: TownSize, random: Random) {
    const rows = Math.max(1, Math.floor(Math.sqrt(size.gateways)));
    const columns = Math.ceil(size.gateways / rows);
    this.bounds = { minX: 0, minY: 0, maxX: columns * GATEWAY_SPACING_M, maxY: rows * GATEWAY_SPACING_M };
    this.gateways = Array.from({ length: size.gateways }, (_, at) => {
      const row = Math.floor(at / columns);
      const inRow = Math.min(columns, size.gateways - row * columns);
      const x = (((at % columns) + random.uniform(0.35, 0.65)) * this.bounds.maxX) / inRow;
      const y = (row + random.uniform(0.35, 0.65)) * GATEWAY_SPACING_M;
      const round = Math.floor(at / GATEWAY_NAMES.length);
      const name = GATEWAY_NAMES[at % GATEWAY_NAMES.length] + (round > 0 ? `-${round + 1}` : '');
      const siteNoiseDbm = random.normal(NOISE_DBM, 1);
      const noiseDbm = CHANNELS_MHZ.map(() => random.normal(siteNoiseDbm, 0.4));
      return { eui: euiOf('02aa00', at + 1), name, x, y, ...this.projection.toLatLon({ x, y }), noiseDbm };
    });
    this.shadowingDb = this.gateways.map(() => shadowingField({ bounds: this.bounds, ...SHADOWING }, random));
    while (this.devices.length < size.devices) this.placeDevice(size, random);
  }

  /** The true map of one gateway, out of doors, with no fading or fault. */
  meanSignalDbm(point: Point, gateway: number): number {
    const pathM = Math.max(30, distanceM(point, this.gateways[gateway]));
    return PATH_LOSS.p0Dbm - 10 * PATH_LOSS.beta * Math.log10(pathM) + this.shadowingDb[gateway](point);
  }

  /** A device's mean signal at each gateway, at full power. */
  signalsDbm(device: Point & Pick<TownDevice, 'housingDb'>): number[] {
    return this.gateways.map((_, at) => this.meanSignalDbm(device, at) - device.housingDb);
  }

  private placeDevice(size: TownSize, random: Random): void {
    const number = this.devices.length + 1;
    const kind = (size.devices - number) % DEVICES_PER_TRACKER === 0 && number > 1 ? 'tracker' : 'meter';
    const { maxX, maxY } = this.bounds;
    const edge = kind === 'tracker' ? 0.35 : 0.02;
    const point = { x: maxX * random.uniform(edge, 1 - edge), y: maxY * random.uniform(edge, 1 - edge) };
    const housingDb = kind === 'tracker' ? 0 : random.uniform(2, 10);
    if (Math.max(...this.signalsDbm({ ...point, housingDb })) < LOWEST_SIGNAL_DBM) return;
    const offsetSdDb = kind === 'tracker' ? 0 : CHANNEL_OFFSET_SD_DB;
    this.devices.push({
      eui: euiOf('02de00', number),
      name: `${kind === 'tracker' ? 'van' : 'meter'}-${String(number).padStart(String(size.devices).length, '0')}`,
      kind,
      ...point,
      ...this.projection.toLatLon(point),
      housingDb,
      channelOffsetsDb: this.gateways.map(() => CHANNELS_MHZ.map(() => random.normal(0, offsetSdDb))),
    });
  }
}
