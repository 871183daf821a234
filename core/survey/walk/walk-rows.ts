import type { LatLon } from '../../geo/projection';
import { writeCsv } from '../../render/csv';
import { round } from '../../render/format';
import type { Fix } from './fix';
import type { PointMeasurement, StopReason } from './point-measurement';

export const WALK_VERSION = 1;
/** The version is a column, not a title line, so that the file stays plain CSV for any program. */
export const WALK_VERSION_COLUMN = 'remora_walk';

const COLUMNS =
  `point,role,time,lat,lon,rssi,rssi_sd,rssi_up,rssi_down,snr,sf,sent,received,psr,stopped_by,position_from,hdop,gateway,gateway_lat,gateway_lon,${WALK_VERSION_COLUMN}`.split(
    ',',
  );
export const WALK_HEADER = COLUMNS.join(',');

export interface WalkPoint {
  name: string;
  isValidation?: boolean;
  timeMs: number;
  fix: Fix;
  positionFrom: 'gps' | 'typed' | 'plan' | 'tracker' | 'interpolated';
  stoppedBy?: StopReason;
  sf?: number;
  /** One for each station. */
  links: WalkLink[];
}

export interface WalkLink {
  station?: string;
  stationPosition?: LatLon;
  measurement: PointMeasurement;
}

/** The CSV lines of a point, without the header. `rssi` is the downlink where that is known. */
export function walkLines(point: WalkPoint): string {
  const rounded = (value: number | null | undefined, decimals = 2): number | undefined =>
    value === null || value === undefined ? undefined : round(value, decimals);
  const rows = point.links.map(({ station, stationPosition, measurement }) => {
    const [down, up] = [measurement.stats('down'), measurement.stats('up')];
    const power = down.mean === null ? up : down;
    return [
      ...[point.name, point.isValidation ? 'validation' : 'sample', new Date(point.timeMs).toISOString()],
      ...[point.fix.lat, point.fix.lon].map((degrees) => rounded(degrees, 7)),
      ...[power.mean, power.sd, up.mean, down.mean, measurement.stats('snr').mean].map((value) => rounded(value)),
      ...[point.sf, measurement.sent, measurement.received, rounded(measurement.received / measurement.sent, 4)],
      ...[point.stoppedBy, point.positionFrom, rounded(point.fix.hdop)],
      ...[station?.replace(/\s/g, ' '), stationPosition?.lat, stationPosition?.lon, WALK_VERSION],
    ];
  });
  return writeCsv(COLUMNS, rows).slice(WALK_HEADER.length + 1);
}
