import { median } from '../../statistics';
import type { SurveyPoint } from '../survey';
import type { Frame } from './frames';

/** How long a session usually takes from one frame to the next, and how far it moves. NaN where it has no times. */
interface Pace {
  periodMs: number;
  stride: number;
}

/** A gap may take this many times more or less than its frames usually do. Beyond it is a pause or a jump. */
const PACE_TOLERANCE = 2.5;
/** Up to this many frames cannot stray far from the straight line between two heard ones. */
const SHORT_GAP = 10;
const LONGEST_GAP = 100;
/** A longer gap must advance at least this share of the usual stride, or the device went somewhere and came back. */
const LEAST_PROGRESS = 1 / 3;
const METRES_PER_DEGREE = 111_320;
/** Below this, steps are the wander of a GPS fix. */
const STILL_M = 10;

const eastward = (from: SurveyPoint, to: SurveyPoint, planar: boolean): number =>
  planar ? to.x - from.x : ((to.x - from.x + 540) % 360) - 180;

function metresBetween(from: SurveyPoint, to: SurveyPoint, planar: boolean): number {
  const [east, north] = [eastward(from, to, planar), to.y - from.y];
  if (planar) return Math.hypot(east, north);
  return METRES_PER_DEGREE * Math.hypot(east * Math.cos((from.y * Math.PI) / 180), north);
}

function paceBetween(before: Frame, after: Frame, planar: boolean): Pace {
  const [[from], [to], step] = [before.rows, after.rows, after.counter - before.counter];
  return {
    periodMs: ((to.timeMs ?? NaN) - (from.timeMs ?? NaN)) / step,
    stride: metresBetween(from, to, planar) / step,
  };
}

function isTraceable(step: number, pace: Pace, usual: Pace): boolean {
  if (step > LONGEST_GAP) return false;
  if (pace.periodMs > PACE_TOLERANCE * usual.periodMs || pace.periodMs < usual.periodMs / PACE_TOLERANCE) return false;
  // Without times, only a leap in the position shows a pause.
  if (Number.isNaN(pace.periodMs) && pace.stride > 2 * PACE_TOLERANCE * Math.max(STILL_M, usual.stride)) return false;
  return step <= SHORT_GAP || usual.stride < STILL_M || pace.stride >= LEAST_PROGRESS * usual.stride;
}

function framesBetween(before: Frame, after: Frame, planar: boolean): SurveyPoint[] {
  const [[from], [to], step] = [before.rows, after.rows, after.counter - before.counter];
  return Array.from({ length: step - 1 }, (_, i) => {
    const share = (i + 1) / step;
    const [x, y] = [from.x + share * eastward(from, to, planar), from.y + share * (to.y - from.y)];
    const timeMs = from.timeMs && to.timeMs && from.timeMs + share * (to.timeMs - from.timeMs);
    return { x, y, value: null, timeMs, sf: from.sf, device: from.device, line: from.line };
  });
}

/** Where and when a frame was sent, and who heard it. */
export interface Transmission {
  place: SurveyPoint;
  rows: SurveyPoint[];
}

/** A session's frames with the missing ones spread evenly between them, and how many gaps could not be filled. */
export function fillGaps(frames: Frame[], planar: boolean): { sent: Transmission[]; unfilled: number } {
  const steps = frames.slice(1).map((frame, i) => frame.counter - frames[i].counter);
  const paces = steps.map((_, i) => paceBetween(frames[i], frames[i + 1], planar));
  const plain = paces.filter((_, i) => steps[i] > 0 && steps[i] <= SHORT_GAP);
  // Ids that are no counter, or those of several devices mixed, seldom rise by a little.
  const isCounter = plain.length >= 0.6 * steps.length;
  const usual = {
    periodMs: median(plain.map(({ periodMs }) => periodMs).filter(Number.isFinite)),
    stride: median(plain.map(({ stride }) => stride)),
  };
  const sent: Transmission[] = [];
  let unfilled = 0;
  frames.forEach((frame, i) => {
    const step = steps[i - 1];
    if (step > 1 && isCounter && isTraceable(step, paces[i - 1], usual))
      sent.push(...framesBetween(frames[i - 1], frame, planar).map((place) => ({ place, rows: [] })));
    else if (step > 1) unfilled++;
    sent.push({ place: frame.rows[0], rows: frame.rows });
  });
  return { sent, unfilled };
}
