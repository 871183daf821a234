import type { Device, Fall } from './device';
import { hasFallen, isTrusted, marginOf, noiseSdDb, type Path } from './path';
import { isWorking, mainPath, type Site } from './site';

export const FASTEST_SPREADING_FACTOR = 7;
/** ADR takes up to 14 dB off a device, only at its fastest rate, and only while that leaves it a margin. */
const ADR = { mostDb: 14, leastMarginDb: 5 };
const HELD_DB = 4;
const RECENT_FRAMES = 8;

/** Heard as usual since that time. */
export function hasHeld(path: Path, sinceMs: number): boolean {
  return (
    isTrusted(path) &&
    !hasFallen(path) &&
    path.heardMs > sinceMs &&
    path.missed <= RECENT_FRAMES &&
    path.recentDropDb < HELD_DB
  );
}

/**
 * The device's own fall: one that no path contradicts. Weak paths hear only its luckiest frames and understate it, so
 * the strongest gives its size.
 */
export function fallOf(device: Device, site: Pick<Site, 'stations'>): Fall | undefined {
  const isFalling = (path: Path): boolean =>
    path.fallFrames > 0 && path.missed <= RECENT_FRAMES && isWorking(path, site);
  const path = device.paths.some(isFalling) ? mainPath(device, isFalling) : undefined;
  if (!path || device.paths.some((other) => other !== path && hasHeld(other, path.onsetMs))) return undefined;
  const { fallDb: dropDb, fallFrames: frames, score, onsetMs } = path;
  return {
    dropDb,
    errorDb: noiseSdDb(path) / Math.sqrt(frames),
    frames,
    score,
    onsetMs,
    isEasing: path.lastDropDb < dropDb / 2,
  };
}

/** Whether the network may have turned its power down. No server says so, and the link is as good as it is meant to be. */
export function mayBeTurnedDown({ adr, spreadingFactor, paths }: Device, fall: Fall): boolean {
  if (!adr || spreadingFactor !== FASTEST_SPREADING_FACTOR || fall.dropDb - 2 * fall.errorDb > ADR.mostDb + 1) {
    return false;
  }
  return (marginOf(paths[0].recentSnrDb, spreadingFactor) ?? Infinity) >= ADR.leastMarginDb;
}

/** New devices are turned down together, a few dozen frames after they were set up. Old ones are not. */
export const isSettlingIn = ({ turnedDown, frames }: Device): boolean => turnedDown !== undefined && frames < 100;
