import { hasMoved, type LatLon } from '@remora/core/geo/projection';
import { parseConfig } from '../config/load';
import { RecordFiles } from '../files/record-files';
import { logEntries } from './log-entries';
import { Replay } from './replay';
import { isFrameHeader } from './table-frames';
import { dated } from './time-order';

const SAMPLE_ENTRIES = 2000;
/** A device that has been to more places is being carried about. */
const MOST_PLACES = 3;

/** Whether a file is a log of a network at work. A survey can have the same form, but its devices move. */
export function isNetworkLog(path: string, encoding?: string): boolean {
  const devices = new Map<string, { frames: number; places: number; at?: LatLon }>();
  const replay = new Replay(parseConfig({ site: 'log' }));
  replay.onEvent = (event) => {
    if (event.kind !== 'received') return;
    const device = devices.get(event.node) ?? { frames: 0, places: 0 };
    devices.set(event.node, device);
    device.frames++;
    if (!event.position || (device.at && !hasMoved(device.at, event.position))) return;
    device.at = event.position;
    device.places++;
  };
  try {
    const records = new RecordFiles([path], { encoding, isHeader: isFrameHeader });
    const entries = logEntries(
      records,
      (message) => replay.servers.timeOf(message),
      () => undefined,
    );
    let count = 0;
    for (const entry of dated(entries, () => undefined)) {
      replay.take({ ...entry, timeMs: 0 });
      if (++count === SAMPLE_ENTRIES) break;
    }
  } catch {
    // The survey's reader says what is wrong with it.
    return false;
  }
  const all = [...devices.values()];
  const carried = all.filter(({ frames, places }) => places > Math.min(MOST_PLACES, Math.max(1, frames / 2)));
  const fixed = all.filter((device) => !carried.includes(device) && (device.places === 0 || device.frames > 2));
  return fixed.length > carried.length;
}
