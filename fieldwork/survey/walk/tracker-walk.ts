import { FrameCounter, newCounterState } from '@remora/core/link/frame-counter';
import { countOf } from '@remora/core/render/format';
import { fixProblem, type Fix } from '@remora/core/survey/walk/fix';
import { TrackerPoints, type TrackerPoint } from '@remora/core/survey/walk/tracker-points';
import type { Received } from '@remora/agent/sources/source';
import type { Walk } from './probe-walk';
import { describePoint } from './screen';
import type { TrackerFrame, TrackerSource } from './tracker-source';

/** Saves a point for every uplink of the tracker, until the walk is stopped. */
export async function walkWithTracker(walk: Walk, source: TrackerSource, maxHdop: number): Promise<void> {
  const recorder = new TrackerRecorder(walk, maxHdop);
  const counter = new FrameCounter<TrackerFrame>(newCounterState(), {
    received: (frame, lostBefore) => recorder.record(frame, lostBefore),
    gap: () => recorder.points.interrupt(),
  });
  let lastStatus = '';
  await source.listen(walk.signal, {
    frame(frame) {
      const { counter: count = 0, timeMs, session } = frame;
      counter.accept({ counter: count, timeMs, session, payload: { ...frame, fix: frame.fix ?? walk.gps?.fix } });
      // A point must be on the disk at once, so no frame waits for those before it.
      counter.release(Infinity);
    },
    joined: () => counter.restart(),
    connection(isConnected, reason) {
      if (!isConnected) counter.interrupt();
      const status = isConnected
        ? `Listening for ${source.tracker}. Ctrl-C ends the walk.`
        : `${reason}. Trying again.`;
      if (status !== lastStatus) console.error((lastStatus = status));
    },
  });
  counter.finish();
  const { unplaced } = recorder.points;
  if (unplaced > 0) console.error(`${countOf(unplaced, 'lost frame')} could not be placed, so the PSR errs high.`);
}

class TrackerRecorder {
  readonly points: TrackerPoints;
  private last?: { point: TrackerPoint; name: string; isValidation?: boolean };

  constructor(
    private readonly walk: Walk,
    private readonly maxHdop: number,
  ) {
    this.points = new TrackerPoints(walk.rule);
  }

  record(frame: TrackerFrame, lostBefore: number): void {
    this.points.lost(lostBefore);
    const fix = this.checked(frame.fix ?? 'the uplink holds no position');
    const receptions = namedReceptions(frame);
    if (typeof fix === 'string' || receptions.length === 0) {
      this.points.interrupt();
      console.error(`Not saved: ${typeof fix === 'string' ? `poor fix: ${fix}` : 'no gateway gave a signal level'}.`);
      return;
    }
    const changed = this.points.received({ ...frame, fix, receptions });
    for (const point of changed) this.save(point);
    const next = this.walk.itinerary.describeNext(fix);
    if (changed.length === 0) console.error('This point is finished; walk on.');
    if (next) console.error(`${next}.`);
  }

  private checked(fix: Fix | string): Fix | string {
    return typeof fix === 'string' ? fix : (fixProblem(fix, this.maxHdop) ?? fix);
  }

  private save(point: TrackerPoint): void {
    const { file, itinerary } = this.walk;
    if (this.last?.point !== point) {
      const stop = point.positionFrom === 'interpolated' ? undefined : itinerary.stopAt(point.fix);
      this.last = { point, name: stop?.name ?? file.newName(), isValidation: stop?.isValidation };
    }
    const named = { ...point, name: this.last.name, isValidation: this.last.isValidation };
    file.save(named);
    console.log(describePoint(named));
  }
}

function namedReceptions({ receptions }: Received): (Received['receptions'][number] & { station: string })[] {
  return receptions
    .filter(({ upDbm }) => upDbm !== undefined)
    .map((one) => ({ ...one, station: one.station ?? 'unknown' }));
}
