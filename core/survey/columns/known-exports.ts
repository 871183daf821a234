import { isMeshtastic } from '../../records/range-test';
import { findColumns, findNamedColumn } from '../../text/column-names';
import { parseNumber } from '../../text/numbers';
import { UserError } from '../../user-error';
import { WALK_VERSION, WALK_VERSION_COLUMN } from '../walk/walk-rows';
import { meshtastic } from './meshtastic';
import type { Profile } from './profile';
import type { Source } from './source';

export function profileOf(source: Source): Profile {
  const has = (...names: string[]): boolean => names.every((name) => findNamedColumn(source.header, name) >= 0);
  if (parseNumber(source.sample[0][findNamedColumn(source.header, WALK_VERSION_COLUMN)] ?? '') > WALK_VERSION) {
    throw new UserError('This walk was written by a newer Remora. Upgrade this one.');
  }
  const columnsOf = (...names: string[]): number[] =>
    names.filter((name) => has(name)).map((name) => findNamedColumn(source.header, name));
  if (has(WALK_VERSION_COLUMN)) return { hasNoLosses: true, namesStations: true };
  if (source.table.isUplinkLog) return uplinkLog(source);
  if (isMeshtastic(source.header)) return meshtastic(source);
  // G-NetTrack: its other power columns are of the whole band or of neighbouring cells.
  if (has('NetworkTech', 'Level')) {
    return { options: { signal: 'Level' }, stationColumns: columnsOf('Node', 'CellID'), hasNoLosses: true };
  }
  // TTN Mapper for Android.
  if (has('GatewayId', 'Rssi', 'SignalRssi')) return { options: { signal: 'Rssi' } };
  // WiGLE.
  if (has('MAC', 'SSID', 'RSSI')) return { stationColumns: columnsOf('MAC') };
  return {};
}

function uplinkLog({ header, options }: Source): Profile {
  if (options.latColumn === undefined && findColumns(header, 'lat').length === 0) {
    throw new UserError(
      "No uplink of this log has a position: none is in a decoded payload, and none is set for the device. The server needs the device's payload decoder. If a field holds it under another name, give --lat-column and --lon-column.",
    );
  }
  if (!header.includes('rssi'))
    throw new UserError(
      "No uplink of this log lists the gateways that heard it, so there is no signal. Turn on the server's gateway metadata.",
    );
  return { options: { signal: 'rssi' }, hasNoLosses: true, namesStations: true };
}
