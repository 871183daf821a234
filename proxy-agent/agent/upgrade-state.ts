import { noteLost, noteReceived, type LossHistory } from '@remora/core/alarms/loss-history';
import { raise } from '@remora/core/alarms/problems';
import { Diagnoser } from '@remora/core/diagnosis/diagnoser';
import { levelDropDb } from '@remora/core/diagnosis/level';
import type { LinkHistory } from '@remora/core/diagnosis/link-history';
import type { PacketWindow } from '@remora/core/link/window';
import type { Device } from '@remora/core/paths/device';
import { ANY_CHANNEL } from '@remora/core/paths/frame';
import { DOWN_REASONS } from '@remora/core/paths/outages';
import { newPath, type Path } from '@remora/core/paths/path';
import { statePeriod } from '@remora/core/paths/rhythm';
import { signalOf } from '@remora/core/radio/signal';
import { newStation, type Station } from '../monitor/stations';
import { newJudged, type NodeState } from '../monitor/tracked-node';

// Version 1 kept one baseline for a device, of its strongest RSSI, in the diagnoser, and a tally for each gateway.

interface TallyV1 extends Pick<Path, 'received' | 'upSum' | 'snrCount' | 'snrSum' | 'isReported' | 'missed'> {
  station: string;
  usualDbm: number;
  streak: number;
}

export interface NodeStateV1 extends Omit<NodeState, 'judged'> {
  rhythm: { longestMs: number; count: number };
  gateways: TallyV1[];
  lastHeardMs: number | null;
  quietSinceMs: number;
  missed: number;
  silent: boolean;
  stationDown: boolean;
  sf?: number;
}

/** The old baselines mixed all channels, so they count as few frames. */
const BASELINE_FRAMES = 8;
const LEARNED_PAUSES = 8;

export function upgradeStation(old: Station, timeMs: number): Station {
  const station = { ...newStation(old.id, old.kind, timeMs), deafSinceMs: undefined, ...old };
  if (old.kind !== 'gateway') return station;
  if (old.server !== undefined) station.heardMs = old.quietSinceMs;
  if (old.isDead)
    raise(station, 'station-down', { cause: 'station-fault', text: `Station down: ${DOWN_REASONS.quiet}` }, timeMs);
  return station;
}

function pathOf({ station, usualDbm, streak, ...tally }: TallyV1, old: NodeStateV1, history?: LinkHistory): Path {
  const snrDb = tally.snrCount > 0 ? tally.snrSum / tally.snrCount : undefined;
  const share = old.gateways.length === 1 ? 1 : Math.min(0.9, streak / (streak + tally.missed + 1));
  const path: Path = { ...newPath(station, signalOf(usualDbm, snrDb)), ...tally, share, recentShare: share };
  Object.assign(path, { chances: BASELINE_FRAMES, heardMs: old.lastHeardMs ?? 0, recentSnrDb: snrDb ?? null });
  const level = history?.up ?? null;
  const dropDb = levelDropDb(level);
  if (!level || dropDb === null) return path;
  const isMain = history?.station === station;
  const hasFallen = history?.symptom === 'both';
  if (hasFallen && !isMain) return path;
  const aboveDb = isMain ? dropDb : 0;
  path.usualSnrDb = snrDb === undefined ? null : snrDb + aboveDb;
  if (isMain) path.usualDbm = signalOf(level.baselineDbm, path.usualSnrDb ?? undefined);
  Object.assign(path, { baselines: [ANY_CHANNEL, path.usualDbm, BASELINE_FRAMES], frames: BASELINE_FRAMES });
  const fall = { score: 9, fallDb: dropDb, recentDropDb: dropDb, fallFrames: BASELINE_FRAMES };
  return hasFallen ? Object.assign(path, fall, { onsetMs: history.changedMs ?? path.heardMs }) : path;
}

function upgradeDevice(device: Device, old: NodeStateV1, history?: LinkHistory): void {
  const periodMs = Math.round(old.rhythm.longestMs);
  if (old.rhythm.count >= LEARNED_PAUSES) statePeriod(device.rhythm, periodMs);
  device.paths = old.gateways.map((tally) => pathOf(tally, old, history));
  device.spreadingFactor = old.sf;
  device.dropDb = Math.max(0, ...device.paths.map(({ fallDb }) => fallDb));
  if (old.silent) device.evidence.silent = 1;
}

function recall(losses: LossHistory, window: PacketWindow): void {
  for (const isReceived of window.fates()) {
    if (isReceived) noteReceived(losses);
    else noteLost(losses, 1);
  }
}

/** The diagnoser's state is large, and is read only if a node needs it. */
export function nodeUpgrader(
  readDiagnoser: () => string | undefined,
): (id: string, old: NodeStateV1, window: PacketWindow, isPolled: boolean) => NodeState {
  let diagnoser: Diagnoser | undefined;
  return (id, old, window, isPolled) => {
    if (!diagnoser) (diagnoser = new Diagnoser()).restore(readDiagnoser() ?? '');
    const { link, counter, hasNews, position, latest, hour } = old;
    const judged = newJudged(id, isPolled, old.quietSinceMs);
    Object.assign(judged, { heardMs: old.lastHeardMs, isSilent: old.silent, isCutOff: old.stationDown });
    if ('paths' in judged) upgradeDevice(judged, old, diagnoser.historyOf(id));
    else judged.missed = old.missed;
    recall('paths' in judged ? judged.losses : judged.watch.losses, window);
    for (const frame of [...counter.held, counter.suspect]) if (frame) frame.payload.sentMs = frame.timeMs;
    return { link, counter, judged, hasNews, position, latest, hour };
  };
}
