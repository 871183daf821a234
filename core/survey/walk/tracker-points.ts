import { localProjection, type LatLon } from '../../geo/projection';
import { metresBetween, type Fix } from './fix';
import { PointMeasurement, type StopRule } from './point-measurement';
import type { WalkPoint } from './walk-rows';

export interface Uplink {
  timeMs: number;
  fix: Fix;
  spreadingFactor?: number;
  receptions: { station: string; upDbm?: number; snrDb?: number; stationPosition?: LatLon }[];
}

export type TrackerPoint = Omit<WalkPoint, 'name'>;

/** Uplinks within this distance of a point's first are the same point. */
const SAME_PLACE_M = 10;
/** Past this, the way between two fixes is anybody's guess. */
const MAX_BRIDGED = { metres: 1000, ms: 10 * 60_000 };

/**
 * Turns a tracker's frames into points. While it stands still they add up to one point. Frames lost on the move are
 * put on the straight line between the fixes around them, since leaving them out would hide the dead zones.
 */
export class TrackerPoints {
  /** Lost frames for which no place could be told. */
  unplaced = 0;
  private readonly stations = new Map<string, LatLon | undefined>();
  private current?: { point: TrackerPoint; overall: PointMeasurement; last: Uplink };
  private pendingLosses = 0;

  constructor(private readonly rule: StopRule) {}

  lost(count: number): void {
    this.pendingLosses += count;
  }

  /** Frames went unobserved, or one arrived with no usable fix: the losses before it cannot be placed. */
  interrupt(): void {
    this.unplaced += this.pendingLosses;
    this.pendingLosses = 0;
  }

  /** The points that this uplink begins or changes, in order. A changed one is the same object as before. */
  received(uplink: Uplink): TrackerPoint[] {
    for (const { station, stationPosition } of uplink.receptions) {
      this.stations.set(station, stationPosition ?? this.stations.get(station));
    }
    const before = this.current;
    const losses = this.pendingLosses;
    this.pendingLosses = 0;
    const hasStayed = before !== undefined && metresBetween(before.point.fix, uplink.fix) <= SAME_PLACE_M;
    if (hasStayed && before.point.sf === uplink.spreadingFactor) {
      before.last = uplink;
      if (before.point.stoppedBy) return [];
      for (let count = 0; count < losses && !before.point.stoppedBy; count++) this.count(before, []);
      if (!before.point.stoppedBy) this.count(before, uplink.receptions);
      return [before.point];
    }
    const bridged = this.bridge(before?.last, uplink, losses);
    const point: TrackerPoint = {
      timeMs: uplink.timeMs,
      fix: uplink.fix,
      positionFrom: 'tracker',
      sf: uplink.spreadingFactor,
      links: [],
    };
    this.current = { point, overall: new PointMeasurement(), last: uplink };
    this.count(this.current, uplink.receptions);
    return [...bridged, point];
  }

  /** Every gateway that has ever heard the tracker gets the frame, as received or as lost. */
  private count(
    { point, overall }: { point: TrackerPoint; overall: PointMeasurement },
    heard: Uplink['receptions'],
  ): void {
    for (const [station, stationPosition] of this.stations) {
      let link = point.links.find((known) => known.station === station);
      if (!link) {
        point.links.push((link = { station, stationPosition, measurement: new PointMeasurement() }));
        while (link.measurement.sent < overall.sent) link.measurement.add(null);
      }
      link.measurement.add(heard.find((reception) => reception.station === station) ?? null);
    }
    overall.add(heard.length > 0 ? {} : null);
    point.stoppedBy = overall.stopReason(this.rule);
  }

  private bridge(from: Uplink | undefined, to: Uplink, losses: number): TrackerPoint[] {
    const isNear =
      from && metresBetween(from.fix, to.fix) <= MAX_BRIDGED.metres && to.timeMs - from.timeMs <= MAX_BRIDGED.ms;
    if (!isNear || losses > this.rule.maxLosses) {
      this.unplaced += losses;
      return [];
    }
    const plane = localProjection(from.fix);
    const { x, y } = plane.toLocal(to.fix);
    return Array.from({ length: losses }, (_, index) => {
      const share = (index + 1) / (losses + 1);
      const point: TrackerPoint = {
        timeMs: Math.round(from.timeMs + share * (to.timeMs - from.timeMs)),
        fix: plane.toLatLon({ x: share * x, y: share * y }),
        positionFrom: 'interpolated',
        sf: from.spreadingFactor,
        links: [],
      };
      this.count({ point, overall: new PointMeasurement() }, []);
      return point;
    });
  }
}
