import { incidentOf } from '../alarms/problems';
import type { Thresholds } from '../alarms/rules';
import type { LatLon } from '../geo/projection';
import type { Device } from './device';
import { endFall, isGateway, isTrusted, marginOf, type Path } from './path';
import type { Receiver } from './receiver';

/** A device, with what the config or its own frames say of it. */
export interface Member {
  readonly device: Device;
  readonly position: LatLon | undefined;
  readonly silentAfterMs: number | undefined;
  /** Rounds pass it over until then. Its owner sets this to 0 whenever something happens to it. */
  restsUntilMs: number;
}

/** One server with its gateways and devices. */
export interface Site {
  server: Receiver;
  gateways: readonly Receiver[];
  /** By id. A gateway that another server shares is judged there, and looked up here. */
  stations: ReadonlyMap<string, Receiver>;
  members: readonly Member[];
  /** The time between rounds. Nothing opens in under a few of them, however fast the frames come. */
  everyMs: number;
  thresholds: Thresholds;
  /** Replaces the judgement of silence for devices that have no such time of their own. */
  silentAfterMs?: number;
}

/** With less margin than this, ordinary fading loses frames. */
export const SOUND_MARGIN_DB = 8;
/** Below this a loss is named, before it is a problem. */
export const NAMED_PSR_PERCENT = 90;
export const LEAST_ROUNDS = 10;

/** The surprise, in natural log units, of a device that has just turned silent. Half of it is serious. */
export const SILENT_SURPRISE = 16;
export const HINT_SURPRISE = 2;

/** What a proof must add, in natural log units, so that chance fools a large network no more often than a small one. */
export const crowdSurprise = ({ members }: Site): number => Math.log(Math.max(1, members.length / 10));

export function isWorking(path: Path, { stations }: Pick<Site, 'stations'>): boolean {
  const gateway = isGateway(path) ? stations.get(path.gateway) : undefined;
  return !gateway || !(gateway.isDead || incidentOf(gateway, 'station-deaf'));
}

export function endFallsAt({ id }: Receiver, { members }: Site): void {
  for (const { device } of members) for (const path of device.paths) if (path.gateway === id) endFall(path);
}

/** The path with the strongest baseline among those that are counted on. */
export function mainPath(device: Device, isWanted: (path: Path) => boolean = () => true): Path | undefined {
  const merit = (path: Path): number => path.usualDbm + 20 * path.share - (isTrusted(path) ? 0 : 20);
  let best: Path | undefined;
  for (const path of device.paths) if (isWanted(path) && (!best || merit(path) > merit(best))) best = path;
  return best;
}

export function usualMarginDb(device: Device, path: Path | undefined): number | undefined {
  return path && marginOf(path.usualSnrDb, device.spreadingFactor);
}

export function silentAfterMs(member: Member, site: Pick<Site, 'everyMs' | 'silentAfterMs'>): number {
  return member.silentAfterMs ?? site.silentAfterMs ?? Math.max(member.device.tooLongMs, LEAST_ROUNDS * site.everyMs);
}

/** How many frames it should have sent by then, since it was last heard. */
export function overdueFrames({ quietSinceMs, spacingMs }: Device, timeMs: number): number {
  return spacingMs === null ? 0 : Math.max(0, Math.floor((timeMs - quietSinceMs) / spacingMs - 0.25));
}

/** While every device loses frames, one device's losses mean less. */
export const worthOfLoss = ({ server }: Site): number => (server.gapRate < 0.13 ? 1 : -Math.log(server.gapRate) / 2);

/** How unlikely its quiet is by chance, on a scale on which every device turns silent at the same point. */
export function quietSurprise(member: Member, site: Site, timeMs: number): number {
  const { device } = member;
  const quietMs = timeMs - device.quietSinceMs;
  if (device.heardMs === null || quietMs < (device.spacingMs ?? 0)) return 0;
  const missedMs = device.spacingMs === null ? quietMs : overdueFrames(device, timeMs) * device.spacingMs;
  return (SILENT_SURPRISE * worthOfLoss(site) * missedMs) / silentAfterMs(member, site);
}

/** What a frame needs of its site as it comes. */
export type Receivers = Pick<Site, 'server' | 'stations' | 'members'>;
