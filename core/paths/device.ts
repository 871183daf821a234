import { newLossHistory, type LossHistory } from '../alarms/loss-history';
import type { OpenTrigger } from '../alarms/problems';
import type { LatLon } from '../geo/projection';
import type { Evidence, StationAlarm } from '../report/alarm';
import type { Diagnosis } from '../report/report';
import type { Airtime } from './airtime';
import type { ChannelUse } from './channels';
import type { Path } from './path';
import { ANY_CHANNEL } from './frame';
import { newRhythm, type Rhythm } from './rhythm';

/** An incident's hold on a device's own problems. */
export interface Hold {
  alarm: StationAlarm;
  station: string;
}

/** It explains lost frames, and leaves the signal to be judged. */
export const isLossHold = (hold: Hold | undefined): boolean =>
  hold?.alarm === 'shared-loss' || hold?.alarm === 'channel-loss';

/** A fall of all the paths that could show one, as the strongest of them measures it. */
export interface Fall {
  dropDb: number;
  /** The standard error of `dropDb`. */
  errorDb: number;
  frames: number;
  score: number;
  onsetMs: number;
  /** Its last frame was nearly as usual. */
  isEasing: boolean;
}

/** All that is judged of a device that speaks unasked. Plain data, so that it can be saved. */
export interface Device {
  id: string;
  /** Best first. */
  paths: Path[];
  /** How many frames were heard, and whether the paths that missed the last one have been told. */
  frames: number;
  isSettled: boolean;
  heardMs: number | null;
  /** When it was last heard, moved on by any time since then when it could not have been. */
  quietSinceMs: number;
  /** When the last frame was sent, unless frames may have passed unobserved since. */
  sentMs?: number;
  rhythm: Rhythm;
  spacingMs: number | null;
  /** The pause that chance does not explain. */
  tooLongMs: number;
  losses: LossHistory;
  /** Losses that a failing channel explains, and that have not come yet. */
  lossCredit: number;
  /** Frames since the last loss; a CUSUM of the frames that came after a loss; and their share. */
  cleanRun: number;
  gapScore: number;
  gapRate: number;
  /** When a chatty device's losses first showed, and its server's `gapFrames` then. */
  lossOnset?: { ms: number; gapFrames: number };
  /** The last frame's drop over all its paths, and the mean square of its steps. */
  lastDropDb: number | null;
  swingDb2: number;
  channels: ChannelUse;
  airtime: Airtime;
  /** Joins and refused frames since the last accepted one. */
  refusals?: { reason: 'join' | 'counter' | 'key'; count: number; firstMs: number; lastMs: number };
  /** Of its last frame. */
  khz: number;
  spreadingFactor?: number;
  adr?: boolean;
  relay?: string;
  /** Where it was when its baselines began. */
  home?: LatLon;
  fall?: Fall;
  /** In place of `fall`, one that the network may have made to spare its battery. */
  turnedDown?: Fall;
  hold?: Hold;
  heldMs?: number;
  isSilent: boolean;
  /** No working gateway hears it. */
  isCutOff: boolean;
  /** The figures that move only as far as they must. */
  dropDb: number;
  powerSdDb: number;
  evidence: Evidence;
  open: OpenTrigger[];
  diagnosis?: Diagnosis;
  /** Something has happened since it was last judged. */
  isStale: boolean;
}

export function newDevice(id: string, nowMs: number): Device {
  return {
    id,
    paths: [],
    frames: 0,
    isSettled: true,
    heardMs: null,
    quietSinceMs: nowMs,
    sentMs: undefined,
    rhythm: newRhythm(),
    spacingMs: null,
    tooLongMs: 0,
    losses: newLossHistory(),
    lossCredit: 0,
    cleanRun: 0,
    gapScore: 0,
    gapRate: 0,
    lastDropDb: null,
    swingDb2: 0,
    channels: [],
    airtime: [],
    refusals: undefined,
    khz: ANY_CHANNEL,
    spreadingFactor: undefined,
    adr: undefined,
    relay: undefined,
    home: undefined,
    fall: undefined,
    turnedDown: undefined,
    hold: undefined,
    heldMs: undefined,
    isSilent: false,
    isCutOff: false,
    dropDb: 0,
    powerSdDb: 0,
    evidence: {},
    open: [],
    diagnosis: undefined,
    isStale: true,
  };
}
