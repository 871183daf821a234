import type { Point } from '../geo/point';
import { localProjection, type LatLon } from '../geo/projection';
import { impairmentOf, type Fault } from './network-faults';
import { SENSITIVITY_DBM, SimulatedLink, type PollResult } from './network-link';
import { seededRandom, type Random } from '../random';
import { shadowingField } from './shadowing';

export interface SimulatedNode extends Point, LatLon {
  id: string;
  address: number;
}

export interface NetworkOptions {
  seed: number;
  nodes?: number;
  /** Nodes go only where the mean power is this far above sensitivity. The default, 10, makes every link healthy. */
  marginDb?: number;
}

const CAMPUS_M = 240;
const CAMPUS_CORNER = { lat: -22.8232, lon: -47.0688 };
const STATION = { x: 105, y: 110 };
const PATH_LOSS = { p0Dbm: -30, beta: 3.1 };
const SHADOWING = { sigmaDb: 5, decorrelationM: 50 };
const PLACEMENT_TRIES = 4;

/** A simulated campus, 240 m square: one station that polls its nodes through shadowing, fading and injected faults. */
export class SimulatedNetwork {
  readonly projection = localProjection(CAMPUS_CORNER);
  readonly bounds = { minX: 0, minY: 0, maxX: CAMPUS_M, maxY: CAMPUS_M };
  readonly station = { id: 'base', ...STATION, ...this.projection.toLatLon(STATION) };
  readonly nodes: SimulatedNode[] = [];
  /** Push to inject a fault; empty it to mend them all. */
  faults: Fault[] = [];
  private readonly random: Random;
  private readonly shadowingDb: (point: Point) => number;
  private readonly links: SimulatedLink[];

  constructor({ seed, nodes = 50, marginDb = 10 }: NetworkOptions) {
    this.random = seededRandom(seed);
    this.shadowingDb = shadowingField({ bounds: this.bounds, ...SHADOWING }, this.random);
    for (let address = 1; address <= nodes; address++) {
      const point = this.findPlace(marginDb);
      const id = `n${String(address).padStart(2, '0')}`;
      this.nodes.push({ id, address, ...point, ...this.projection.toLatLon(point) });
    }
    this.links = this.nodes.map((node) => new SimulatedLink(this.meanPowerDbm(node), this.random));
  }

  /** The true map: trend and shadowing, with no fading or fault. */
  meanPowerDbm(point: Point): number {
    const distanceM = Math.max(1, Math.hypot(point.x - STATION.x, point.y - STATION.y));
    return PATH_LOSS.p0Dbm - 10 * PATH_LOSS.beta * Math.log10(distanceM) + this.shadowingDb(point);
  }

  poll(node: SimulatedNode, timeMs: number): PollResult {
    return this.links[node.address - 1].poll(timeMs, impairmentOf(this.faults, node, STATION, timeMs));
  }

  /** A link that is not a node's, such as a survey probe's. */
  linkAt(point: Point): SimulatedLink {
    return new SimulatedLink(this.meanPowerDbm(point), this.random);
  }

  /** The roomiest of a few random spots, since an installer spreads nodes out without using a grid. */
  private findPlace(marginDb: number): Point {
    const roomM = ({ x, y }: Point): number =>
      [STATION, ...this.nodes].reduce(
        (least, other) => Math.min(least, Math.hypot(other.x - x, other.y - y)),
        Infinity,
      );
    const spots: Point[] = [];
    while (spots.length < PLACEMENT_TRIES) {
      const spot = { x: this.random.uniform(5, CAMPUS_M - 5), y: this.random.uniform(5, CAMPUS_M - 5) };
      if (this.meanPowerDbm(spot) >= SENSITIVITY_DBM + marginDb) spots.push(spot);
    }
    return spots.reduce((best, spot) => (roomM(spot) > roomM(best) ? spot : best));
  }
}
